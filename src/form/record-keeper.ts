import type { Report } from '../common/diagnostic.js';
import type { Component } from '../manifest/manifest.js';
import { DraftStore, type KeyValueStorage } from './draft-store.js';
import { FormRecord, type RecordHost } from './form-record.js';
import { ownerId, type Owner, type PluginIdentity } from './form-source.js';
import { withoutHostValues, type SavedRecord } from './saved-record.js';

/** A key press saves nothing by itself. */
const SAVE_DELAY_MS = 250;

const ownerOf = ({ draftKey, plugin }: FormRecord): Owner => ({ draftKey, plugin: plugin! });
const hasSameId = (a: PluginIdentity, b: PluginIdentity): boolean => !!a.id && a.id === b.id && a.origin === b.origin;

/** Decides which record a form shows. It saves that one, puts others away, and brings them back. */
export class RecordKeeper {
  record: FormRecord;
  /** The profile that each new record starts with. */
  initialProfileId: string | undefined;
  readonly #host: RecordHost;
  readonly #report: Report;
  readonly #drafts: DraftStore | undefined;
  /** The records that were put away with more than their draft holds, by owner. */
  readonly #kept = new Map<string, FormRecord>();
  /** The record of the source before this one. Only the load tells whether that was a version of the same plugin. */
  #previous: FormRecord | undefined;
  #hasHadKey = false;
  #saveTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: RecordHost, storage: KeyValueStorage | undefined, report: Report) {
    this.#host = host;
    this.#report = report;
    this.#drafts = storage && new DraftStore(storage, report);
    this.record = new FormRecord(host, '');
  }

  /** Follows the host to a key and a plugin. A form's first key only names its record, unless it brings values. */
  move(draftKey: string, isOtherPlugin: boolean, bringsValues: boolean): void {
    const { record } = this;
    const isNewKey = draftKey !== record.draftKey;
    const isOtherKey = isNewKey && (this.#hasHadKey || bringsValues);
    this.#hasHadKey ||= isNewKey;
    if (isOtherKey) this.#previous = undefined;
    else if (isOtherPlugin && record.state) this.#previous = record;
    if (isOtherKey || isOtherPlugin) this.#putAway(draftKey);
    else if (isNewKey) this.#rename(draftKey, record.plugin);
  }

  /** Starts a record with these entries in place of the present one, and of its draft. */
  replace(saved: SavedRecord): void {
    const { draftKey, plugin, state } = this.record;
    this.record.discard();
    this.#begin(draftKey);
    Object.assign(this.record, { plugin, replacesDraft: true }).restore(saved);
    if (state) this.record.build(state.root.component);
    this.save(this.record);
  }

  /** Gives the record a plugin's components. On a reload it keeps its entries, and else it gets its owner's. */
  open(root: Component, plugin: PluginIdentity, isFinal: boolean): void {
    const { draftKey, plugin: before } = this.record;
    if (before && ownerId(ownerOf(this.record)) !== ownerId({ draftKey, plugin })) {
      // Under a key, two `ID`s or two web origins are two drafts.
      const isStranger = draftKey && (before.origin !== plugin.origin || (before.id && plugin.id));
      if (isStranger) this.#putAway(draftKey, true);
      else this.#rename(draftKey, plugin);
    }
    const { record } = this;
    const isNew = !record.state;
    record.plugin = plugin;
    record.build(root);
    const draft = isNew ? this.#bringBack() : undefined;
    const warnings = record.assignHeld(isFinal);
    // A host sets its values on each visit, so what the user made of them comes last.
    if (draft) record.restore(draft);
    for (const { path } of draft?.entries ?? []) record.heldValues.delete(path);
    if (!draft && this.capture().entries.length + Number(record.replacesDraft) > 0) this.saveSoon();
    warnings.forEach(this.#report);
  }

  /** A record without the profile that it would start with anyway. */
  capture(record = this.record): SavedRecord {
    const saved = record.capture();
    return saved.profileId === this.initialProfileId ? { ...saved, profileId: undefined } : saved;
  }

  saveSoon(): void {
    if (this.record.draftKey) this.#saveTimer ??= setTimeout(() => this.flush(), SAVE_DELAY_MS);
  }

  /** Writes what `saveSoon` has yet to write. */
  flush(): void {
    if (this.#saveTimer !== undefined) this.save(this.record);
  }

  /** Marks the files that the draft cannot hold, and tells whether it holds everything. */
  save(record: FormRecord): boolean {
    if (record === this.record) this.#saveTimer = void clearTimeout(this.#saveTimer);
    if (!this.#drafts || !record.draftKey || !record.state) return false;
    const leftOut = this.#drafts.write(ownerOf(record), withoutHostValues(this.capture(record)));
    for (const { path, reads, attachments, lastReading } of record.readers) {
      const all = [...attachments, lastReading ?? []].flat().map(({ name }) => name);
      const unsaved = leftOut ? (leftOut.get(path) ?? []) : all;
      if (String(unsaved) !== String(reads!.unsaved)) reads!.update({ unsaved });
    }
    return leftOut?.size === 0;
  }

  #begin(draftKey: string): void {
    const { providerId } = this.record;
    this.#saveTimer = void clearTimeout(this.#saveTimer);
    this.record = Object.assign(new FormRecord(this.#host, draftKey), { providerId, profileId: this.initialProfileId });
  }

  /** With `passesHostValues`, the next record is the one that the host had in mind all along. */
  #putAway(nextKey: string, passesHostValues = false): void {
    const { record } = this;
    const { entries } = record.capture();
    // An untouched record must not overwrite what stands in its place, such as the draft of a later release.
    const isStored = this.#saveTimer === undefined && entries.length === 0 ? true : this.save(record);
    const isBusy = record.unfinishedEdits.size > 0 || record.readers.some(({ reads }) => reads!.tasks.length > 0);
    if (record.state && (!isStored || isBusy)) this.#kept.set(ownerId(ownerOf(record)), record);
    record.close();
    this.#begin(nextKey);
    if (!passesHostValues) return;
    const given = entries.flatMap(({ path, value, byHost }) =>
      byHost && value !== undefined ? [[path, value] as const] : [],
    );
    Object.assign(this.record, { heldValues: new Map([...given, ...record.heldValues]), heldFills: record.heldFills });
  }

  /** Entries that change their owner never overwrite that owner's own. */
  #rename(draftKey: string, plugin: PluginIdentity | undefined): void {
    if (plugin && this.#hasEntries({ draftKey, plugin })) return this.#putAway(draftKey, true);
    Object.assign(this.record, { draftKey, plugin });
    this.saveSoon();
  }

  #hasEntries(owner: Owner): boolean {
    return this.#kept.has(ownerId(owner)) || Boolean(this.#readDraft(owner)?.entries.length);
  }

  #readDraft(owner: Owner): SavedRecord | undefined {
    return owner.draftKey ? this.#drafts?.read(owner) : undefined;
  }

  #takeKept(owner: Owner): FormRecord | undefined {
    const kept = this.#kept.get(ownerId(owner));
    this.#kept.delete(ownerId(owner));
    return kept;
  }

  /** Joins a new record to what its owner has left earlier. Gives the entries that go over the host's values. */
  #bringBack(): SavedRecord | undefined {
    const [record, owner, previous] = [this.record, ownerOf(this.record), this.#previous];
    this.#previous = undefined;
    const isNewVersion = previous && hasSameId(previous.plugin!, owner.plugin) && !record.replacesDraft;
    if (isNewVersion && (previous.draftKey === owner.draftKey || !this.#hasEntries(owner))) {
      this.#takeKept(ownerOf(previous));
      record.restore(this.capture(previous));
      return void record.resume(previous);
    }
    // Without a key, entries last as long as their plugin shows.
    if (previous && !owner.draftKey) this.#takeKept(ownerOf(previous))?.discard();
    const kept = this.#takeKept(owner);
    if (record.replacesDraft) return void kept?.discard();
    if (!kept) return this.#readDraft(owner);
    record.resume(kept);
    return owner.draftKey ? withoutHostValues(this.capture(kept)) : this.capture(kept);
  }
}
