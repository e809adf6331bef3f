import type { Diagnostic } from '../common/diagnostic.js';
import { ReadQueue, type FieldContent } from '../common/read-queue.js';
import type { Component } from '../manifest/manifest.js';
import type { PromptResult } from './assembly.js';
import { captureEntries, restoreEntries } from './entries.js';
import type { FormNode } from './form-node.js';
import type { PluginIdentity } from './form-source.js';
import { FormState, type NodeChange, type Values } from './form-state.js';
import { isInForm, type RowList } from './form-tree.js';
import type { Entry, SavedRecord } from './saved-record.js';
import { unlessAborted, type WorkTracker } from './work-tracker.js';

/** The form that a record belongs to. */
export interface RecordHost {
  readonly work: WorkTracker;
  onChange(change: NodeChange): void;
  /** A read has changed a field. The record may have been put away since that began. */
  onRead(record: FormRecord, node: FormNode): void;
  /** The user has entered something that is no field's value, such as the address of a page. */
  onEntry(): void;
}

/** All that belongs to one plugin and one draft key: the entries, and the work on them that is under way. */
export class FormRecord {
  draftKey: string;
  /** Known once the plugin has shown. */
  plugin: PluginIdentity | undefined;
  state: FormState | undefined;
  /** Set by the host or by the user. `''` is the choice of none. */
  providerId: string | undefined;
  profileId: string | undefined;
  /** What the host has set or asked to fill in, for a plugin that is yet to load. */
  heldValues = new Map<string, unknown>();
  heldFills: [name: string, value: unknown][] = [];
  /** The fields whose `OnChanged` has yet to hear of an edit. */
  readonly unfinishedEdits = new Set<FormNode>();
  /** Whether a `values-change` is due. */
  hasUntoldEdit = false;
  submission: Promise<PromptResult | null> | undefined;
  /** Entries for which there is no component or item, yet or any more. */
  unmatchedEntries: readonly Entry[] = [];
  /** Whether a reset or `setState()` has made it, so that no draft counts. */
  replacesDraft = false;
  readonly #host: RecordHost;
  readonly #controller = new AbortController();

  constructor(host: RecordHost, draftKey: string) {
    this.#host = host;
    this.draftKey = draftKey;
  }

  /** Aborts once the form has moved on from this record. That ends its callbacks and its submit. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get values(): Values {
    return { ...this.state?.values, ...(Object.fromEntries(this.heldValues) as Values) };
  }

  /** The fields that have read something, or are reading. */
  get readers(): FormNode[] {
    return this.state?.fields.filter(({ reads }) => reads) ?? [];
  }

  /** Makes a submit wait for work that may change a value. */
  track<T>(work: Promise<T>): Promise<T | undefined> {
    return this.#host.work.track('value', unlessAborted(work, this.signal));
  }

  /** Moves the entries and the work into the components of a manifest, by their paths. */
  build(root: Component): void {
    const [earlier, { entries }, edits] = [this.state, this.capture(), new Set(this.unfinishedEdits)];
    const state = (this.state = new FormState(root));
    this.unfinishedEdits.clear();
    this.unmatchedEntries = restoreEntries(state, entries);
    if (earlier) this.#takeWork(earlier, edits);
    state.onChange = (change) => {
      if (change.hasNewRows) this.#followRows(change.node as RowList);
      if (!this.signal.aborted) this.#host.onChange(change);
    };
  }

  /** Goes on with what a record that was put away has begun. */
  resume(earlier: FormRecord): void {
    this.#takeWork(earlier.state!, earlier.unfinishedEdits);
  }

  capture(): SavedRecord {
    const { state, providerId, profileId } = this;
    return { entries: [...this.unmatchedEntries, ...(state ? captureEntries(state) : [])], providerId, profileId };
  }

  restore({ entries, providerId, profileId }: SavedRecord): void {
    if (entries.length > 0) this.unmatchedEntries = this.state ? restoreEntries(this.state, entries) : entries;
    this.providerId = providerId ?? this.providerId;
    this.profileId = profileId ?? this.profileId;
  }

  hold(values: Readonly<Record<string, unknown>>): void {
    for (const [name, value] of Object.entries(values)) if (value !== undefined) this.heldValues.set(name, value);
  }

  /** Sets the held values, and returns the warnings. Until the form `isFinal`, what does not fit stays held. */
  assignHeld(isFinal: boolean): Diagnostic[] {
    // All rows at once, since each change of rows goes through the whole form.
    if (this.state!.index.lists.size > 0) {
      this.state!.addRowsFor(Object.keys(this.state!.previewAll(Object.fromEntries(this.heldValues))[0]), 'host');
    }
    return [...this.heldValues].flatMap(([name, value]) => {
      if (!isFinal && this.state!.previewAll({ [name]: value })[1].length > 0) return [];
      this.heldValues.delete(name);
      return this.state!.assignAll({ [name]: value });
    });
  }

  /** Takes the user's edit, and tells whether it is one. */
  enter(node: FormNode, content: FieldContent): boolean {
    const isEdit = this.state!.enter(node, content);
    if (isEdit) this.noteEdit(node);
    return isEdit;
  }

  noteEdit(node: FormNode): void {
    if (node.props.OnChanged) this.unfinishedEdits.add(node);
    this.heldValues.delete(node.path);
  }

  readsOf(node: FormNode): ReadQueue {
    const reads = (node.reads ??= new ReadQueue());
    reads.target = {
      content: () => ({ value: node.shown, attachments: node.attachments, lastReading: node.lastReading }),
      receive: (content) => {
        if (content && this.enter(node, content)) this.state!.onChange?.({ node, props: [], hasNewValue: true });
        this.#host.onRead(this, node);
      },
      noteEntry: () => void (this.signal.aborted || this.#host.onEntry()),
      wait: (done) => void this.track(done),
    };
    return reads;
  }

  /** Its reads go on, and end in it. */
  close(): void {
    this.#controller.abort();
  }

  discard(): void {
    this.close();
    for (const { reads } of this.readers) reads!.clear();
  }

  /** Once the user has changed the rows, an entry that waits for its item would land in the wrong one. */
  #followRows(list: RowList): void {
    if (list.setBy !== 'user') return;
    const { index } = this.state!;
    this.unmatchedEntries = this.unmatchedEntries.filter(({ path }) => index.addressOf(path)?.list !== list);
    for (const node of this.unfinishedEdits) if (!isInForm(node)) this.unfinishedEdits.delete(node);
  }

  #takeWork(earlier: FormState, unfinishedEdits: ReadonlySet<FormNode>): void {
    const state = this.state!;
    state.addRowsFor(
      earlier.fields.flatMap((node) => (node.reads || unfinishedEdits.has(node) ? node.path : [])),
      'host',
    );
    for (const node of [...earlier.fields, ...earlier.index.lists.keys()]) {
      const successor = state.byPath.get(state.index.fullPath(node.path));
      if (successor?.definition !== node.definition) {
        node.reads?.clear();
        continue;
      }
      successor.editedAt = node.editedAt;
      if (unfinishedEdits.has(node)) this.unfinishedEdits.add(successor);
      if (!node.reads) continue;
      successor.reads = node.reads;
      void this.track(this.readsOf(successor).idle);
    }
  }
}
