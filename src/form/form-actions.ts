import type { Report } from '../common/diagnostic.js';
import type { FieldContent } from '../common/read-queue.js';
import type { PromptResult, SubmitResult } from './assembly.js';
import type { EchoFilter } from './echo-filter.js';
import { addExcerpts } from './add-excerpts.js';
import type { FormEnvironment, FormEvent } from './form-api.js';
import type { FormNode } from './form-node.js';
import type { FormRecord } from './form-record.js';
import { editClock } from './form-state.js';
import { FormRow, isInForm, type RowList } from './form-tree.js';
import type { PluginLoader } from './plugin-loader.js';
import type { RecordKeeper } from './record-keeper.js';
import type { CallbackFailure, Session } from './session.js';
import type { ValidationError } from './validation.js';
import { unlessAborted, type WorkTracker } from './work-tracker.js';

/** The parts of a `FormModel`. */
interface Form extends Pick<FormEnvironment, 'permit' | 'embedder'> {
  readonly loader: PluginLoader;
  readonly records: RecordKeeper;
  readonly echoes: EchoFilter;
  readonly work: WorkTracker;
  readonly report: Report;
  readonly emit: (event: FormEvent) => void;
}

/** What a user does to a form: edits, callbacks, a reset and a submit. Each belongs to the record that it began in. */
export class FormActions {
  isDisabled = false;
  isActive = true;
  readonly #form: Form;

  constructor(form: Form) {
    this.#form = form;
  }

  get isSubmitting(): boolean {
    return this.#record.submission !== undefined;
  }

