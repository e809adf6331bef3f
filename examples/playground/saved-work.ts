import * as z from 'zod/mini';
import type { FileMap } from '../../src/plugin/open-plugin.js';

/** The files beside `plugin.lua`, each in Base64. */
const storedFiles = z.object({ version: z.literal(1), files: z.record(z.string(), z.base64()) });

/**
 * The author's plugins, and their version of each example, by name. With a key they outlast the page:
 *
 *     <key>:<name>         the text of plugin.lua, as it is
 *     <key>/files:<name>   the other files of a plugin that is no example
 *     <key>/open           the name that was open last
 */
export class SavedWork {
  /** What storage has refused, or all if there is no key. */
  readonly #inMemory = new Map<string, string>();
  /** The text that this tab last read or wrote. */
  readonly #seen = new Map<string, string | undefined>();

  constructor(private readonly key: string) {}

  get names(): string[] {
    const prefix = this.textKey('');
    const keys = new Set([...(this.#stored(() => Object.keys(localStorage)) ?? []), ...this.#inMemory.keys()]);
    return [...keys].flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : [])).sort();
  }

  /** Whether something would be lost with the page, although it was meant to be stored. */
  get hasUnsaved(): boolean {
    return Boolean(this.key) && this.#inMemory.size > 0;
  }

  /** Each tab returns to its own, and a new tab to the latest. */
  get lastOpened(): string | undefined {
    const key = `${this.key}/open`;
    return this.#stored(() => sessionStorage.getItem(key) ?? localStorage.getItem(key)) ?? undefined;
  }

  set lastOpened(name: string) {
    this.#stored(() => [sessionStorage, localStorage].forEach((storage) => storage.setItem(`${this.key}/open`, name)));
  }

  textKey(name: string): string {
    return `${this.key}:${name}`;
  }

  read(name: string): string | undefined {
    const key = this.textKey(name);
    this.#seen.set(name, this.#storedItem(key));
    return this.#inMemory.get(key) ?? this.#seen.get(name);
  }

  /** Whether another tab has stored a text that this one has not read. */
  hasChangedElsewhere(name: string): boolean {
    const stored = this.#storedItem(this.textKey(name));
    return stored !== undefined && stored !== this.#seen.get(name);
  }

  write(name: string, text: string): void {
    // To write back what another tab has just stored could undo its next key.
    const key = this.textKey(name);
    if (text === this.#storedItem(key)) this.#inMemory.delete(key);
    else if (this.#set(key, text)) this.#seen.set(name, text);
  }

  readFiles(name: string): FileMap {
    const key = this.#filesKey(name);
    try {
      const { files } = storedFiles.parse(JSON.parse(this.#inMemory.get(key) ?? this.#storedItem(key) ?? ''));
      const decode = (base64: string): Uint8Array => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
      return Object.fromEntries(Object.entries(files).map(([path, base64]) => [path, decode(base64)]));
    } catch {
      return {}; // Most plugins have none. The check names any file that is missing.
    }
  }

  writeFiles(name: string, given: FileMap): void {
    const encode = (content: string | Uint8Array): string => {
      const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
      return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    };
    const files = Object.entries(given).map(([path, content]) => [path, encode(content)] as const);
    if (files.length > 0)
      this.#set(this.#filesKey(name), JSON.stringify({ version: 1, files: Object.fromEntries(files) }));
  }

  delete(name: string): void {
    for (const key of [this.textKey(name), this.#filesKey(name)]) {
      this.#inMemory.delete(key);
      this.#stored(() => localStorage.removeItem(key));
    }
    this.#seen.delete(name);
  }

  #filesKey(name: string): string {
    return `${this.key}/files:${name}`;
  }

  #storedItem(key: string): string | undefined {
    return this.#stored(() => localStorage.getItem(key)) ?? undefined;
  }

  #set(key: string, value: string): boolean {
    const isStored = this.#stored(() => (localStorage.setItem(key, value), true)) ?? false;
    if (isStored) this.#inMemory.delete(key);
    else this.#inMemory.set(key, value);
    return isStored;
  }

  #stored<T>(use: () => T): T | undefined {
    try {
      return this.key ? use() : undefined;
    } catch {
      return undefined; // Storage is full or forbidden.
    }
  }
}
