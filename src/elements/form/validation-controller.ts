import type { ReactiveElement } from 'lit';
import type { ValidationError } from '../../form/validation.js';
import type { FormEvent } from '../../form/form-api.js';
import type { FormModel } from '../../form/form-model.js';
import type { FormNode } from '../../form/form-node.js';
import type { Translator } from '../../manifest/translator.js';
import type { Localize } from '../../ui/localize.js';
import { labelOf } from './component-element.js';
import type { Notice } from './form-templates.js';
import type { FormView } from './form-view.js';
import type { NoticeController } from './notice-controller.js';

export interface ValidationOptions {
  readonly notices: NoticeController;
  readonly localize: Localize;
  translator(): Translator;
  view(): FormView | undefined;
}

/** A message that the form has put on an element, and the value that it is about. */
interface Mark {
  readonly element: Partial<HTMLInputElement>;
  readonly shown: unknown;
  error: ValidationError;
}

const joined = (notices: readonly Notice[]): Notice | undefined =>
  notices[0] && { ...notices[0], texts: notices.flatMap(({ texts }) => texts ?? []) };

/** Tells the user why a submit was blocked, and takes each message back once it is mended. */
export class ValidationController {
  /** How many fields the last submit found faulty, until the user goes on. */
  count = 0;
  readonly #host: ReactiveElement;
  readonly #model: FormModel;
  readonly #options: ValidationOptions;
  readonly #marks = new Map<FormNode, Mark>();
  #notice: Notice | undefined;
  #isRecheckDue = false;

  constructor(host: ReactiveElement, model: FormModel, options: ValidationOptions) {
    this.#host = host;
    this.#model = model;
    this.#options = options;
    host.addController(this);
    model.subscribe((event) => this.#handleEvent(event));
  }

  /** The language may have changed. */
  hostUpdated(): void {
    for (const mark of this.#marks.values()) this.#reword(mark);
  }

  #reword({ element, error }: Mark): void {
    const message = this.#messageOf(error) ?? '';
    if (element.validationMessage !== message) element.setCustomValidity!(message);
  }

  #handleEvent(event: FormEvent): void {
    const model = this.#model;
    const { type } = event;
    if (this.count && (type === 'edit' || type === 'change')) {
      this.count = 0;
      this.#host.requestUpdate();
    }
    if (type === 'blocked') void model.work.track('render', this.#show(event.errors));
    if (type === 'prompt-ready' || type === 'step') this.#keepOnly([]);
    if (type === 'edit') for (const [node, { shown }] of this.#marks) if (node.shown !== shown) this.#unmark(node);
    if (type === 'node' && (event.change.hasNewValue || event.change.hasNewRows)) this.#unmark(event.change.node);
    const isSetByHost = type === 'node' && event.change.hasNewValue && event.change.node.setBy === 'host';
    if (
      (type === 'values-change' || isSetByHost) &&
      (this.#marks.size > 0 || this.#notice) &&
      !model.actions.isSubmitting
    ) {
      void model.work.track('render', this.#recheck());
    }
  }

  /** A check across fields can be mended at another field than the one that shows its message. */
  async #recheck(): Promise<void> {
    if (this.#isRecheckDue) return;
    // A host sets many values at once.
    this.#isRecheckDue = true;
    await Promise.resolve();
    this.#isRecheckDue = false;
    const errors = await this.#model.actions.revalidate();
    if (errors) this.#keepOnly(errors);
  }

  async #show(errors: readonly ValidationError[]): Promise<void> {
    await this.#host.updateComplete;
    this.#keepOnly([]);
    const view = this.#options.view();
    const atFields = errors.filter(({ node }) => node && view?.state.nodes.includes(node));
    const elements = (await view?.elementsOf(atFields.map(({ node }) => node!))) ?? [];
    const notices = errors.filter(({ node }) => !node).map((error) => this.#noticeOf(error));
    atFields.forEach((error, at) => {
      // A host's own element may know nothing of validity.
      if (!this.#mark(error, elements[at] ?? {})) notices.push(this.#noticeOf(error));
    });
    this.#notice = joined(notices);
    if (this.#notice) this.#options.notices.show(this.#notice);
    if (!atFields[0]) return;
    this.count = atFields.length;
    this.#host.requestUpdate();
    const first = await view!.reveal(atFields[0].node!);
    if (first?.reportValidity?.() !== false) first?.focus?.();
  }

  /** Whether the element now shows the error. Ours know their own rules, and show them when they are checked. */
  #mark(error: ValidationError, element: Mark['element']): boolean {
    if (!error.text && element.checkValidity?.() === false) return true;
    const message = this.#messageOf(error);
    if (!message || !element.setCustomValidity) return false;
    element.setCustomValidity(message);
    this.#marks.set(error.node!, { element, shown: error.node!.shown, error });
    return element.checkValidity?.() === false;
  }

  #unmark(node: FormNode): void {
    this.#marks.get(node)?.element.setCustomValidity?.('');
    this.#marks.delete(node);
  }

  /** A message that stays gets its present wording, since it may quote a value. */
  #keepOnly(errors: readonly ValidationError[]): void {
    const byNode = new Map(errors.map((error) => [error.node, error]));
    for (const [node, mark] of this.#marks) {
      if (byNode.has(node)) this.#reword(Object.assign(mark, { error: byNode.get(node) }));
      else this.#unmark(node);
    }
    const { notices } = this.#options;
    const isShown = this.#notice && notices.notice === this.#notice;
    this.#notice = isShown ? joined(errors.flatMap((error) => (error.node ? [] : this.#noticeOf(error)))) : undefined;
    if (isShown) notices.show(this.#notice);
  }

  #messageOf({ text, violation }: ValidationError): string | undefined {
    const { translator, localize } = this.#options;
    return text ? translator().text(text) : violation && localize(violation.message, violation.parameters);
  }

  #noticeOf(error: ValidationError): Notice {
    const { node, text, cause } = error;
    if (node)
      return { message: 'form.blocked', name: labelOf(node), texts: [text ?? this.#messageOf(error) ?? []].flat() };
    return text ? { texts: [text] } : { message: 'form.checkFailed', detail: cause };
  }
}
