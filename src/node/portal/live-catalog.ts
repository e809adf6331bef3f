import { readFile } from 'node:fs/promises';
import { enabledCategories } from '../../catalog/categories.js';
import { diagnosticOf, type Diagnostic, type Report } from '../../common/diagnostic.js';
import { PLUGIN_FILE, PluginFolder } from '../cli/plugin-folder.js';
import type { LiveConfiguration } from '../gateway/live-configuration.js';
import { deployedAssistants, type DeployedEntry } from './deployed-assistants.js';
import { FolderIndex, withoutDuplicates, type FolderEntry } from './folder-index.js';

/** A request this soon after a scan does not start another. */
const FRESH_MS = 1000;
const IN_FOLDER = 'plugins/';

export type ServedEntry = FolderEntry | DeployedEntry;

/** The assistants that a portal offers. It looks for changes when a request asks, so it needs no closing. */
export class LiveCatalog {
  readonly #index: FolderIndex;
  readonly #live: LiveConfiguration;
  readonly #report: Report;
  #inFolder: readonly FolderEntry[] | undefined;
  #scan: Promise<ServedEntry[]> | undefined;
  #dueAt = 0;
  #reported = new Set<string>();

  constructor(folder: string, live: LiveConfiguration, report: Report) {
    this.#index = new FolderIndex(folder);
    this.#live = live;
    this.#report = report;
  }

  /** Rejects only if the folder has never been readable. */
  current(): Promise<ServedEntry[]> {
    if (performance.now() < this.#dueAt) return this.#scan!;
    this.#dueAt = Infinity;
    return (this.#scan = this.#list().finally(() => (this.#dueAt = performance.now() + FRESH_MS)));
  }

  /** A file of an assistant that is on offer, by its address. Nothing else of the folder is handed out. */
  async read(address: string): Promise<Uint8Array | undefined> {
    for (const entry of await this.current()) {
      if ('archive' in entry) {
        if (address === entry.assistant.src) return entry.archive;
        continue;
      }
      const own = IN_FOLDER + entry.path;
      if (!own.endsWith('/') && address === own) return readFile(entry.place).catch(() => undefined);
      if (own.endsWith('/') && address.startsWith(own) && PLUGIN_FILE.test(address))
        return new PluginFolder(entry.place).read(address.slice(own.length)).catch(() => undefined);
    }
    return undefined;
  }

  async #list(): Promise<ServedEntry[]> {
    const diagnostics = new Map<string, Diagnostic>();
    const note: Report = (diagnostic) => diagnostics.set(JSON.stringify(diagnostic), diagnostic);
    const { archives, configuration } = await this.#live.current();
    const deployed = await Promise.all([...archives].map(([id, archive]) => deployedAssistants(id, archive, note)));
    this.#inFolder = await this.#index.scan(note).catch((error: unknown) => {
      if (!this.#inFolder) throw error;
      note(diagnosticOf(error));
      return this.#inFolder;
    });
    const inFolder = this.#inFolder.map(({ assistant, ...entry }) => ({
      ...entry,
      assistant: { ...assistant, src: IN_FOLDER + assistant.src },
    }));
    const entries = withoutDuplicates<ServedEntry>([...deployed.flat(), ...inFolder], note);
    for (const [text, diagnostic] of diagnostics) if (!this.#reported.has(text)) this.#report(diagnostic);
    this.#reported = new Set(diagnostics.keys());
    return entries.filter(({ assistant }) => enabledCategories(assistant, configuration.settings).length > 0);
  }
}
