import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Color, Placement } from '../../common/vocabulary.js';
import { SWITCH } from '../../manifest/components/fields.js';
import { baseStyles } from '../../ui/base.styles.js';
import { fieldBox, fieldBoxStyles, fieldNotes, shownLabel } from '../../ui/field-box.js';
import { FieldElement, type FieldRules } from '../../ui/field-element.js';
import { icon } from '../../ui/icon.js';
import { keyword } from '../../ui/keyword.js';
import { longText } from '../../ui/long-text.js';
import { tone, toneStyles } from '../../ui/tone.js';
import { switchStyles } from './switch.styles.js';

/**
 * @tag assistant-switch
 * @csspart box - The outline with its label.
 * @csspart control - The track.
 * @csspart thumb - The knob on the track.
 * @csspart state - The text for on or off.
 * @csspart error - The reason why the value is invalid.
 */
export class AssistantSwitch extends FieldElement<boolean> {
  static override styles = [baseStyles, toneStyles, fieldBoxStyles, switchStyles];

  /** Whether it is on. A native form then submits `on`. */
  @property({ type: Boolean }) value = SWITCH.defaults.Value;

  @property({ attribute: 'label-on' }) labelOn = SWITCH.defaults.LabelOn;

  @property({ attribute: 'label-off' }) labelOff = SWITCH.defaults.LabelOff;

  @property({ attribute: 'label-placement' }) labelPlacement: Placement = SWITCH.defaults.LabelPlacement;

  @property() icon = SWITCH.defaults.Icon;

  @property({ attribute: 'icon-color' }) iconColor: Color = SWITCH.defaults.IconColor;

  @property({ attribute: 'checked-color' }) checkedColor: Color = SWITCH.defaults.CheckedColor;

  @property({ attribute: 'unchecked-color' }) uncheckedColor: Color = SWITCH.defaults.UncheckedColor;

  constructor() {
    super();
    // A host's `<label>` and `click()` reach the element itself, not the control inside.
    this.addEventListener?.('click', (event) => event.composedPath()[0] === this && this.#toggle());
  }

  /** @internal */
  protected override get rules(): FieldRules {
    return { missing: 'field.requiredSwitch' };
  }

  /** @internal */
  protected override get formValue(): string | null {
    return this.value ? 'on' : null;
  }

  protected override render(): TemplateResult {
    const control = this.#renderControl();
    const body = this.label
      ? fieldBox({
          label: this.label,
          required: this.required,
          focused: this.focused,
          populated: true,
          disabled: this.effectivelyDisabled,
          invalid: Boolean(this.visibleError),
          control,
        })
      : html`<div class="bare">${control}</div>`;
    return html`${body}${fieldNotes({ error: this.visibleError })}`;
  }

  #renderControl(): TemplateResult {
    const ownText = this.value ? this.labelOn : this.labelOff;
    const needsText = this.label && !this.labelOn && !this.labelOff;
    const text = needsText ? this.localize(this.value ? 'switch.on' : 'switch.off') : ownText;
    const { accessibleName } = this;
    const isNamedByText = ownText && !this.label && accessibleName === this.name;
    const describedBy = [ownText && !isNamedByText && 'state', this.visibleError && 'notes'].filter(Boolean).join(' ');
    return html`<label class=${keyword(this.labelPlacement)} aria-disabled=${this.effectivelyDisabled || nothing}>
      <button
        type="button"
        role="switch"
        part="control"
        class=${tone((this.value ? this.checkedColor : this.uncheckedColor) || 'Inherit')}
        aria-checked=${Boolean(this.value)}
        aria-label=${isNamedByText ? ownText : accessibleName || this.labelOn || this.labelOff}
        aria-describedby=${describedBy || nothing}
        aria-required=${this.required || nothing}
        aria-invalid=${this.visibleError ? 'true' : nothing}
        ?disabled=${this.effectivelyDisabled}
        @click=${this.#toggle}
      >
        <span class="thumb" part="thumb" data-ripple>${this.icon ? this.#renderIcon() : nothing}</span>
      </button>
      <span id="state" part="state" aria-hidden="true" ?hidden=${!text}
        >${longText(shownLabel(text, this.required && !this.label))}</span
      >
    </label>`;
  }

  #renderIcon(): TemplateResult {
    return html`<span class="glyph ${tone(this.iconColor || 'Inherit')}">${icon(this.icon)}</span>`;
  }

  #toggle(): void {
    if (this.effectivelyDisabled) return;
    this.edit(!this.value);
    this.commit();
  }
}
