import { LitElement, type PropertyDeclaration, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { FIELD } from '../manifest/define-component.js';
import type { FieldDefinition, FieldValue, Props, Violation } from '../manifest/definition.js';
import { violationOf } from '../manifest/violation.js';
import { afterPress } from './after-press.js';
import { AssistantElement } from './assistant-element.js';
import { submitOnEnter } from './implicit-submission.js';
import { printSubscribers } from './printing.js';

export type FieldRules = Pick<FieldDefinition<unknown>, 'missing' | 'check'>;

const CONTROLS = ':is(input, textarea, button, [tabindex], [part=control]:not(div), afmd-checkbox):not([hidden])';
const FORM_PROPERTIES: readonly unknown[] = ['value', 'name', 'required', 'disabled', 'customError'];

/**
 * A control with a name and a value that takes part in a native `<form>`.
 *
 * @fires {Event} input - The user has changed the value.
 * @fires {Event} change - The user has finished changing the value.
 */
export abstract class FieldElement<Value extends FieldValue> extends AssistantElement {
  static readonly formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  abstract value: Value;

  /** The key of its value in `FormData` and in `values`. */
  @property({ reflect: true, useDefault: true }) name = FIELD.defaults.Name;

  /** The visible name of the field. */
  @property() label = '';

  @property({ type: Boolean }) required = FIELD.defaults.Required;

  /** Keeps the user from changing it. */
  @property({ type: Boolean }) disabled = false;

  /** @internal */
  @state() protected focused = false;
  @state() private formDisabled = false;
  @state() private customError = '';
  @state() private showsError = false;

  #internals: ElementInternals | undefined = this.attachInternals?.();
  #initialValue: Value | undefined;
  #isInvalid = false;
  #skipsRender = false;
  #hasForm = false;
  #isInDocument = false;
  #isEdited = false;

  constructor() {
    super();
    // With `novalidate` unset, a native form reports each invalid control this way when it is submitted.
    this.addEventListener?.('invalid', () => (this.showsError = true));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#isInDocument = this.getRootNode() === this.ownerDocument;
    printSubscribers.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    printSubscribers.delete(this);
  }

  /** The native `<form>` that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals?.form ?? null;
  }

  /** Whether the value will do, as on a native control. */
  get validity(): ValidityState {
    this.#updateValidity();
    return this.#internals!.validity;
  }

  /** Why the value will not do, or `''`. */
  get validationMessage(): string {
    return this.#message;
  }

  /** Whether the value will do. If not, it fires `invalid`. */
  checkValidity(): boolean {
    this.#updateValidity();
    return this.#internals!.checkValidity();
  }

  /** If the field is invalid, shows why below it and takes the focus. */
  reportValidity(): boolean {
    if (this.checkValidity()) return true;
    this.performUpdate();
    this.focus();
    return false;
  }

  /** Makes the field invalid with this message, until it is called with `''`. */
  setCustomValidity(message: string): void {
    this.customError = message;
  }

  /** @internal What it says while it is required and empty, and its check of any other value. */
  protected get rules(): FieldRules {
    return {};
  }

  /** @internal A message of its own, which wins over that of its `rules`. */
  protected get validationError(): string {
    return '';
  }

  /** @internal The error once the user has left the field or tried to submit; not while they are still typing. */
  protected get visibleError(): string {
    return this.showsError ? this.#message : '';
  }

  /** @internal Also true inside a disabled `<fieldset>`. */
  protected get effectivelyDisabled(): boolean {
    return this.disabled || this.formDisabled;
  }

  /** @internal For the control's `aria-label`: a `<label>` outside cannot name a control inside a shadow root. */
  protected get accessibleName(): string {
    if (this.label) return this.label;
    const labels = [...(this.#internals?.labels ?? [])].map((label) => label.textContent?.trim()).join(' ');
    return this.getAttribute('aria-label') || labels || this.name;
  }

  /** @internal What a native form submits. A list gives one entry for each item. */
  protected get formValue(): string | readonly string[] | null {
    return typeof this.value === 'boolean' ? (this.value ? 'on' : null) : this.value;
  }

  /** @internal The properties that bring the entry back when the user returns to the page. */
  protected get restorableState(): object {
    return { value: this.value };
  }

  /** @internal Takes a value from the user. If the control `showsAll` that this changes, nothing is drawn again. */
  protected edit(value: Value, showsAll = false): void {
    this.#isEdited = true;
    this.#skipsRender = showsAll && !this.showsError;
    this.value = value;
    this.#skipsRender = false;
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  /** @internal Ends a series of edits. */
  protected commit(): void {
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#hasForm = form !== null;
    this.#updateForm();
    this.requestUpdate();
  }

  /** @internal The user has come back to the page. */
  formStateRestoreCallback(state: unknown, mode: string): void {
    if (mode !== 'restore' || typeof state !== 'string') return;
    this.#initialValue ??= this.value;
    this.#isEdited = true;
    Object.assign(this, JSON.parse(state));
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.formDisabled = disabled;
  }

  /** @internal */
  formResetCallback(): void {
    this.#isEdited = false;
    if (this.#initialValue !== undefined) this.value = this.#initialValue;
    this.hideError();
  }

  /** @internal Takes the message away until the user next leaves the field or submits. */
  hideError(): void {
    this.showsError = false;
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, oldValue?: unknown, options?: PropertyDeclaration): void {
    if (!(#skipsRender in this && this.#skipsRender)) super.requestUpdate(name, oldValue, options);
    // Lit also calls this during construction.
    if (!(#isEdited in this) || !FORM_PROPERTIES.includes(name)) return;
    if (name === 'disabled' && this.#hasForm) this.toggleAttribute('disabled', Boolean(this.disabled));
    this.#updateForm();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Hosts hear the element's own events, once each, and not those of the controls inside it.
    for (const type of ['input', 'change']) root.addEventListener(type, (event) => event.stopPropagation());
    root.addEventListener('focusin', () => (this.focused = true));
    root.addEventListener('focusout', (event) => {
      if (root.contains((event as FocusEvent).relatedTarget as Node | null)) return;
      this.focused = false;
      afterPress(() => (this.showsError = this.#message !== ''));
    });
    return root;
  }

  protected override update(changed: PropertyValues): void {
    if (!this.hasUpdated) this.#initialValue ??= this.value;
    if (this.#hasForm) this.renderRoot.addEventListener('keydown', submitOnEnter);
    // Once it is mended, the next fault waits until the user has finished too.
    if (this.showsError && !this.#message) this.showsError = false;
    // Lit reflects after rendering, too late for the `formDisabledCallback` that this causes.
    if (changed.has('disabled')) this.toggleAttribute('disabled', Boolean(this.disabled));
    super.update(changed);
    this.#updateValidity();
  }

  /** Apart from `validationMessage`, which the profile selection overrides with its prop of that name. */
  get #message(): string {
    if (this.effectivelyDisabled) return '';
    const own = this.customError || this.validationError;
    if (own) return own;
    const violation = this.#violation;
    return violation ? this.localize(violation.message, violation.parameters) : '';
  }

  get #violation(): Violation | undefined {
    const field = this.rules as FieldDefinition<unknown>;
    return violationOf({ field, defaults: {} as Props }, this.value ?? '', { Required: this.required });
  }

  /** As with a native control, a form has each change at once, and the browser keeps an entry for the way back. */
  #updateForm(): void {
    if (!this.#hasForm && !this.#isInDocument) return;
    const name = this.name ?? '';
    if (name !== (this.getAttribute('name') ?? '')) this.setAttribute('name', name);
    const isKept = this.#isEdited && (this.getAttribute('autocomplete') ?? this.form?.autocomplete) !== 'off';
    const state = isKept ? JSON.stringify(this.restorableState) : null;
    this.#internals!.setFormValue(asFormData(name, this.formValue ?? null), state);
    this.#updateValidity();
  }

  #updateValidity(): void {
    const error = this.#message;
    if (!error && !this.#isInvalid) return;
    this.#isInvalid = error !== '';
    const anchor = this.renderRoot?.querySelector<HTMLElement>(CONTROLS) ?? undefined;
    const flag = this.#violation?.flag;
    const flags = { ...(flag && { [flag]: true }), customError: Boolean(this.customError) || !flag };
    this.#internals?.setValidity(error ? flags : {}, error, anchor);
  }
}

function asFormData(name: string, value: string | readonly string[] | null): FormData | string | null {
  if (typeof value !== 'object' || value === null) return value;
  const data = new FormData();
  if (name) for (const entry of value) data.append(name, entry);
  return data;
}
