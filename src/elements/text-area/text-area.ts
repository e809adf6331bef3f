import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { LIMITS } from '../../common/limits.js';
import type { Adornment, Color } from '../../common/vocabulary.js';
import { TEXT_AREA } from '../../manifest/components/fields.js';
import { baseStyles } from '../../ui/base.styles.js';
import { fieldBox, fieldBoxStyles, fieldNotes } from '../../ui/field-box.js';
import { FieldElement } from '../../ui/field-element.js';
import { icon } from '../../ui/icon.js';
import { keyword } from '../../ui/keyword.js';
import { tone, toneStyles } from '../../ui/tone.js';
import { textAreaStyles } from './text-area.styles.js';

const DEFAULT_MAX_LENGTH = 524_288;
const ENOUGH_FOR_FULL_HEIGHT = 5000;

const growsByItself = (): boolean => CSS.supports('field-sizing', 'content');

/**
 * @tag assistant-text-area
 * @csspart box - The outline with its label.
 * @csspart control - The native `<input>` or `<textarea>`.
 * @csspart adornment - The icon or text beside the value.
 * @csspart helper-text - The hint below the field.
 * @csspart counter - The number of characters.
 * @csspart error - The reason why the value is invalid.
 */
export class AssistantTextArea extends FieldElement<string> {
  static override styles = [baseStyles, toneStyles, fieldBoxStyles, textAreaStyles];

  /** The text. */
  @property() value = '';

  @property({ attribute: 'prefill-text' }) prefillText = TEXT_AREA.defaults.PrefillText;

  @property({ attribute: 'helper-text' }) helperText = TEXT_AREA.defaults.HelperText;

  @property({ type: Boolean, attribute: 'helper-text-on-focus' }) helperTextOnFocus =
    TEXT_AREA.defaults.HelperTextOnFocus;

  @property() adornment: Adornment = TEXT_AREA.defaults.Adornment;

  @property({ attribute: 'adornment-icon' }) adornmentIcon = TEXT_AREA.defaults.AdornmentIcon;

  @property({ attribute: 'adornment-text' }) adornmentText = TEXT_AREA.defaults.AdornmentText;

  @property({ attribute: 'adornment-color' }) adornmentColor: Color = TEXT_AREA.defaults.AdornmentColor;

  @property({ type: Number }) counter: number | undefined = TEXT_AREA.defaults.Counter;

  @property({ type: Number, attribute: 'max-length' }) maxLength = TEXT_AREA.defaults.MaxLength;

  @property({ type: Boolean, attribute: 'is-immediate' }) isImmediate = TEXT_AREA.defaults.IsImmediate;

  @property({ type: Boolean, attribute: 'is-single-line' }) isSingleLine = TEXT_AREA.defaults.IsSingleLine;

  @property({ type: Boolean, attribute: 'read-only' }) readOnly = TEXT_AREA.defaults.ReadOnly;

  #hasOwnValue = false;
  /** What the user has typed or asked to see. It shows whole, however long it is. */
  #wantedText = '';

  /** @internal */
  override requestUpdate(...change: Parameters<FieldElement<string>['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (!(#hasOwnValue in this)) return;
    // As with a native control's default value, the prefill shows until someone sets a value.
    if (change[0] === 'value') this.#hasOwnValue = true;
    else if (change[0] === 'prefillText' && !this.#hasOwnValue) {
      this.value = this.prefillText ?? '';
      this.#hasOwnValue = false;
    }
  }

  protected override render(): TemplateResult {
    const side = keyword(this.adornment);
    const adornment = side === 'none' ? undefined : this.#renderAdornment();
    const box = fieldBox({
      label: this.label,
      focused: this.focused,
      populated: Boolean(this.value),
      disabled: this.effectivelyDisabled,
      invalid: Boolean(this.visibleError),
      [side === 'end' ? 'end' : 'start']: adornment,
      control: this.#renderControl(),
    });
    const notes = fieldNotes({
      helperText: this.helperText,
      isHelperHidden: this.helperTextOnFocus && !this.focused,
      error: this.visibleError,
      counter: this.#counterText,
    });
    return html`${box}${notes}${this.#isFolded ? this.#renderUnfold() : nothing}`;
  }

  get #text(): string {
    return String(this.value ?? '');
  }

