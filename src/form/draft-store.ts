import { messageOf, type Report } from '../common/diagnostic.js';
import { lengthOf, LONG_TEXT, longText, mapTexts, type LongText } from './draft-texts.js';
import { ownerId, type Owner } from './form-source.js';
import { readRecord, RECORD_VERSION, type SavedRecord, type StoredRecord } from './saved-record.js';

/** The part of Web Storage that a form uses. Each method may throw. */
export interface KeyValueStorage {
  getItem(key: string): string | null;
  setItem(key: string, text: string): void;
  removeItem(key: string): void;
}

/** The entries that a draft lacks, by path, each with the names of the files that it lacks. */
export type LeftOut = Map<string, readonly string[]>;

/** An owner's place in the storage, and what it holds. */
interface Slot {
  readonly key: string;
  readonly stored?: StoredRecord;
  readonly error?: unknown;
  readonly length?: number;
}

/** Files leave this many characters free, so that there is room for what the user types next. */
const RESERVE = 100_000;

/** Keeps drafts in Web Storage. What that does not take costs a warning, and never what it held before. */
export class DraftStore {
  readonly #storage: KeyValueStorage;
  readonly #report: Report;
  /** Those of the draft that was written last. Finding a text here costs nothing, since it is the same string. */
  #texts: LongText[] = [];
  #lastWarning = '';

  constructor(storage: KeyValueStorage, report: Report) {
    this.#storage = storage;
    this.#report = report;
  }

  read(owner: Owner): SavedRecord | undefined {
    try {
      const { key, stored, error } = this.#find(owner);
      if (error) throw error;
      const ids = new Set(stored?.texts);
      const resolve = (id: string): string | undefined =>
        ids.has(id) ? (this.#storage.getItem(`${key}:${id}`) ?? undefined) : id;
      return stored && { ...stored, entries: stored.entries.flatMap((entry) => mapTexts(entry, resolve) ?? []) };
    } catch (error) {
      return void this.#warn(`The draft could not be opened: ${messageOf(error)}`);
    }
  }

  /** Gives nothing if not even a part of the record could be stored. */
  write(owner: Owner, record: SavedRecord): LeftOut | undefined {
    try {
      const [first, freed] = this.#write(owner, record);
      // What the earlier draft held may have stood in the way.
      const hasRoom = first.size > 0 && freed >= LONG_TEXT;
      if (hasRoom) for (const text of this.#texts) text.isRefused = false;
      const [leftOut] = hasRoom ? this.#write(owner, record) : [first];
      const names = [...leftOut].flatMap(([path, files]) => (files.length > 0 ? files : [path]));
      if (names[0]) this.#warn(`The storage is full, so the draft lacks "${names.join('", "')}".`);
      return leftOut;
    } catch (error) {
      return void this.#warn(`The draft could not be saved: ${messageOf(error)}`);
    }
  }

  /** Writes the new texts, then the draft, and only then removes the old texts. */
  #write(owner: Owner, { entries, providerId, profileId }: SavedRecord): [LeftOut, freed: number] {
    const { key, stored, length = 0 } = this.#find(owner);
    const [before, known] = [new Set(stored?.texts), this.#texts];
    const after = new Set<string>();
    this.#texts = [];
    const store = (text: string): string | undefined => {
      if (text.length < LONG_TEXT) return text;
      const long = known.find((other) => other.text === text) ?? longText(text);
      this.#texts.push(long);
      if (!before.has(long.id) && !after.has(long.id) && !this.#put(key, long)) return undefined;
      after.add(long.id);
      return long.id;
    };
    const leftOut: LeftOut = new Map();
    const kept = entries.flatMap((entry) => {
      const small = mapTexts(entry, store);
      const files = small?.missing?.filter((name) => !entry.missing?.includes(name)) ?? [];
      if (!small || files.length > 0) leftOut.set(entry.path, files);
      if (small) return small;
      // A text that has outgrown the storage stays as it was last saved.
      const earlier = stored?.entries.find(({ path }) => path === entry.path);
      if (before.has(earlier?.value as string)) after.add(earlier!.value as string);
      return earlier ?? [];
    });

    const isEmpty = kept.length === 0 && (providerId ?? profileId) === undefined;
    const draft = { version: RECORD_VERSION, owner: ownerId(owner), entries: kept, providerId, profileId };
    const text = isEmpty ? '' : JSON.stringify({ ...draft, texts: [...after] });
    let inUse = before;
    try {
      if (text) this.#storage.setItem(key, text);
      else this.#storage.removeItem(key);
      inUse = after;
    } finally {
      for (const id of [...before, ...after]) if (!inUse.has(id)) this.#storage.removeItem(`${key}:${id}`);
    }
    return [leftOut, length + lengthOf(before) - text.length - lengthOf(after)];
  }

  #put(key: string, long: LongText): boolean {
    if (long.isRefused) return false;
    try {
      this.#storage.setItem(`${key}:reserve`, ' '.repeat(RESERVE));
      this.#storage.setItem(`${key}:${long.id}`, long.text);
    } catch {
      long.isRefused = true;
    }
    this.#storage.removeItem(`${key}:reserve`);
    return !long.isRefused;
  }

  /** The plain key goes to the first owner that saves under it, and any other gets a key that spells the owner out. */
  #find(owner: Owner): Slot {
    const { id, address } = owner.plugin;
    const plain = `assistant-form:${owner.draftKey}${id ? `:${id}` : ''}`;
    const [own, older, first] = [`${plain}:${ownerId(owner)}`, `${plain}:${address}`, plain].map(this.#open);
    // Version 1 names no owner, and at most the address of a plugin without an `ID`.
    const isOwn = ({ stored }: Slot): boolean | undefined =>
      stored && (stored.owner ? stored.owner === ownerId(owner) : !stored.origin || (!id && stored.origin === address));
    return [own!, older!, first!].find(isOwn) ?? (first!.stored ? own! : first!);
  }

  readonly #open = (key: string): Slot => {
    const text = this.#storage.getItem(key);
    try {
      return text === null ? { key } : { key, stored: readRecord(JSON.parse(text)), length: text.length };
    } catch (error) {
      return { key, error };
    }
  };

  #warn(message: string): void {
    if (message === this.#lastWarning) return;
    this.#lastWarning = message;
    this.#report({ level: 'warning', code: 'draft-storage', message });
  }
}
