import type { LitElement } from 'lit';
import { DiagnosticLog } from '../../common/diagnostic-log.js';
import type { Diagnostic } from '../../common/diagnostic.js';
import { LIMITS } from '../../common/limits.js';
import { isSameValue, type FormNode } from '../../form/form-node.js';
import type { Values } from '../../form/form-state.js';
import type { Session } from '../../form/session.js';
import type { FieldValue } from '../../manifest/definition.js';
import { trackWork, workDone, workIn } from '../../ui/work.js';
import { labelOf } from './component-element.js';
import { EntryKeeper } from './entry-keeper.js';
import { findContext, type FormContext } from '../../ui/form-context.js';
import { emit } from './form-events.js';
import { FormOffer } from './form-offer.js';
import type { Notice } from './form-templates.js';
import { FormView } from './form-view.js';
import type { AssistantForm } from './form.js';
import { PluginLoader } from './plugin-loader.js';
import { sourceOf } from './plugin-source.js';
import { Submitter } from './submitter.js';

/** Joins an `<assistant-form>` to its loader, its entries and its elements. */
export class FormController {
  readonly offer = new FormOffer();
  readonly entries = new EntryKeeper(this.offer, (diagnostic) => this.#report(diagnostic));
  readonly loader = new PluginLoader({
    settings: () => ({
      source: sourceOf(this.#form.src, this.#form.files),
      fetch: this.#form.fetch,
      workerUrl: this.#form.workerUrl || undefined,
      report: (diagnostic) => this.#report(diagnostic),
      offer: () => this.offer.current,
      promptFormat: () => this.#form.promptFormat,
      timeout: () => (this.#form.scriptTimeout > 0 ? Number(this.#form.scriptTimeout) : LIMITS.scriptMilliseconds),
    }),
    admit: async (files) => (await this.#context)?.admit(files) ?? files,
    quiet: () => workDone(this.#form, 'value'),
    onChange: () => this.#showStatus(),
    onStart: () => (this.log = new DiagnosticLog()),
    onOpen: (session, isReload) => this.#open(session, isReload),
    onError: (error) => {
      this.#report(error);
      emit(this.#form, 'plugin-error', error);
    },
  });
  log = new DiagnosticLog();
  view: FormView | undefined;
  notice: Notice | undefined;
  readonly submitter: Submitter;
  readonly #form: AssistantForm;
  #context: Promise<FormContext | undefined> | undefined;
  #unsubscribe: (() => void) | undefined;
  #hasUntoldEdit = false;

  constructor(form: AssistantForm) {
    this.#form = form;
    this.submitter = new Submitter(form, this);
  }

  connect(): void {
    const context = (this.#context = findContext(this.#form));
    const followed = context.then((found) => {
      if (context !== this.#context) return;
      const isOther = found !== this.offer.context;
      this.offer.context = found;
      this.#unsubscribe = found?.subscribe(() => this.#followContext());
      if (isOther || found) this.#followContext();
    });
    void trackWork(this.#form, 'render', followed);
    this.loader.connect();
    this.#showStatus();
  }

  disconnect(): void {
    this.#context = undefined;
    this.#unsubscribe?.();
    this.entries.flush();
    this.loader.disconnect();
  }

  get values(): Values {
    const { session, status } = this.loader;
    if (session && status === 'ready') return session.state.values;
    return { ...session?.state.values, ...(Object.fromEntries(this.entries.hostValues) as Values) };
  }

  setValues(values: Readonly<Values>): void {
    const { session, status } = this.loader;
    const faults = session?.state.assignAll(values) ?? [];
    if (status === 'ready') faults.forEach((fault) => this.#report(fault));
    for (const [name, value] of Object.entries(values)) this.entries.hostValues.set(name, value);
    // They are held for a moment even so, since a framework may set a new `src` right after them.
    queueMicrotask(() => this.loader.status === 'ready' && this.entries.hostValues.clear());
    this.entries.saveSoon();
  }

  /** Draws the session's state afresh. */
  draw(): void {
    const { session } = this.loader;
    const focusedName = this.view?.focusedName;
    const form = this.#form;
    this.view?.dispose();
    this.showNotice(undefined);
    const view = (this.view =
      session &&
      new FormView(
        session,
        {
          element: form,
          root: form.renderRoot as ShadowRoot,
          tags: form.elements,
          services: () => ({
            pageProxy: form.pageProxy || (this.offer.context?.pageProxy ?? ''),
            pageFetcher: form.pageFetcher,
            contentCleaner: form.contentCleaner,
            readers: form.readers ?? [],
          }),
          onEdit: () => this.#noteEdit(),
          onCommit: () => this.commit(),
          onSelect: (kind, id) => this.select(kind, id),
          onAct: (node) => trackWork(form, 'value', this.#act(session, node)),
        },
        this.view !== undefined,
      ));
    if (!view) return;
    void trackWork(form, 'render', view.complete);
    const focused = session.state.named.get(focusedName ?? '');
    if (focused) void form.updateComplete.then(async () => (await view.reveal(focused))?.focus?.());
  }

  select(kind: 'provider' | 'profile', id: string | undefined): void {
    this.offer[`${kind}Id`] = id;
    this.entries.saveSoon();
    this.showOffer();
  }

  showOffer(): void {
    this.view?.refresh();
    this.#form.requestUpdate();
  }

  showNotice(notice: Notice | undefined): void {
    this.notice = notice;
    this.#form.requestUpdate();
  }

  reset({ offersUndo = false } = {}): void {
    const before = this.entries.capture();
    const redraw = (): void => {
      if (this.view) this.draw();
      this.#noteEdit();
      this.commit();
    };
    const undo = (): void => {
      this.entries.clear();
      this.entries.restore(before);
      redraw();
    };
    this.entries.clear();
    redraw();
    this.entries.flush();
    if (offersUndo && before.entries.length > 0) this.showNotice({ message: 'form.cleared', undo });
  }

  /** Tells the host of the edits so far. */
  commit(): void {
    if (!this.#hasUntoldEdit) return;
    this.#hasUntoldEdit = false;
    emit(this.#form, 'values-change', { values: this.values });
  }

  async settled(): Promise<void> {
    for (;;) {
      const form = this.#form;
      const own = [form, ...(form.shadowRoot?.querySelectorAll<LitElement>('#card > * > *') ?? [])];
      const updates = own.filter((element) => element.isUpdatePending && element.isConnected);
      const waits = [
        ...(this.loader.loading ? [this.loader.loading] : []),
        ...workIn(form),
        ...updates.map((element) => element.updateComplete),
        ...(this.view?.updates ?? []),
      ];
      if (waits.length === 0) return;
      await Promise.allSettled(waits);
    }
  }

  async #act(session: Session, node: FormNode): Promise<void> {
    const { state } = session;
    const [before, clock] = [state.fields.map((field): FieldValue | undefined => field.value), state.clock];
    const failure = await session.runCallback(node);
    if (state !== this.loader.session?.state) return;
    if (failure || this.notice) {
      this.showNotice(failure && { message: 'form.actionFailed', name: labelOf(node), detail: failure.cause });
    }
    this.entries.saveSoon();
    const isUpdated = (field: FormNode, at: number): boolean =>
      field.editedAt <= clock && !isSameValue(field.value, before[at]);
    if (!state.fields.some(isUpdated)) return;
    this.#noteEdit();
    this.commit();
  }

  #noteEdit(): void {
    this.entries.saveSoon();
    // Undoing a reset would now discard this edit.
    if (this.notice?.undo) this.showNotice(undefined);
    this.#hasUntoldEdit = true;
  }

  #open(session: Session, isReload: boolean): void {
    this.entries.fill(session, this.#form.draftKey ?? '', isReload);
    this.draw();
    void trackWork(
      this.#form,
      'render',
      this.view!.complete.then(() => session.checkAssets()),
    );
    emit(this.#form, 'plugin-load', { plugin: session.manifest.plugin });
  }

  #showStatus(): void {
    const { status, session } = this.loader;
    if (status === 'error' || !session) {
      this.view?.dispose();
      this.view = this.notice = undefined;
    }
    this.#form.setAttribute('status', status);
    this.#form.requestUpdate();
  }

  #followContext(): void {
    this.showOffer();
    void trackWork(this.#form, 'render', this.loader.recheckApproval());
  }

  #report(diagnostic: Diagnostic): void {
    this.log.add(diagnostic);
    emit(this.#form, 'plugin-log', diagnostic);
  }
}
