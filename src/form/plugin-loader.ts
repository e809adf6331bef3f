import { DiagnosticError, diagnosticOf, messageOf, type Diagnostic } from '../common/diagnostic.js';
import { loadEngine } from '../lua/engine.js';
import { openPlugin, type Fetch, type PluginFiles } from '../plugin/open-plugin.js';
import type { FormEnvironment, FormSettings, FormStatus } from './form-api.js';
import type { FormSource } from './form-source.js';
import type { FormState } from './form-state.js';
import { NO_HOST_DATA, type HostData } from './host-data.js';
import type * as Lua from './session.js';
import { recallSnapshot, rememberSnapshot } from './snapshot-cache.js';
import { searchSnapshot, type Found } from './snapshot-search.js';

export interface LoadOptions
  extends Omit<Lua.SessionOptions, 'signal'>, Pick<FormSettings, 'snapshotUrl' | 'remembers'> {
  readonly fetch?: Fetch;
  /** Shows a snapshot while Lua starts. Without it, none is looked for. */
  readonly onPreview?: (found: Found) => void;
  /** The load ends only once this has resolved. */
  readonly beforeFinish: () => Promise<void> | undefined;
}

/** Either `session` or `error`. `files` are as they came, before their approval. */
export interface LoadResult {
  readonly files?: PluginFiles;
  readonly session?: Lua.Session;
  readonly error?: Diagnostic;
}

type RunOptions = Omit<LoadOptions, 'beforeFinish'> & { readonly signal: AbortSignal };

let lua: typeof Lua | undefined;

/** Downloads Lua and all that needs it side by side, and starts a worker. */
async function startLua(workerUrl: string | undefined): Promise<typeof Lua> {
  // The sandbox reports a failure itself.
  if (!lua) loadEngine().catch(() => {});
  lua ??= await import('./session.js').catch((error: unknown) => {
    throw new DiagnosticError('sandbox-failed', `The Lua sandbox could not be downloaded: ${messageOf(error)}`);
  });
  lua.prepareSandbox(workerUrl);
  return lua;
}

/** Takes a source to a session. The last load wins. */
export class PluginLoader {
  source: FormSource | undefined;
  hostData = NO_HOST_DATA;
  /** Resolves once the load under way has finished or was cancelled. Never rejects. */
  loading: Promise<void> | undefined;
  readonly #environment: FormEnvironment;
  #result: LoadResult | undefined;
  /** What has run before, and is to run again with other data. */
  #files: PluginFiles | undefined;
  /** Whether one of the files came with `Cache-Control: no-store`. */
  #isNoStore = false;
  #controller: AbortController | undefined;

  constructor(environment: FormEnvironment) {
    this.#environment = environment;
  }

