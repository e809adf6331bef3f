import type { Report } from '../common/diagnostic.js';
import type { FieldContent } from '../common/read-queue.js';
import type { PromptResult, SubmitResult } from './assembly.js';
import type { EchoFilter } from './echo-filter.js';
import type { FormEnvironment, FormEvent } from './form-api.js';
import type { FormNode } from './form-node.js';
import type { FormRecord } from './form-record.js';
import { editClock } from './form-state.js';
import type { PluginLoader } from './plugin-loader.js';
import type { RecordKeeper } from './record-keeper.js';
import type { CallbackFailure, Session } from './session.js';
import type { ValidationError } from './validation.js';
import { unlessAborted, type WorkTracker } from './work-tracker.js';

/** The parts of a `FormModel`. */
interface Form extends Pick<FormEnvironment, 'permit'> {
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

  /** Brings Lua's copy of the values up to date, so that a callback that follows has less to wait for. */
  prepareCallback(): void {
    this.#session?.prepareCallback(this.#record.state!);
  }

  /** Runs a component's callback after the load, and after the callbacks before it. Never rejects. */
  runCallback(node: FormNode): Promise<CallbackFailure | undefined> {
    return this.isDisabled ? Promise.resolve(undefined) : this.#record.track(this.#runCallback(this.#record, node));
  }

  /** What a submit would give now, or have against it, without its events. */
  async assemble(): Promise<SubmitResult> {
    const outcome = (await this.#session?.assemble(this.#record.state!)) ?? {};
    // A policy can change while Lua builds the prompt.
    return outcome.result && (await this.#form.permit?.()) === false ? {} : outcome;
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
    const node = state === earlier ? asked : state!.byPath.get(asked.path);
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
    while (record.heldFills.length > 0 && this.#session && !record.signal.aborted) {
      const [[name, given], state] = [record.heldFills.shift()!, record.state!];
      const [values, warnings] = state.previewAll({ [name]: given });
      warnings.forEach(this.#form.report);
      if (!Object.hasOwn(values, name)) continue;
      const node = state.namedFields.get(name)!;
      state.assign(node, values[name], 'user');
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
    emit({ type: 'change' });
    if (result) emit({ type: 'prompt-ready', detail: result });
    else if (this.#session && !this.isDisabled) emit({ type: 'blocked', errors });
    return result;
  }

  async #finishAndAssemble(record: FormRecord): Promise<SubmitResult> {
    const { loader, work, permit, emit } = this.#form;
    for (const { reads } of record.readers) reads!.hasFallenShort = false;
    const [isAsShown, isPermitted = true] = await Promise.all([this.#loadsAsShown(), permit?.()]);
    if (!isAsShown && this.#session && !record.signal.aborted) {
      emit({ type: 'form-changed' });
      this.#warnOfCancelled('turned out to differ from its snapshot');
      return {};
    }
    while (!record.signal.aborted) {
      await loader.loading;
      await work.done('value');
      if (loader.loading || record.signal.aborted) continue;
      // A submit by key or by script leaves no field.
      const edits = this.#session ? [...record.unfinishedEdits] : [];
      if (edits.filter((node) => this.finishEdit(node)).length > 0) continue;
      this.commit();
      if (!isPermitted || this.isDisabled || !this.#session) break;
      // The user has asked for a prompt with that file in it.
      const unread = record.readers.filter(
        (node) => node.reads!.hasFallenShort && record.state!.visibility.isShown(node),
      );
      if (unread.length > 0) return { errors: unread.map((node) => ({ node })) };
      const { phase } = loader;
      const outcome = await this.assemble();
      // After a reload, the new Lua builds the prompt.
      if (phase === loader.phase) return this.isDisabled ? {} : outcome;
    }
    return {};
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
