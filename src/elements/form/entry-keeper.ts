import type { Report } from '../../common/diagnostic.js';
import type { Draft } from '../../form/draft.js';
import { captureEntries, restoreEntries, type Entry } from '../../form/entries.js';
import type { Session } from '../../form/session.js';
import { DraftStorage } from './draft-storage.js';
import type { FormOffer } from './form-offer.js';

/** Carries what has been entered from one load of a plugin to the next, and into and out of a draft. */
export class EntryKeeper {
  /** What the host has set for a plugin that is yet to load. */
  readonly hostValues = new Map<string, unknown>();
  readonly #offer: FormOffer;
  readonly #report: Report;
  #session: Session | undefined;
  #draft: DraftStorage | undefined;
  #draftKey = '';
  /** Entries whose component the plugin no longer has. */
  #homeless: Entry[] = [];

  constructor(offer: FormOffer, report: Report) {
    this.#offer = offer;
    this.#report = report;
  }

  /** Fills a new session. Entries carry over in a reload, and to another version of the same plugin. */
  fill(session: Session, draftKey: string, isReload: boolean): void {
    this.flush();
    const { id } = session.manifest.plugin;
    const isSamePlugin = isReload || (Boolean(id) && id === this.#session?.manifest.plugin.id);
    const isSameDraft = !this.#draftKey || draftKey === this.#draftKey;
    const carried = this.#session && isSamePlugin && isSameDraft ? this.capture() : undefined;
    this.#session = session;
    this.#homeless = [];
    this.#bindDraft(draftKey);
    if (carried) this.restore(carried);
    session.state.assignAll(Object.fromEntries(this.hostValues)).forEach(this.#report);
    this.hostValues.clear();
    // A host sets its values on each visit, so what the user made of them comes last.
    if (!carried) this.#openDraft();
  }

  /** Follows a new `draft-key`, and tells whether the form must be drawn again. */
  switchDraft(draftKey: string): boolean {
    const session = this.#session;
    if (!session || draftKey === this.#draftKey) return false;
    this.flush();
    // The entries on screen belong to the old key.
    const startsOver = Boolean(this.#draftKey && draftKey);
    if (startsOver) this.clear();
    this.#bindDraft(draftKey);
    if (session.state.clock === 0) return this.#openDraft() || startsOver;
    this.saveSoon();
    return false;
  }

  capture(): Draft {
    const { providerId, profileId, initialProfileId } = this.#offer;
    const entries = this.#session ? [...captureEntries(this.#session.state), ...this.#homeless] : [];
    return { entries, providerId, profileId: profileId === initialProfileId ? undefined : profileId };
  }

  restore({ entries, providerId, profileId }: Draft): void {
    if (this.#session) this.#homeless = restoreEntries(this.#session.state, entries);
    this.#offer.providerId = providerId ?? this.#offer.providerId;
    this.#offer.profileId = profileId ?? this.#offer.profileId;
  }

  clear(): void {
    this.#session?.reset();
    this.#homeless = [];
    this.hostValues.clear();
    this.#offer.profileId = this.#offer.initialProfileId;
  }

  saveSoon(): void {
    this.#draft?.saveSoon();
  }

  flush(): void {
    this.#draft?.flush();
  }

  #bindDraft(draftKey: string): void {
    const id = this.#session?.manifest.plugin.id;
    this.#draftKey = draftKey;
    this.#draft = draftKey ? new DraftStorage(draftKey, id, () => this.capture(), this.#report) : undefined;
  }

  #openDraft(): boolean {
    const draft = this.#draft?.read();
    if (draft) this.restore(draft);
    return draft !== undefined;
  }
}