  get status(): FormStatus {
    if (!this.source) return 'empty';
    if (!this.#result) return 'loading';
    return this.#result.error ? 'error' : 'ready';
  }

  get error(): Diagnostic | undefined {
    return this.#result?.error;
  }

  /** Makes a load of `source` due. */
  invalidate(source: FormSource | undefined): void {
    this.cancel();
    this.source = source;
    this.#result = this.#files = undefined;
  }

  isNewData(hostData: HostData | undefined): hostData is HostData {
    return hostData !== undefined && hostData.fingerprint !== this.hostData.fingerprint;
  }

  /** Makes another run due, of the files that are already here. */
  rerun(hostData: HostData): void {
    const files = this.#result?.session ? this.#result.files : this.#files;
    this.invalidate(this.source);
    this.hostData = hostData;
    this.#files = files;
  }

  /** Ends the load under way, which stays due. */
  cancel(): void {
    this.#controller?.abort();
    this.#controller = this.loading = undefined;
  }

  start({ beforeFinish, ...options }: LoadOptions, onFinish: (result: LoadResult) => void): Promise<void> {
    const { signal } = (this.#controller = new AbortController());
    if (!this.#files) this.#isNoStore = false;
    const report: typeof options.report = (diagnostic) => void (signal.aborted || options.report(diagnostic));
    const finished = this.#load(this.source!, { ...options, report, signal, hostData: this.hostData }).then(
      async (result) => {
        if (result.session) await beforeFinish();
        if (signal.aborted) return result.session?.release();
        this.#controller = this.loading = undefined;
        onFinish((this.#result = result));
      },
    );
    // A host's `fetch` or a configuration may never answer.
    const cancelled = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));
    return (this.loading = Promise.race([finished, cancelled]));
  }

  /** Whether the plugin is now refused and was not before, or the other way round. */
  async hasApprovalChanged(): Promise<boolean> {
    await this.loading;
    const result = this.#result;
    if (!result?.files) return false;
    const isAdmitted = await this.#environment.admit?.(result.files).then(Boolean, () => false);
    return result === this.#result && isAdmitted === (result.error?.code === 'not-approved');
  }

  /** Keeps the snapshot of what has just loaded for the next visit, or forgets one that must not be kept. */
  async remember(isWanted: boolean): Promise<void> {
    const { snapshotStorage, painted } = this.#environment;
    const [src, session] = [this.#src, isWanted && !this.#isNoStore ? this.#result?.session : undefined];
    if (!src || !snapshotStorage) return;
    if (session) await painted?.();
    let snapshot: string | undefined;
    try {
      snapshot = session?.snapshot();
    } catch {
      // The plugin has none.
    }
    rememberSnapshot(snapshotStorage, src, snapshot);
  }

  /** Only a server's URL names the same plugin on the next visit. */
  get #src(): string | undefined {
    const { source } = this;
    return source && 'src' in source && /^https?:/.test(source.src) ? source.src : undefined;
  }

  #searchSnapshot(options: RunOptions): ReturnType<typeof searchSnapshot> | undefined {
    const { snapshotUrl: url, remembers, onPreview } = options;
    const [storage, src] = [this.#environment.snapshotStorage, this.#src];
    if (!onPreview || this.hostData.error) return undefined;
    const remembered = remembers && storage && src ? recallSnapshot(storage, src) : undefined;
    // The host's `fetch` may add credentials, which only the plugin's origin must see.
    const fetch =
      url && src && URL.canParse(url) && new URL(url).origin === new URL(src).origin ? options.fetch : undefined;
    return url || remembered ? searchSnapshot({ ...options, fetch, remembered, url }) : undefined;
  }

  async #load(source: FormSource, options: RunOptions): Promise<LoadResult> {
    const { fetch, signal, workerUrl } = options;
    const { admit, prepareView, painted } = this.#environment;
    const onNoStore = (): void => void (this.#isNoStore ||= !signal.aborted);
    let files: PluginFiles | undefined;
    try {
      const opening =
        this.#files ?? ('opened' in source ? source.opened : openPlugin(source, { fetch, signal, onNoStore }));
      const findSnapshot = this.#searchSnapshot(options);
      // Lua downloads beside the plugin, unless it would take the line and the processor from a snapshot.
      const starting = findSnapshot ? undefined : startLua(workerUrl);
      starting?.catch(() => {});
      files = await opening;
      signal.throwIfAborted();
      const admitted = (await admit?.(files)) ?? files;
      const found = await findSnapshot?.(admitted);
      if (found) {
        await prepareView?.(typesIn(found.preview.state));
        signal.throwIfAborted();
        options.onPreview!(found);
        await painted?.();
      } else if (prepareView) {
        // What the entry file spells out can come while Lua starts.
        admitted
          .readSource(admitted.entry)
          .then((text) => prepareView(text?.match(/(?<=["'])[A-Z_]{4,}/g) ?? []))
          .catch(() => {});
      }
      const session = await (await (starting ?? startLua(workerUrl))).Session.open(admitted, options);
      await prepareView?.(typesIn(session.state)).catch((error: unknown) => {
        session.release();
        throw error;
      });
      return { files, session };
    } catch (error) {
      return { files, error: diagnosticOf(error) };
    }
  }
}

const typesIn = ({ nodes }: FormState): string[] => nodes.map(({ definition }) => definition.type);