  /** Laying out a very long text blocks the page for seconds, so one that a script has set waits to be asked for. */
  get #isFolded(): boolean {
    return this.#text.length > LIMITS.shownText && this.#text !== this.#wantedText;
  }

  get #shownText(): string {
    return this.#isFolded ? `${this.#text.slice(0, ENOUGH_FOR_FULL_HEIGHT).replace(/\p{Cs}$/u, '')}…` : this.#text;
  }

  get #counterText(): string {
    const { length } = this.#text;
    const max = this.counter ?? (this.maxLength > 0 && this.maxLength !== DEFAULT_MAX_LENGTH ? this.maxLength : -1);
    if (max < 0) return '';
    return max > 0 ? `${length} / ${max}` : `${length}`;
  }

  #renderAdornment(): TemplateResult | undefined {
    const content = this.adornmentIcon ? icon(this.adornmentIcon) : this.adornmentText;
    if (!content) return undefined;
    return html`<span id="adornment" class=${tone(this.adornmentColor)} part="adornment">${content}</span>`;
  }

  #renderControl(): TemplateResult {
    const maxLength = this.maxLength > 0 ? this.maxLength : DEFAULT_MAX_LENGTH;
    const invalid = this.visibleError ? 'true' : nothing;
    const describedBy =
      [this.adornmentText && 'adornment', (this.helperText || this.visibleError || this.#counterText) && 'notes']
        .filter(Boolean)
        .join(' ') || nothing;
    if (this.isSingleLine) {
      // An input would drop line ends and so join the words on both sides.
      return html`<input
        part="control"
        aria-label=${this.accessibleName}
        aria-describedby=${describedBy}
        aria-invalid=${invalid}
        maxlength=${maxLength}
        ?readonly=${this.readOnly || this.#isFolded}
        ?disabled=${this.effectivelyDisabled}
        .value=${live(this.#shownText.replace(/\r\n?|\n/g, ' '))}
        @input=${this.#onInput}
        @change=${this.commit}
        @keydown=${this.form ? this.#submitOnEnter : nothing}
      />`;
    }
    return html`<textarea
        part="control"
        rows="6"
        aria-label=${this.accessibleName}
        aria-describedby=${describedBy}
        aria-invalid=${invalid}
        maxlength=${maxLength}
        ?readonly=${this.readOnly || this.#isFolded}
        ?disabled=${this.effectivelyDisabled}
        .value=${live(this.#shownText.replace(/\r\n?/g, '\n'))}
        @input=${this.#onInput}
        @change=${this.commit}
      ></textarea
      >${this.#renderSizer()}`;
  }

  #renderUnfold(): TemplateResult {
    const unfold = (): void => {
      this.#wantedText = this.#text;
      this.requestUpdate();
      this.renderRoot.querySelector<HTMLElement>('[part=control]')!.focus();
    };
    const text = this.localize('textArea.showAll', { count: this.#text.length });
    return html`<button id="unfold" type="button" @click=${unfold}>${text}</button>`;
  }

  #onInput(event: Event): void {
    event.stopPropagation();
    const { value } = event.target as HTMLInputElement;
    this.#wantedText = value;
    const keepsLabel = Boolean(value && this.value);
    this.edit(value, keepsLabel && !this.#counterText && (this.isSingleLine || growsByItself()));
  }

  /** As a native input does. The one in the shadow root does not know the page's form. */
  #submitOnEnter(event: KeyboardEvent): void {
    const { form } = this;
    if (!form || event.key !== 'Enter' || event.isComposing) return;
    // By then the page has had its chance to prevent it, and `change` has fired.
    setTimeout(() => {
      if (event.defaultPrevented) return;
      const submitter = [...form.elements].find((control) => (control as HTMLButtonElement).type === 'submit');
      (submitter as HTMLElement | undefined)?.click();
    });
  }

  /** For browsers without `field-sizing`: an unseen copy of the text, which stretches the control beside it. */
  #renderSizer(): TemplateResult | typeof nothing {
    if (!this.#text || growsByItself()) return nothing;
    return html`<div class="sizer" data-text=${this.#text.slice(0, ENOUGH_FOR_FULL_HEIGHT)}></div>`;
  }
}
