import { LitElement, type PropertyDeclaration, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { FIELD } from '../manifest/define-component.js';
import type { FieldValue } from '../manifest/definition.js';
import { afterPress } from './after-press.js';
import { AssistantElement } from './assistant-element.js';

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

  /** Keeps the user from changing it. */
  @property({ type: Boolean }) disabled = false;

  /** @internal */
  @state() protected focused = false;
  @state() private formDisabled = false;
  @state() private customError = '';
  @state() private showsError = false;

  #internals: ElementInternals | undefined = this.attachInternals?.();
  #initialValue: Value | undefined;
  #reportedError = '';
  #skipsRender = false;
  #hasForm = false;

  constructor() {
    super();
    // With `novalidate` unset, a native form reports each invalid control this way when it is submitted.
    this.addEventListener?.('invalid', () => (this.showsError = true));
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
    return this.customError || this.validationError;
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

  /** @internal Why the value will not do, or nothing. */
  protected get validationError(): string {
    return '';
  }

  /** @internal The error once the user has left the field or tried to submit; not while they are still typing. */
  protected get visibleError(): string {
    return this.showsError ? this.customError || this.validationError : '';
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

  /** @internal Takes a value from the user. If the control `showsAll` that this changes, nothing is drawn again. */
  protected edit(value: Value, showsAll = false): void {
    this.#skipsRender = showsAll;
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
    this.#updateFormValue();
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.formDisabled = disabled;
  }

  /** @internal */
  formResetCallback(): void {
    if (this.#initialValue !== undefined) this.value = this.#initialValue;
    this.showsError = false;
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, oldValue?: unknown, options?: PropertyDeclaration): void {
    if (!(#skipsRender in this && this.#skipsRender)) super.requestUpdate(name, oldValue, options);
    // Like a native control's, the new value is in `FormData` at once. Lit also calls this during construction.
    if ((name === 'value' || name === 'name') && #hasForm in this) this.#updateFormValue();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Hosts hear the element's own events, once each, and not those of the controls inside it.
    for (const type of ['input', 'change']) root.addEventListener(type, (event) => event.stopPropagation());
    root.addEventListener('focusin', () => (this.focused = true));
    root.addEventListener('focusout', (event) => {
      if (root.contains((event as FocusEvent).relatedTarget as Node | null)) return;
      this.focused = false;
      afterPress(() => (this.showsError = (this.customError || this.validationError) !== ''));
    });
    return root;
  }

  protected override update(changed: PropertyValues): void {
    if (!this.hasUpdated) this.#initialValue = this.value;
    // Lit reflects after rendering, too late for the `formDisabledCallback` that this causes.
    if (changed.has('disabled')) this.toggleAttribute('disabled', Boolean(this.disabled));
    super.update(changed);
    this.#updateValidity();
  }

  #updateFormValue(): void {
    if (!this.#hasForm) return;
    const value = this.formValue ?? null;
    if (typeof value !== 'object' || value === null) return this.#internals!.setFormValue(value);
    const data = new FormData();
    if (this.name) for (const entry of value) data.append(this.name, entry);
    this.#internals!.setFormValue(data);
  }

  #updateValidity(): void {
    const error = this.customError || this.validationError;
    if (error === this.#reportedError) return;
    this.#reportedError = error;
    const control = this.renderRoot?.querySelector<HTMLElement>('input, textarea, button, [tabindex]') ?? undefined;
    this.#internals?.setValidity(error ? { customError: true } : {}, error, control);
  }
}
