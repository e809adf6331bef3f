import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { keyOf, type CatalogAssistant } from '../../catalog/catalog.js';
import { diagnosticOf, type Diagnostic, type Report } from '../../common/diagnostic.js';
import { ENTRY_FILE } from '../../plugin/plugin-files.js';
import { fileError } from '../cli/file-error.js';
import { openLocalPlugin } from '../cli/local-plugin.js';
import { stampOf } from '../cli/preview/file-watcher.js';
import { readAssistant } from './read-assistant.js';

/** Also ends a loop of links. */
const MAX_DEPTH = 4;
const ARCHIVE = /\.(zip|mwplugin)$/i;
const FOREIGN_NAME = /^(\.|node_modules$|__MACOSX$)/;

export interface IndexEntry {
  readonly assistant: CatalogAssistant;
  /** Where a message says that it is. */
  readonly place: string;
}

export interface FolderEntry extends IndexEntry {
  /** In the folder, with `/` between its parts. A plugin's own folder ends in one, or is `''`. */
  readonly path: string;
}

interface Reading {
  /** Of each file that the plugin has read. */
  readonly stamps: ReadonlyMap<string, string>;
  readonly entry?: FolderEntry;
  readonly diagnostics: readonly Diagnostic[];
}

/** The assistants in a folder. A plugin runs again only when one of its files has changed. */
export class FolderIndex {
  readonly #folder: string;
  readonly #scriptTimeout: number | undefined;
  #readings = new Map<string, Reading>();

  constructor(folder: string, scriptTimeout?: number) {
    this.#folder = folder;
    this.#scriptTimeout = scriptTimeout;
  }

  /** Reports each plugin that fails. Rejects if the folder cannot be read. */
  async scan(report: Report): Promise<FolderEntry[]> {
    const readings = new Map<string, Reading>();
    for (const path of await this.#find('', report)) {
      const last = this.#readings.get(path);
      const isCurrent = last && [...last.stamps].every(([file, stamp]) => stampOf(file) === stamp);
      readings.set(path, isCurrent ? last : await this.#read(path));
      readings.get(path)!.diagnostics.forEach(report);
    }
    this.#readings = readings;
    return [...readings.values()].flatMap(({ entry }) => entry ?? []);
  }

  async #find(folder: string, report: Report): Promise<string[]> {
    const place = join(this.#folder, folder);
    const names = await readdir(place).catch((error: unknown) => Promise.reject(fileError('read', place, error)));
    const isPlugin = names.includes(ENTRY_FILE);
    // What lies inside a plugin's folder is its own.
    if (folder && isPlugin) return [folder];
    const found: string[] = [];
    for (const name of names.sort().filter((name) => !FOREIGN_NAME.test(name))) {
      const path = folder + name;
      const stats = await stat(join(this.#folder, path)).catch(() => undefined);
      if (stats?.isFile() && ARCHIVE.test(name)) found.push(path);
      if (!stats?.isDirectory() || path.split('/').length > MAX_DEPTH) continue;
      found.push(
        ...(await this.#find(`${path}/`, report).catch((error: unknown) => (report(diagnosticOf(error)), []))),
      );
    }
    if (isPlugin && found.length === 0) return [folder];
    const message = 'It was left out, because the other plugins would be its files. Give it a folder of its own.';
    if (isPlugin) report({ level: 'error', code: 'several-plugins', message, file: join(place, ENTRY_FILE) });
    return found;
  }

  async #read(path: string): Promise<Reading> {
    const [stamps, diagnostics, place] = [new Map<string, string>(), [] as Diagnostic[], join(this.#folder, path)];
    const src = path.split('/').map(encodeURIComponent).join('/') || './';
    let locate = (diagnostic: Diagnostic): Diagnostic => diagnostic;
    const report: Report = (diagnostic) => diagnostics.push(locate(diagnostic));
    try {
      const plugin = await openLocalPlugin(place, (file) => stamps.has(file) || stamps.set(file, stampOf(file)));
      locate = plugin.locate;
      const assistant = await readAssistant(plugin.files, src, { report, scriptTimeout: this.#scriptTimeout });
      return { stamps, diagnostics, entry: assistant && { assistant, path, place } };
    } catch (error) {
      report(diagnosticOf(error));
      return { stamps, diagnostics };
    }
  }
}

/** Of two assistants with one `ID`, the first stays. */
export function withoutDuplicates<Entry extends IndexEntry>(entries: readonly Entry[], report: Report): Entry[] {
  const owners = new Map<string, Entry>();
  for (const entry of entries) {
    const owner = owners.get(keyOf(entry.assistant));
    const message = `It was left out, because ${owner?.place} has the same ID.`;
    if (owner) report({ level: 'error', code: 'duplicate-id', message, file: entry.place });
    else owners.set(keyOf(entry.assistant), entry);
  }
  return [...owners.values()];
}
