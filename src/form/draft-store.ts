import { messageOf, type Report } from '../common/diagnostic.js';
import { parseDraft, withoutLargest, writeDraft, type Draft } from './draft.js';
import type { PluginIdentity } from './form-source.js';

/** The part of Web Storage that a form uses. Each method may throw. */
export interface KeyValueStorage {
  getItem(key: string): string | null;
  setItem(key: string, text: string): void;
  removeItem(key: string): void;
}

/** Whom entries belong to. */
export interface DraftOwner {
  readonly draftKey: string;
  readonly plugin: PluginIdentity;
}

/** A few large files can be left out. Past that, the storage is full or blocked. */
const MAX_LEFT_OUT = 8;

const memoryKey = ({ draftKey, plugin }: DraftOwner): string => JSON.stringify([draftKey, plugin.id ?? plugin.origin]);

/** The drafts of one form. What storage does not take stays in memory, and costs a warning and nothing more. */
export class DraftStore {
  readonly #storage: KeyValueStorage | undefined;
  readonly #report: Report;
  readonly #unstored = new Map<string, Draft>();
  #lastWarning = '';

  constructor(storage: KeyValueStorage | undefined, report: Report) {
    this.#storage = storage;
    this.#report = report;
  }

  read(owner: DraftOwner): Draft | undefined {
    const unstored = this.#unstored.get(memoryKey(owner));
    if (unstored || !this.#storage || !owner.draftKey) return unstored;
    try {
      const text = this.#storage.getItem(storageKey(this.#storage, owner));
      return text === null ? undefined : parseDraft(text);
    } catch (error) {
      this.#warn(`The draft could not be opened: ${messageOf(error)}`);
      return undefined;
    }
  }

  write(owner: DraftOwner, draft: Draft): void {
    const origin = owner.plugin.id ? undefined : owner.plugin.origin;
    const isStored = this.#storage && owner.draftKey && this.#store(this.#storage, owner, { ...draft, origin }, []);
    if (isStored) this.#unstored.delete(memoryKey(owner));
    else this.#unstored.set(memoryKey(owner), draft);
  }

  /** Tells whether all of the draft is in the storage. */
  #store(storage: KeyValueStorage, owner: DraftOwner, draft: Draft, leftOut: string[]): boolean {
    try {
      const isEmpty = draft.entries.length === 0 && (draft.providerId ?? draft.profileId) === undefined;
      const key = storageKey(storage, owner);
      if (isEmpty && leftOut.length === 0) storage.removeItem(key);
      else storage.setItem(key, writeDraft(draft));
      if (leftOut.length > 0) this.#warn(`The storage is full, so the draft lacks ${leftOut.join(', ')}.`);
      return leftOut.length === 0;
    } catch (error) {
      const [smaller, dropped] = (leftOut.length < MAX_LEFT_OUT && withoutLargest(draft)) || [];
      if (smaller) return this.#store(storage, owner, smaller, [...leftOut, `"${dropped?.name}"`]);
      this.#warn(`The draft could not be saved: ${messageOf(error)}`);
      return false;
    }
  }

  #warn(message: string): void {
    if (message === this.#lastWarning) return;
    this.#lastWarning = message;
    this.#report({ level: 'warning', code: 'draft-storage', message });
  }
}

/** Of the plugins without an `ID`, the first to save has the plain key. So has a draft that names no origin. */
function storageKey(storage: KeyValueStorage, { draftKey, plugin: { id, origin } }: DraftOwner): string {
  const plain = `assistant-form:${draftKey}`;
  if (id) return `${plain}:${id}`;
  const own = `${plain}:${origin}`;
  if (storage.getItem(own) !== null) return own;
  try {
    return (parseDraft(storage.getItem(plain) ?? '').origin ?? origin) === origin ? plain : own;
  } catch {
    return plain;
  }
}
