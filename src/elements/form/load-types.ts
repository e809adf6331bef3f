import { failedDownload } from '../../common/failed-download.js';
import { tagOf } from '../../manifest/definition.js';
import type * as Structure from './structure/index.js';

/** The tags that download on demand. loader.js lists them here. Every other entry has registered its tags already. */
export const tagImports = new Map<string, () => Promise<unknown>>();
const downloads = new Map<string, Promise<unknown>>();

export async function loadTag(tag: string): Promise<void> {
  const importTag = tagImports.get(tag);
  if (!importTag || customElements.get(tag)) return;
  downloads.set(tag, importTag());
  await downloads.get(tag)!.catch(failedDownload('network-error', `<${tag}>`));
}

/** What draws rows and steps. It is there once the type `STRUCTURE` has loaded. */
export let StructureView: typeof Structure.StructureView;

async function loadType(type: string): Promise<void> {
  if (type !== 'STRUCTURE') return loadTag(tagOf({ type }));
  ({ StructureView } = await import('./structure/index.js').catch(
    failedDownload('network-error', 'The view of rows and steps'),
  ));
}

/** Registers the elements of these component types, which download side by side. */
export async function loadTypes(types: readonly string[]): Promise<void> {
  await Promise.all([...new Set(types)].map(loadType));
}

/** Resolves once no tag is on its way. Never rejects. */
export async function pageTagsSettled(): Promise<void> {
  // The loader's observer hears of a tag that was just added in a microtask.
  await Promise.resolve();
  await Promise.allSettled(downloads.values());
}
