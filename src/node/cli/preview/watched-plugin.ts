import { randomUUID } from 'node:crypto';
import { checkPlugin, type CheckOptions } from '../../../check/check-plugin.js';
import type { PreviewState } from '../../../check/preview-state.js';
import { diagnosticOf, type Diagnostic } from '../../../common/diagnostic.js';
import { ENTRY_FILE, type PluginFiles } from '../../../plugin/plugin-files.js';
import { openLocalPlugin } from '../local-plugin.js';
import { FileWatcher } from './file-watcher.js';

/** A plugin on disk that is opened and checked again after each save. */
export class WatchedPlugin {
  /** Nothing while it cannot be opened. */
  files: PluginFiles | undefined;
  state: PreviewState | undefined;
  onState: ((state: PreviewState) => void) | undefined;
  /** Gets diagnostics with the paths that a terminal can link. */
  onChecked: ((diagnostics: Diagnostic[]) => void) | undefined;
  readonly #watcher = new FileWatcher();
  #current = new AbortController();

  constructor(
    private readonly path: string,
    private readonly options: Omit<CheckOptions, 'signal'>,
    /** The host's data as its page is to get it. */
    private readonly hostData?: unknown,
  ) {}

  start(): void {
    this.#watcher.start(() => void this.#load());
    void this.#load();
  }

  stop(): void {
    this.#watcher.stop();
    this.#current.abort();
  }

  async #load(): Promise<void> {
    this.#current.abort();
    const { signal } = (this.#current = new AbortController());
    const { path, options, hostData } = this;
    const opened = await openLocalPlugin(path, (file) => this.#watcher.add(file)).catch(diagnosticOf);
    if (signal.aborted) return;
    this.files = 'files' in opened ? opened.files : undefined;
    const entry = this.files?.entry ?? this.state?.entry ?? ENTRY_FILE;
    const version = randomUUID();
    const announce = (diagnostics?: Diagnostic[]): void => {
      this.state = { path, entry, version, scriptTimeout: options.scriptTimeout, hostData, diagnostics };
      this.onState?.(this.state);
    };
    if (!('files' in opened)) {
      announce([opened]);
      return this.onChecked?.([opened]);
    }
    // The page need not wait for the check, which a runaway callback holds up.
    announce();
    const { diagnostics } = await checkPlugin(opened.files, { ...options, signal });
    if (signal.aborted) return;
    announce(diagnostics);
    this.onChecked?.(diagnostics.map(opened.locate));
  }
}
