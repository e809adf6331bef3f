import { diagnosticOf, type Diagnostic } from '../../common/diagnostic.js';
import { Session, type SessionOptions } from '../../form/session.js';
import { prepareSandbox } from '../../lua/sandbox.js';
import { openPlugin, type Fetch, type PluginFiles, type PluginSource } from '../../plugin/open-plugin.js';

export type FormStatus = 'empty' | 'loading' | 'ready' | 'error';

export interface LoaderHost {
  /** Read when a load starts, so that the order in which a host sets properties does not matter. */
  settings(): Omit<SessionOptions, 'signal'> & { source: PluginSource | undefined; fetch: Fetch | undefined };
  /** Gives the files that may run, or rejects. */
  admit(files: PluginFiles): Promise<PluginFiles>;
  /** Resolves once no entry is on its way into the form on screen. */
  quiet(): Promise<void>;
  /** The status or the session has changed. */
  onChange(): void;
  onStart(): void;
  onOpen(session: Session, isReload: boolean): void;
  onError(error: Diagnostic): void;
}

/** Takes a form from a source to a session. The last load wins. */
export class PluginLoader {
  status: FormStatus = 'empty';
  error: Diagnostic | undefined;
  /** It outlasts a reload, also a failed one, since it holds the entries. */
  session: Session | undefined;
  /** Never rejects. */
  loading: Promise<void> | undefined;
  readonly #host: LoaderHost;
  #files: PluginFiles | undefined;
  #current = new AbortController();
  #isReplacing = false;
  #isConnected = false;

  constructor(host: LoaderHost) {
    this.#host = host;
  }

  /** Loads the host's present source. The plugin on screen goes once that starts, unless a reload comes first. */
  replace(hasSource: boolean): void {
    this.#isReplacing = true;
    if (!hasSource) this.#dropSession();
    this.#begin(hasSource ? 'loading' : 'empty');
  }

  reload(): void {
    if (this.status === 'empty') return;
    this.#isReplacing = false;
    this.#begin('loading');
  }

  /** Loads again if the configuration now refuses the plugin, or no longer does. */
  async recheckApproval(): Promise<void> {
    await this.loading;
    const files = this.#files;
    if (!files) return;
    const isAdmitted = await this.#host.admit(files).then(Boolean, () => false);
    if (files === this.#files && isAdmitted === (this.error?.code === 'not-approved')) this.reload();
  }

  connect(): void {
    this.#isConnected = true;
    if (this.status === 'loading' && !this.loading) this.#begin('loading');
  }

  disconnect(): void {
    this.#isConnected = false;
    // A move in the page connects it again at once, and keeps its Lua state.
    setTimeout(() => this.releaseIfDisconnected());
  }

  releaseIfDisconnected(): void {
    if (this.#isConnected) return;
    this.#cancel();
    this.session?.release();
  }

  #dropSession(): void {
    this.session?.release();
    this.session = undefined;
    this.#host.onChange();
  }

  #cancel(): void {
    this.#current.abort();
    this.loading = undefined;
  }

  #begin(status: FormStatus): void {
    this.#cancel();
    this.#files = this.error = undefined;
    this.#setStatus(status);
    if (status !== 'loading' || !this.#isConnected) return;
    const { signal } = (this.#current = new AbortController());
    this.loading = Promise.resolve().then(() => (signal.aborted ? undefined : this.#load(signal)));
  }

  async #load(signal: AbortSignal): Promise<void> {
    const host = this.#host;
    let session: Session | undefined;
    try {
      if (this.#isReplacing) this.#dropSession();
      host.onStart();
      const { source, fetch, ...options } = host.settings();
      // The Lua engine and the plugin download side by side.
      prepareSandbox(options.workerUrl);
      const files = await openPlugin(source!, { fetch, signal });
      signal.throwIfAborted();
      this.#files = files;
      const report: typeof options.report = (diagnostic) => {
        if (session ? session === this.session : !signal.aborted) options.report(diagnostic);
      };
      session = await Session.open(await host.admit(files), { ...options, report, signal });
      if (this.session) await host.quiet();
      signal.throwIfAborted();
    } catch (error) {
      session?.release();
      if (signal.aborted) return;
      this.error = diagnosticOf(error);
    }
    const isReload = this.session !== undefined;
    this.session?.release();
    this.session = session ?? this.session;
    this.loading = undefined;
    this.#setStatus(this.error ? 'error' : 'ready');
    if (this.error) host.onError(this.error);
    else host.onOpen(session!, isReload);
  }

  #setStatus(status: FormStatus): void {
    this.status = status;
    this.#host.onChange();
  }
}
