import { diagnosticOf, type Diagnostic } from '../common/diagnostic.js';
import { failedDownload } from '../common/failed-download.js';
import { loadEngine } from '../lua/engine.js';
import type { Component } from '../manifest/manifest.js';
import { openPlugin, type PluginFiles } from '../plugin/open-plugin.js';
import type { FormEnvironment, FormSettings } from './form-api.js';
import type { FormSource } from './form-source.js';
import type * as Lua from './session.js';
import { recallSnapshot, rememberSnapshot } from './snapshot-cache.js';
import { searchSnapshot, type SnapshotMatch } from './snapshot-search.js';

export interface LoadOptions extends Lua.SessionOptions, Pick<FormSettings, 'fetch' | 'snapshotUrl' | 'remembers'> {
  /** Makes `settled()` wait for what follows a load. */
  track(work: Promise<void>): unknown;
}

interface Run extends LoadOptions {
  readonly signal: AbortSignal;
  /** They are not downloaded again. */
  readonly files: PluginFiles | undefined;
  /** One of the files came with `Cache-Control: no-store`. */
  readonly onNoStore: () => void;
  /** Shows a snapshot while Lua starts. Without it, none is looked for. */
  readonly onPreview: ((match: SnapshotMatch) => void) | undefined;
}

/** Either `session` or `error`. */
interface LoadResult {
  readonly files?: PluginFiles;
  readonly session?: Lua.Session;
  readonly error?: Diagnostic;
}

let lua: typeof Lua | undefined;

/** Downloads Lua and all that needs it side by side, and starts a worker. */
async function startLua(workerUrl: string | undefined): Promise<typeof Lua> {
  // The sandbox reports a failure itself.
  if (!lua) loadEngine().catch(() => {});
  const fail = failedDownload('sandbox-failed', 'The Lua sandbox');
  const starting = import('../lua/sandbox.js').then(({ prepareSandbox }) => prepareSandbox(workerUrl));
  [lua] = await Promise.all([lua ?? import('./session.js'), starting]).catch(fail);
  return lua;
}

/** Takes a source to a session. Never rejects. */
export async function loadPlugin(source: FormSource, environment: FormEnvironment, run: Run): Promise<LoadResult> {
  const { fetch, signal, workerUrl, onNoStore } = run;
  const { admit, prepareView, painted } = environment;
  let files: PluginFiles | undefined;
  try {
    const opening =
      run.files ?? ('opened' in source ? source.opened : openPlugin(source, { fetch, signal, onNoStore }));
    const findSnapshot = startSearch(urlOf(source), environment, run);
    // Lua downloads beside the plugin, unless it would take the line and the processor from a snapshot.
    const starting = findSnapshot ? undefined : startLua(workerUrl);
    starting?.catch(() => {});
    files = await opening;
    signal.throwIfAborted();
    const admitted = (await admit?.(files)) ?? files;
    const match = await findSnapshot?.(admitted);
    if (match) {
      await prepareView?.(typesIn(match.manifest.root));
      signal.throwIfAborted();
      run.onPreview!(match);
      await painted?.();
    } else if (prepareView) {
      // What the entry file spells out can come while Lua starts.
      admitted
        .readSource(admitted.entry)
        .then((text) => prepareView(typesSpelledOut(text ?? '')))
        .catch(() => {});
    }
    const session = await (await (starting ?? startLua(workerUrl))).Session.open(admitted, run);
    await prepareView?.(typesIn(session.manifest.root)).catch((error: unknown) => {
      session.release();
      throw error;
    });
    return { files, session };
  } catch (error) {
    return { files, error: diagnosticOf(error) };
  }
}

/** Keeps the snapshot of a session for the next visit. Without one, it forgets the earlier snapshot. */
export async function rememberPlugin(
  source: FormSource,
  { snapshotStorage, painted }: FormEnvironment,
  session: Lua.Session | false | undefined,
): Promise<void> {
  const src = urlOf(source);
  if (!src || !snapshotStorage) return;
  if (session) await painted?.();
  let snapshot: string | undefined;
  try {
    if (session) snapshot = session.snapshot();
  } catch {
    // The plugin has none.
  }
  rememberSnapshot(snapshotStorage, src, snapshot);
}

/** Only a server's URL names the same plugin on the next visit. */
const urlOf = (source: FormSource): string => ('src' in source && /^https?:/.test(source.src) ? source.src : '');

function startSearch(
  src: string,
  environment: FormEnvironment,
  run: Run,
): ReturnType<typeof searchSnapshot> | undefined {
  const [url, storage] = [run.snapshotUrl, environment.snapshotStorage];
  if (!run.onPreview || run.hostData?.error) return undefined;
  const remembered = run.remembers && storage && src ? recallSnapshot(storage, src) : undefined;
  // The host's `fetch` may add credentials, which only the plugin's origin must see.
  const fetch = url && src && URL.canParse(url) && new URL(url).origin === new URL(src).origin ? run.fetch : undefined;
  return url || remembered ? searchSnapshot({ ...run, fetch, remembered, url }) : undefined;
}

const typesSpelledOut = (source: string): string[] => [
  ...(source.match(/(?<=["'])[A-Z_]{4,}/g) ?? []),
  ...(/\bRepeat = true|"Steps"/.test(source) ? ['STRUCTURE'] : []),
];

/** Rows and steps count as the type `STRUCTURE`. */
const typesIn = ({ children }: Component): string[] =>
  children.flatMap((child) => [
    child.definition.type,
    ...(child.props.Repeat || child.props.Appearance === 'Steps' ? ['STRUCTURE'] : []),
    ...typesIn(child),
  ]);
