import type { Diagnostic } from '../common/diagnostic.js';
import type { PluginFiles } from '../plugin/plugin-files.js';
import type { FormEnvironment, FormStatus } from './form-api.js';
import type { FormSource } from './form-source.js';
import { NO_HOST_DATA, type HostData } from './host-data.js';
import { loadPlugin, rememberPlugin, type LoadOptions } from './load-plugin.js';
import type { ShownPlugin } from './plugin-assets.js';
import type { Session } from './session.js';
import type { SnapshotMatch } from './snapshot-search.js';
import { unlessAborted } from './work-tracker.js';

/** How far a form has come with its plugin. Only `ready` has Lua. `files` are as they came, before their approval. */
export type Phase =
  | { readonly kind: 'empty'; readonly shown?: undefined }
  /** During a reload, the earlier form shows and takes entries. */
  | { readonly kind: 'loading'; readonly shown?: ShownPlugin }
  | { readonly kind: 'preview'; readonly shown: SnapshotMatch }
  | { readonly kind: 'ready'; readonly shown: Session; readonly files: PluginFiles }
  | {
      readonly kind: 'failed' | 'refused';
      readonly shown?: undefined;
      readonly error: Diagnostic;
      files?: PluginFiles;
    };

const STATUS = {
  empty: 'empty',
  loading: 'loading',
  preview: 'loading',
  ready: 'ready',
  failed: 'error',
  refused: 'error',
} as const;

/** Takes a form from phase to phase. The last load wins. */
export class PluginLoader {
  phase: Phase = { kind: 'empty' };
  source: FormSource | undefined;
  hostData = NO_HOST_DATA;
  /** Resolves once the load under way has finished or was cancelled. Never rejects. */
  loading: Promise<void> | undefined;
  readonly #environment: FormEnvironment;
  #controller: AbortController | undefined;
  /** What has loaded before, and runs again when only the host's data changes. */
  #proven: { readonly files: PluginFiles; readonly isNoStore: boolean } | undefined;
  /** The Lua from before a reload. It finishes the callbacks that it was given, and is given no more. */
  #retiring: Session | undefined;

  constructor(environment: FormEnvironment) {
    this.#environment = environment;
  }

  get status(): FormStatus {
    return STATUS[this.phase.kind];
  }

  /** Leaves nothing of the plugin on screen, and none of its Lua running. */
  open(source: FormSource | undefined): void {
    this.cancel();
    this.release();
    this.source = source;
    this.#proven = undefined;
    this.phase = { kind: source ? 'loading' : 'empty' };
  }

  /** Makes a download of the same plugin due, perhaps from another source. */
  reload(source: FormSource): void {
    this.source = source;
    this.#proven = undefined;
    this.rerun(this.hostData);
  }

  /** Makes another run due. What shows stays until then. */
  rerun(hostData: HostData): void {
    const { phase } = this;
    this.cancel();
    this.hostData = hostData;
    if (phase.kind === 'ready') this.#retiring = phase.shown;
    if (phase.kind !== 'empty' && phase.kind !== 'preview') this.phase = { kind: 'loading', shown: phase.shown };
  }

  isNewData(hostData: HostData | undefined): hostData is HostData {
    return hostData !== undefined && hostData.fingerprint !== this.hostData.fingerprint;
  }

  /** Ends the load under way, which stays due. */
  cancel(): void {
    this.#controller?.abort();
    this.#controller = this.loading = undefined;
  }

  /** Frees the worker. The next callback starts another. */
  release(): void {
    this.#retiring = void this.#retiring?.release();
    if (this.phase.kind === 'ready') this.phase.shown.release();
  }

  /** Starts the load that is due. `onPhase` hears of a preview and of the end, each with the phase before it. */
  start(options: LoadOptions, onPhase: (earlier: Phase) => void): Promise<void> {
    const { signal } = (this.#controller = new AbortController());
    const source = this.source!;
    let isNoStore = this.#proven?.isNoStore ?? false;
    const enter = (phase: Phase): void => {
      const earlier = this.phase;
      this.phase = phase;
      onPhase(earlier);
    };
    const run = async (): Promise<void> => {
      const { files, session, error } = await loadPlugin(source, this.#environment, {
        ...options,
        signal,
        hostData: this.hostData,
        files: this.#proven?.files,
        report: (diagnostic) => void (signal.aborted || options.report(diagnostic)),
        onNoStore: () => void (isNoStore = true),
        onPreview: this.phase.shown ? undefined : (shown) => enter({ kind: 'preview', shown }),
      });
      await this.#retiring?.idle;
      if (signal.aborted) return session?.release();
      this.#controller = this.loading = undefined;
      this.release();
      if (session) this.#proven = { files: files!, isNoStore };
      if (session) enter({ kind: 'ready', shown: session, files: files! });
      else enter({ kind: error!.code === 'not-approved' ? 'refused' : 'failed', error: error!, files });
      void options.track(rememberPlugin(source, this.#environment, options.remembers && !isNoStore && session));
    };
    // A host's `fetch` or a configuration may never answer.
    return (this.loading = unlessAborted(run(), signal));
  }

  /** Whether the plugin is now refused and was not before, or the other way round. */
  async hasApprovalChanged(): Promise<boolean> {
    while (this.loading) await this.loading;
    const { phase } = this;
    if (!('files' in phase) || !phase.files) return false;
    const isAdmitted = await this.#environment.admit?.(phase.files).then(Boolean, () => false);
    return phase === this.phase && isAdmitted === (phase.kind === 'refused');
  }
}
