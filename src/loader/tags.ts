import { DiagnosticError, messageOf } from '../common/diagnostic.js';
import { tagOf } from '../manifest/definition.js';
import { TAGS } from './generated/tags.js';

const load = (tag: string): Promise<unknown> | undefined => (customElements.get(tag) ? undefined : TAGS.get(tag)?.());

/** Registers the elements of these component types, which download side by side. */
export async function loadTypes(types: readonly string[]): Promise<void> {
  try {
    await Promise.all([...new Set(types)].map((type) => load(tagOf({ type }))));
  } catch (error) {
    throw new DiagnosticError('network-error', `The form's components could not be downloaded: ${messageOf(error)}`);
  }
}

/** Registers the library's tags that a page uses by itself, such as `<assistant-config>`, now or later. */
export function loadTagsIn(root: Node): void {
  if (watched.has(root)) return;
  watched.add(root);
  observer.observe(root, { childList: true, subtree: true });
  scan(root);
}

export function pageTagsSettled(): Promise<unknown> {
  scanAdded(observer.takeRecords());
  return Promise.all(downloads);
}

const watched = new WeakSet<Node>();
const downloads = new Set<Promise<unknown>>();
const scanAdded = (records: MutationRecord[]): void => records.forEach(({ addedNodes }) => addedNodes.forEach(scan));
const observer = new MutationObserver(scanAdded);

function scan(node: Node): void {
  const inner = (node as Partial<Element>).querySelectorAll?.(':not(:defined)') ?? [];
  for (const { localName } of [node as Element, ...inner]) {
    const download = load(localName)?.catch(reportError);
    if (!download) continue;
    downloads.add(download);
    void download.then(() => downloads.delete(download));
  }
}
