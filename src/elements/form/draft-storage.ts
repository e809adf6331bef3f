import { messageOf, type Report } from '../../common/diagnostic.js';
import { parseDraft, withoutLargest, writeDraft, type Draft } from '../../form/draft.js';

const SAVE_DELAY_MS = 250;
/** A few large files can be left out. Past that, the storage is full or blocked. */
const MAX_LEFT_OUT = 8;

/** One draft in `sessionStorage`. Storage that is full, blocked or corrupt costs a warning and nothing more. */
export class DraftStorage {
  readonly #key: string;
  readonly #capture: () => Draft;
  readonly #report: Report;
  #unsaved: { timer: ReturnType<typeof setTimeout>; listeners: AbortController } | undefined;
  #lastWarning = '';

  /** With the plugin's `ID` in the key, one `draft-key` can serve a form whose plugin changes. */
  constructor(draftKey: string, pluginId: string | undefined, capture: () => Draft, report: Report) {
    this.#key = `assistant-form:${draftKey}${pluginId ? `:${pluginId}` : ''}`;
    this.#capture = capture;
    this.#report = report;
  }

  read(): Draft | undefined {
    try {
      const text = sessionStorage.getItem(this.#key);
      return text === null ? undefined : parseDraft(text);
    } catch (error) {
      this.#warn(`The draft could not be opened: ${messageOf(error)}`);
      return undefined;
    }
  }

  /** Saves soon, so that a key press costs nothing, and at once if the page goes away first. */
  saveSoon(): void {
    if (this.#unsaved) return;
    const flush = (): void => this.flush();
    const listeners = new AbortController();
    this.#unsaved = { timer: setTimeout(flush, SAVE_DELAY_MS), listeners };
    addEventListener('pagehide', flush, { signal: listeners.signal });
    document.addEventListener('visibilitychange', flush, { signal: listeners.signal });
  }

  flush(): void {
    if (!this.#unsaved) return;
    clearTimeout(this.#unsaved.timer);
    this.#unsaved.listeners.abort();
    this.#unsaved = undefined;
    this.#write(this.#capture(), []);
  }

  #write(draft: Draft, leftOut: string[]): void {
    try {
      const isEmpty = draft.entries.length === 0 && (draft.providerId ?? draft.profileId) === undefined;
      if (isEmpty && leftOut.length === 0) sessionStorage.removeItem(this.#key);
      else sessionStorage.setItem(this.#key, writeDraft(draft));
      if (leftOut.length > 0) this.#warn(`The storage is full, so the draft lacks ${leftOut.join(', ')}.`);
    } catch (error) {
      const [smaller, dropped] = (leftOut.length < MAX_LEFT_OUT && withoutLargest(draft)) || [];
      if (smaller) this.#write(smaller, [...leftOut, `"${dropped?.name}"`]);
      else this.#warn(`The draft could not be saved: ${messageOf(error)}`);
    }
  }

  #warn(message: string): void {
    if (message !== this.#lastWarning) this.#report({ level: 'warning', code: 'draft-storage', message });
    this.#lastWarning = message;
  }
}