  get #record(): FormRecord {
    return this.#form.records.record;
  }

  get #session(): Session | undefined {
    const { phase } = this.#form.loader;
    return phase.kind === 'ready' ? phase.shown : undefined;
  }

  /** Takes the user's edit of a field. */
  enter(node: FormNode, content: FieldContent): void {
    // A host's own reader may finish what it began before the form was disabled.
    if (this.isDisabled && !content.lastReading && !content.attachments) {
      this.#form.emit({ type: 'node', change: { node, props: [], hasNewValue: true } });
    } else if (this.#record.enter(node, content)) this.#noteEdit();
  }

  /** Tells the host of the edits so far. */
  commit(): void {
    const { hasUntoldEdit, draftKey } = this.#record;
    if (!hasUntoldEdit) return;
    this.#record.hasUntoldEdit = false;
    const { values } = this.#record;
    this.#form.echoes.remember(values, draftKey);
    this.#form.emit({ type: 'values-change', detail: { values } });
  }

  /** Runs a field's `OnChanged`, if it has been edited since the last time. */
  finishEdit(node: FormNode): Promise<unknown> | undefined {
    return !this.isDisabled && this.#record.unfinishedEdits.delete(node) ? this.runCallback(node) : undefined;
  }

  /** A read is an edit that is finished at once. It is saved at once too, to mark a file that the draft cannot hold. */
  endRead(record: FormRecord, node: FormNode): void {
    this.#form.records.save(record);
    if (record.signal.aborted) return;
    this.#noteEdit();
    this.commit();
    void this.finishEdit(node);
  }

  /** Takes the user's choice of a provider or profile. */
  select(kind: 'provider' | 'profile', id: string): void {
    this.#record[`${kind}Id`] = id;
    this.#form.records.saveSoon();
    this.#form.emit({ type: 'change' });
  }

  /** Gives the new row, unless there is no room for it. */
  addRow(list: RowList): FormRow | undefined {
    const row = new FormRow(list);
    return this.#editRows(list, [...list.rows, row]) ? row : undefined;
  }

  removeRow(row: FormRow): void {
    const { list, position } = row;
    if (position >= 0) this.#editRows(list, list.rows.toSpliced(position, 1), { row, position });
  }

  /** Brings back the row that was removed last, and gives it. */
  restoreRow(list: RowList): FormRow | undefined {
    const { row, position = 0 } = list.removed ?? {};
    return row && this.#editRows(list, list.rows.toSpliced(position, 0, row)) ? row : undefined;
  }

  moveRow(row: FormRow, to: number): void {
    const { list, position } = row;
    if (position >= 0 && list.rows[to]) this.#editRows(list, list.rows.toSpliced(position, 1).toSpliced(to, 0, row));
  }

  /** Shows a step, and checks nothing. */
  goToStep(step: FormNode): void {
    if (this.isDisabled) return;
    this.#openStep(step);
    this.#form.emit({ type: 'step' });
  }

  /** Goes on to the next step, if this one has no error. It waits for what a submit waits for. Never rejects. */
  async nextStep(): Promise<void> {
    const record = this.#record;
    if (!this.isDisabled) await this.#form.work.track('render', unlessAborted(this.#nextStep(record), record.signal));
  }

  /** Enters values as the user would, now or when the plugin has loaded. */
  fill(values: Readonly<Record<string, unknown>>): void {
    const record = this.#record;
    record.heldFills.push(...Object.entries(values));
    if (record.heldFills.length > 0) void record.track(this.#fillIn(record));
  }

  /** Returns a function that brings the entries back, if there were any. It does nothing once the record is another. */
  reset(): (() => void) | undefined {
    const { records, emit } = this.#form;
    const before = records.capture();
    const restart = (saved: typeof before): AbortSignal => {
      records.replace(saved);
      const { signal } = this.#record;
      emit({ type: 'change' });
      this.#noteEdit();
      this.commit();
      return signal;
    };
    const signal = restart({ entries: [] });
    return before.entries.length > 0 ? () => void (signal.aborted || restart(before)) : undefined;
  }

  /** Runs a component's callback after the load, and after the callbacks before it. Never rejects. */
  runCallback(node: FormNode): Promise<CallbackFailure | undefined> {
    return this.isDisabled ? Promise.resolve(undefined) : this.#record.track(this.#runCallback(this.#record, node));
  }

  /** What a submit would give now, or have against it, without its events. A preview sends nothing to an embedder. */
  async assemble({ isPreview, closed }: { isPreview?: boolean; closed?: AbortSignal } = {}): Promise<SubmitResult> {
    const { permit, embedder, report, emit } = this.#form;
    const signal = closed ? AbortSignal.any([closed, this.#record.signal]) : this.#record.signal;
    let outcome = (await this.#session?.assemble(this.#record.state!)) ?? {};
    if (outcome.requests) {
      outcome = await addExcerpts(outcome.result!, outcome.requests, report, {
        embedder: isPreview ? undefined : embedder?.(),
        permit,
        signal,
        onProgress: (progress) => void (signal.aborted || emit({ type: 'search', progress })),
      });
    }
    // A policy can change while the prompt is built.
    return outcome.result && (await permit?.()) === false ? {} : outcome;
  }

  /** The errors that `Validate` finds now, or nothing if it cannot be asked. */
  async revalidate(): Promise<readonly ValidationError[] | undefined> {
    return (await this.#session?.revalidate(this.#record.state!))?.errors;
  }

  /** Waits for the load, callbacks and readers. A second call meanwhile shares the result, so a model is asked once. */
  submit(): Promise<PromptResult | null> {
    const record = this.#record;
    if (this.isDisabled) return Promise.resolve(null);
    if (record.submission) return record.submission;
    const submission = (record.submission = this.#form.work.track('render', this.#submit(record)));
    this.#form.emit({ type: 'change' });
    return submission;
  }

  /** Waits for the load. Tells whether the form is then the one that showed, which a snapshot cannot promise. */
  async #loadsAsShown(): Promise<boolean> {
    const { loader } = this.#form;
    const { phase } = loader;
    while (loader.loading) await loader.loading;
    return phase.kind !== 'preview' || Boolean(phase.shown.isConfirmed);
  }

  async #runCallback(record: FormRecord, asked: FormNode): Promise<CallbackFailure | undefined> {
    const [askedAt, earlier] = [editClock(), record.state];
    if (this.#form.loader.loading && !(await this.#loadsAsShown())) return undefined;
    const { state, signal } = record;
    const node = state === earlier ? asked : isInForm(asked) && state!.byPath.get(state!.index.fullPath(asked.path));
    const outcome = node && (await this.#session?.runCallback(state!, node, askedAt, signal));
    if (!outcome || signal.aborted) return undefined;
    this.#form.records.saveSoon();
    this.#form.emit({ type: 'callback', node, failure: outcome.failure });
    if (outcome.hasChangedValues) {
      this.#noteEdit();
      this.commit();
    }
    return outcome.failure;
  }

  /** One field after the other, since one field's `OnChanged` may give the next its items. */
  async #fillIn(record: FormRecord): Promise<void> {
    // All rows at once, since each change of rows goes through the whole form.
    if (this.#session && record.state!.index.lists.size > 0) {
      record.state!.addRowsFor(Object.keys(record.state!.previewAll(Object.fromEntries(record.heldFills))[0]), 'user');
    }
    while (record.heldFills.length > 0 && this.#session && !record.signal.aborted) {
      const [[name, given], state] = [record.heldFills.shift()!, record.state!];
      const [values, warnings] = state.previewAll({ [name]: given });
      warnings.forEach(this.#form.report);
      const [path = ''] = Object.keys(values);
      state.addRowsFor([path], 'user');
      const node = state.namedFields.get(path);
      if (!node) continue;
      state.assign(node, values[path], 'user');
      state.markEdited(node);
      record.noteEdit(node);
      this.#noteEdit();
      if (!node.props.OnChanged) continue;
      this.commit();
      await this.finishEdit(node);
    }
    if (!record.signal.aborted) this.commit();
  }

  async #submit(record: FormRecord): Promise<PromptResult | null> {
    const { emit, loader } = this.#form;
    const { result = null, errors = [] } = (await unlessAborted(this.#finishAndAssemble(record), record.signal)) ?? {};
    record.submission = undefined;
    if (record.signal.aborted) return this.#warnOfCancelled('was reset or moved on to another plugin or draft-key');
    if (!this.isActive) loader.release();
    const faultyStep = errors.map(({ node }) => record.state!.steps?.stepOf(node)).find(Boolean);
    if (faultyStep) this.#openStep(faultyStep);
    emit({ type: 'change' });
    if (result) emit({ type: 'prompt-ready', detail: result });
    else if (this.#session && !this.isDisabled) emit({ type: 'blocked', errors });
    return result;
  }

  async #finishAndAssemble(record: FormRecord): Promise<SubmitResult> {
    const { loader, permit, emit } = this.#form;
    for (const { reads } of record.readers) reads!.hasFallenShort = false;
    const [isAsShown, isPermitted = true] = await Promise.all([this.#loadsAsShown(), permit?.()]);
    if (!isAsShown && this.#session && !record.signal.aborted) {
      emit({ type: 'form-changed' });
      this.#warnOfCancelled('turned out to differ from its snapshot');
      return {};
    }
    while (!record.signal.aborted) {
      await this.#finishEdits(record);
      if (record.signal.aborted || !isPermitted || this.isDisabled || !this.#session) break;
      const unread = unreadFiles(record);
      if (unread.length > 0) return { errors: unread };
      const { phase } = loader;
      const outcome = await this.assemble();
      // After a reload, the new Lua builds the prompt.
      if (phase === loader.phase) return this.isDisabled ? {} : outcome;
    }
    return {};
  }

  /** Waits for the load, the readers and the callbacks. */
  async #finishEdits(record: FormRecord): Promise<void> {
    const { loader, work } = this.#form;
    while (!record.signal.aborted) {
      await loader.loading;
      await work.done('value');
      if (loader.loading || record.signal.aborted) continue;
      // A submit by key or by script leaves no field.
      const edits = this.#session ? [...record.unfinishedEdits] : [];
      if (edits.filter((node) => this.finishEdit(node)).length === 0) return this.commit();
    }
  }

  async #nextStep(record: FormRecord): Promise<void> {
    const stepId = ({ steps } = record.state!): string | undefined => steps?.current && steps.idOf(steps.current);
    const asked = stepId();
    // A second press meanwhile must not skip a step.
    const isCurrent = (): boolean => !record.signal.aborted && asked !== undefined && stepId() === asked;
    for (const { reads } of record.readers) reads!.hasFallenShort = false;
    await this.#finishEdits(record);
    if (!isCurrent()) return;
    const state = record.state!;
    const [steps, step] = [state.steps!, state.steps!.current!];
    const unread = unreadFiles(record).filter(({ node }) => steps.stepOf(node) === step);
    const errors = unread.length > 0 ? unread : (await this.#session?.checkStep(state, step))?.errors;
    if (!errors || !isCurrent() || state !== record.state) return;
    if (errors.length > 0) this.#form.emit({ type: 'blocked', errors });
    else if (steps.next) this.goToStep(steps.next);
  }

  #openStep(step: FormNode): void {
    this.#record.state!.steps!.chosen = step;
    this.#form.records.saveSoon();
    this.#form.emit({ type: 'change' });
  }

  /** A change of rows is an edit of their list that is finished at once. Tells whether it was allowed. */
  #editRows(list: RowList, rows: readonly FormRow[], removed?: RowList['removed']): boolean {
    const record = this.#record;
    const state = record.state!;
    if (this.isDisabled || !state.index.lists.has(list) || rows.length < list.minRows) return false;
    const refusal = state.roomFor(list)(rows.length);
    if (refusal) {
      this.#form.report({ level: 'warning', code: 'too-many-rows', message: `No row was added: ${refusal}.` });
      return false;
    }
    state.markEdited(list);
    state.setRows(list, rows, 'user', removed);
    record.noteEdit(list);
    this.#noteEdit();
    this.commit();
    // The host may have moved on to another record when it heard of the values.
    if (record === this.#record) void this.finishEdit(list);
    return true;
  }

  #warnOfCancelled(cause: string): null {
    const message = `No prompt was sent, because the form ${cause} meanwhile.`;
    this.#form.report({ level: 'warning', code: 'submit-cancelled', message });
    return null;
  }

  #noteEdit(): void {
    this.#record.hasUntoldEdit = true;
    this.#form.records.saveSoon();
    this.#form.emit({ type: 'edit' });
  }
}

/** The user has asked for a prompt with these files in it. */
function unreadFiles({ readers, state }: FormRecord): ValidationError[] {
  return readers
    .filter((node) => state!.visibility.isShown(node) && node.reads!.refusesSubmit())
    .map((node) => ({ node }));
}
