import { diagnosticOf, type Diagnostic } from '../common/diagnostic.js';
import { prepareSandbox } from '../lua/sandbox.js';
import { openPlugin, type Fetch, type PluginFiles } from '../plugin/open-plugin.js';
import type { FormEnvironment, FormStatus } from './form-api.js';
import type { FormSource } from './form-source.js';
import { NO_HOST_DATA, type HostData } from './host-data.js';
import { Session, type SessionOptions } from './session.js';

export interface LoadOptions extends Omit<SessionOptions, 'signal'> {
  readonly fetch?: Fetch;
  /** The load ends only once this has resolved. */
  readonly beforeFinish: () => Promise<void> | undefined;
}

/** Either `session` or `error`. `files` are as they came, before their approval. */
export interface LoadResult {
  readonly files?: PluginFiles;
  readonly session?: Session;
  readonly error?: Diagnostic;
}

/** Takes a source to a session. The last load wins. */
export class PluginLoader {
  source: FormSource | undefined;
  hostData = NO_HOST_DATA;
  /** Resolves once the load under way has finished or was cancelled. Never rejects. */
  loading: Promise<void> | undefined;
  readonly #admit: FormEnvironment['admit'];
  #result: LoadResult | undefined;
  /** What has run before, and is to run again with other data. */
  #files: PluginFiles | undefined;
  #controller: AbortController | undefined;

  constructor(admit: FormEnvironment['admit']) {
    this.#admit = admit;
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
    const isAdmitted = await this.#admit?.(result.files).then(Boolean, () => false);
    return result === this.#result && isAdmitted === (result.error?.code === 'not-approved');
  }

  async #load(source: FormSource, options: SessionOptions & Pick<LoadOptions, 'fetch'>): Promise<LoadResult> {
    const { fetch, signal, workerUrl } = options;
    let files: PluginFiles | undefined;
    try {
      // The Lua engine and the plugin download side by side.
      prepareSandbox(workerUrl);
      files = this.#files ?? ('opened' in source ? source.opened : await openPlugin(source, { fetch, signal }));
      signal?.throwIfAborted();
      return { files, session: await Session.open((await this.#admit?.(files)) ?? files, options) };
    } catch (error) {
      return { files, error: diagnosticOf(error) };
    }
  }
}
