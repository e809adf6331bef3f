import type { Diagnostic, Report } from '../common/diagnostic.js';
import { DraftStore, type DraftOwner, type KeyValueStorage } from './draft-store.js';
import type { Draft } from './draft.js';
import { captureEntries, restoreEntries, type Entry } from './entries.js';
import { isSamePlugin, type PluginIdentity } from './form-source.js';
import type { FormState } from './form-state.js';

/** A key press saves nothing by itself. */
const SAVE_DELAY_MS = 250;

/** Decides which entries belong to which plugin and draft key, and moves them between form states and drafts. */
export class EntryOwner {
  /** Set by the host or by the user. `''` is the choice of none. */
  providerId: string | undefined;
  profileId: string | undefined;
  /** The profile that a reset returns to. */
  initialProfileId: string | undefined;
  /** What the host has set for a plugin that is yet to load. */
  readonly heldValues = new Map<string, unknown>();
  readonly #drafts: DraftStore;
  readonly #report: Report;
  #draftKey = '';
  #hasHadKey = false;
  #open: (DraftOwner & { readonly state: FormState }) | undefined;
  /** The entries of the state that was closed last, which the next one may take over. */
  #closed: (DraftOwner & { readonly entries: Entry[] }) | undefined;
  /** Entries whose component or item the plugin no longer has. */
  #unmatchedEntries: Entry[] = [];
  #saveTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(storage: KeyValueStorage | undefined, report: Report) {
    this.#drafts = new DraftStore(storage, report);
    this.#report = report;
  }

  get draftKey(): string {
    return this.#draftKey;
  }

  /**
   * Closes the state for another key, and tells whether that key stands for another record. A form's first key does not,
   * if it comes without values: it names the record that is already there.
   */
  changeKey(draftKey: string, bringsValues: boolean): boolean {
    const isOtherRecord = this.#hasHadKey || bringsValues;
    this.close();
    if (this.#closed?.draftKey === '' && isOtherRecord) this.#drafts.write(this.#closed, this.#closed);
    this.#draftKey = draftKey;
    this.#hasHadKey = true;
    if (isOtherRecord) {
      this.#closed = undefined;
      this.#clear();
    }
    return isOtherRecord;
  }

  /** Saves the open state, and lets go of it. */
  close(): void {
    this.save();
    if (!this.#open) return;
    const { draftKey, plugin } = this.#open;
    this.#closed = { draftKey, plugin, entries: this.capture().entries };
    this.#open = undefined;
  }

  /** Fills a new state. With `isReload`, it stands for the same plugin as the one before, whatever its source. */
  open(state: FormState, plugin: PluginIdentity, isReload: boolean, isPreview: boolean): void {
    this.close();
    const closed = this.#closed;
    const owner = { draftKey: this.#draftKey, plugin };
    const isContinued = closed && continues(closed, plugin, isReload);
    const isSameOwner = isContinued && closed.draftKey === owner.draftKey && isSamePlugin(closed.plugin, plugin);
    const draft = isSameOwner ? undefined : this.#drafts.read(owner);
    this.#open = { ...owner, state };
    this.#closed = undefined;
    // Only the open state holds the entries that have no key.
    if (!owner.draftKey) this.#drafts.write(owner, { entries: [] });

    // Entries that change their owner never overwrite that owner's draft.
    const yields = isContinued && Boolean(draft?.entries.length);
    if (yields && !closed.draftKey) this.#drafts.write(closed, closed);
    const carried = isContinued ? closed.entries.filter(({ byHost }) => byHost || !yields) : [];
    this.#unmatchedEntries = restoreEntries(state, carried);
    const faults = this.assignHeld(isPreview);
    // A host sets its values on each visit, so what the user made of them comes last.
    if (draft) this.restore(draft);
    if (carried.length > 0) this.saveSoon();
    faults.forEach(this.#report);
  }

  /** Gives the open state what the host has set, and returns the warnings. A preview leaves what it cannot take to Lua. */
  assignHeld(isPreview: boolean): Diagnostic[] {
    const { state } = this.#open!;
    const faults: Diagnostic[] = [];
    for (const [name, value] of this.heldValues) {
      if (isPreview && state.previewAll({ [name]: value })[1].length > 0) continue;
      this.heldValues.delete(name);
      faults.push(...state.assignAll({ [name]: value }));
    }
    return faults;
  }

  /** Goes on with an empty state of the same plugin and key. */
  reset(state: FormState | undefined): void {
    this.#open &&= state && { ...this.#open, state };
    this.#closed = undefined;
    this.#clear();
    this.saveSoon();
  }

  capture(): Draft {
    const { providerId, profileId, initialProfileId } = this;
    // Of two entries for one component, the later counts.
    const entries = this.#open ? [...this.#unmatchedEntries, ...captureEntries(this.#open.state)] : [];
    return { entries, providerId, profileId: profileId === initialProfileId ? undefined : profileId };
  }

  restore({ entries, providerId, profileId }: Draft): void {
    if (this.#open && entries.length > 0) this.#unmatchedEntries = restoreEntries(this.#open.state, entries);
    this.providerId = providerId ?? this.providerId;
    this.profileId = profileId ?? this.profileId;
  }

  saveSoon(): void {
    if (this.#open?.draftKey) this.#saveTimer ??= setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  /** Writes what `saveSoon` has yet to write. */
  save(): void {
    if (this.#saveTimer === undefined) return;
    clearTimeout(this.#saveTimer);
    this.#saveTimer = undefined;
    this.#drafts.write(this.#open!, this.capture());
  }

  #clear(): void {
    this.#unmatchedEntries = [];
    this.heldValues.clear();
    this.profileId = this.initialProfileId;
  }
}

/** Whether a plugin is another version of the one before. Under a key, two different `ID`s are two drafts. */
function continues({ draftKey, plugin: before }: DraftOwner, plugin: PluginIdentity, isReload: boolean): boolean {
  if (before.id && plugin.id && (draftKey || !isReload)) return before.id === plugin.id;
  return isReload;
}
