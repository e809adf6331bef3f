import { ContextConsumer } from '@lit/context';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { ReadQueue } from '../../common/read-queue.js';
import type { Adornment, Color } from '../../common/vocabulary.js';
import { formatNumber, parseNumber } from '../../formats/number-text.js';
import { TEXT_AREA } from '../../manifest/components/fields.js';
import {
  checkText,
  DEFAULT_MAX_LENGTH,
  INPUT_TYPES,
  normalizeNumber,
  numberBounds,
  withoutPadding,
  type TextRules,
} from '../../manifest/text-rules.js';
import { asTyped } from '../../manifest/violation.js';
import { baseStyles } from '../../ui/base.styles.js';
import { fieldBox, fieldBoxStyles, fieldNotes } from '../../ui/field-box.js';
import { FieldElement, type FieldRules } from '../../ui/field-element.js';
import { icon } from '../../ui/icon.js';
import { keyword } from '../../ui/keyword.js';
import { lazyView } from '../../ui/lazy-view.js';
import { isSlowToLayOut, shortened } from '../../ui/long-text.js';
import { Replacements } from '../../ui/replacements.js';
import type { DictationField } from '../../ui/speech/dictation.js';
import { speechContext } from '../../ui/speech/speech-context.js';
import { tone, toneStyles } from '../../ui/tone.js';
import { keyboardOf, numberValue } from './input-types.js';
import type { Slider } from './slider.js';
import { textAreaStyles } from './text-area.styles.js';
import { ENOUGH_FOR_FULL_HEIGHT, growsByItself, renderTextControl } from './text-control.js';

const sliderView = lazyView(() => import('./slider.js'));
const dictationView = lazyView(() => import('./dictation-view.js'));

/**
 * @tag assistant-text-area
 * @csspart box - The outline with its label.
 * @csspart control - The native `<input>` or `<textarea>`, or the slider.
 * @csspart value - The number beside a slider.
 * @csspart adornment - The icon or text beside the value.
 * @csspart helper-text - The hint below the field.
 * @csspart counter - The number of characters.
 * @csspart error - The reason why the value is invalid, or why a dictation has failed.
 * @csspart dictate - The button that turns the microphone on, in a form with a transcriber.
 * @csspart recording - The card of a dictation.
 * @csspart transcribe - The button that sends it.
 * @csspart use-finished - The button that takes the finished text after a failure, and does without the rest.
 * @csspart remove - The button that discards it.
 * @csspart progress - The card while it is transcribed.
 * @csspart cancel - The button that ends that.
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

  @property() placeholder = TEXT_AREA.defaults.Placeholder;

  @property({ type: Number }) lines = TEXT_AREA.defaults.Lines;

  @property({ type: Number, attribute: 'max-lines' }) maxLines = TEXT_AREA.defaults.MaxLines;

  @property({ attribute: 'input-type' }) inputType: 'Text' | 'Number' | 'Email' | 'Url' | 'Phone' =
    TEXT_AREA.defaults.InputType;

  @property({ type: Number }) min: number | undefined = TEXT_AREA.defaults.Min;

  @property({ type: Number }) max: number | undefined = TEXT_AREA.defaults.Max;

  @property({ type: Number }) step: number | undefined = TEXT_AREA.defaults.Step;

  @property() appearance = TEXT_AREA.defaults.Appearance;

  #hasOwnValue = false;
  /** What the user has typed or asked to see. It shows whole, however long it is. */
  #wantedText = '';
  /** Laying out a very long text blocks the page for seconds, so one that a script has set waits to be asked for. */
  #isFolded = false;
  /** A number as the user has written it. It shows until they leave the field, or mend it. */
  #typedNumber: string | undefined;
  /** The value, if the user's typing has made it. */
  #typedText: string | undefined;
  readonly #replacements = new Replacements();
  readonly #speech = new ContextConsumer(this, { context: speechContext, subscribe: true });
  /** Its dictation, which belongs to the form's record. */
  #reads: ReadQueue | undefined;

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

  /** @internal */
  protected override get rules(): FieldRules {
    return { check: () => checkText(this.#text, this.#textRules, this.#text === this.#typedText) };
  }

  /** @internal */
  protected override get formValue(): string {
    return withoutPadding(this.#text, this.#textRules.InputType);
  }

  /** @internal */
  protected override get validationError(): string {
    return this.#reads?.isRecordingDue ? this.localize('speech.waiting') : '';
  }

  /** @internal */
  protected override get visibleError(): string {
    // Whoever pastes too much must hear of it at once.
    return super.visibleError || (this.#text.length > this.#maxLength ? this.validationMessage : '');
  }

  protected override willUpdate(): void {
    if (this.#replacements.show(this.#text)) this.#typedText = this.#typedNumber = undefined;
    this.#isFolded = this.#text !== this.#wantedText && isSlowToLayOut(this.#text);
  }

  protected override render(): TemplateResult {
    const side = keyword(this.adornment);
    const adornment = side === 'none' ? undefined : this.#renderAdornment();
    const slider = this.#isNumber && keyword(this.appearance) === 'slider' ? sliderView(this) : undefined;
    const field = this.#dictationField();
    const dictation = field && dictationView(this);
    const dictate = dictation?.renderButton(field!);
    const end = side === 'end' ? adornment : undefined;
    const error = this.visibleError;
    const box = fieldBox({
      label: this.label,
      required: this.required,
      focused: this.focused,
      populated: Boolean(this.#text || this.placeholder || slider),
      disabled: this.effectivelyDisabled,
      invalid: Boolean(error),
      start: end ? undefined : adornment,
      end: dictate ? html`${end}${dictate}` : end,
      control: slider?.renderSlider(this.#slider) ?? this.#renderControl(error),
    });
    const notes = fieldNotes({
      helperText: this.helperText,
      isHelperHidden: this.helperTextOnFocus && !this.focused,
      error,
      counter: this.#counterText,
    });
    return html`${box}${notes}${this.#isFolded ? this.#renderUnfold() : nothing}${dictation?.renderDictation(field!)}`;
  }

  #dictationField(): DictationField | undefined {
    const speech = this.#speech.value;
    if (!speech) return undefined;
    const hasLines = !this.isSingleLine && this.#textRules.InputType === 'Text';
    if (hasLines && !this.#reads) {
      this.#reads = speech.readsOf(this);
      if (this.#reads) this.#reads.onChange = () => this.requestUpdate();
    }
    if (!this.#reads) return undefined;
    return {
      element: this,
      speech,
      reads: this.#reads,
      localize: this.localize.bind(this),
      language: this.locale,
      isEditable: () => !this.effectivelyDisabled && !this.readOnly,
      noteStep: (before, after) => this.#replacements.add(before, after),
    };
  }

  get #text(): string {
    return String(this.value ?? '');
  }

  get #isNumber(): boolean {
    return keyword(this.inputType) === 'number';
  }

  get #textRules(): TextRules {
    const type = keyword(this.inputType);
    return {
      InputType: INPUT_TYPES.find((known) => known.toLowerCase() === type) ?? 'Text',
      Appearance: keyword(this.appearance) === 'slider' ? 'Slider' : 'Field',
      Min: this.min ?? undefined,
      Max: this.max ?? undefined,
      Step: this.step,
      MaxLength: this.maxLength,
      ReadOnly: this.readOnly,
    };
  }

  get #maxLength(): number {
    return this.maxLength > 0 ? this.maxLength : DEFAULT_MAX_LENGTH;
  }

  get #shownText(): string {
    const text = this.#text;
    if (this.#isFolded) return `${text.slice(0, ENOUGH_FOR_FULL_HEIGHT).replace(/\p{Cs}$/u, '')}…`;
    if (!this.#isNumber) return text;
    const { locale } = this;
    // Once the user has left, the field shows how it has read the number.
    if (!this.focused && parseNumber(this.#typedNumber ?? '', locale)) this.#typedNumber = undefined;
    return (
      this.#typedNumber ?? (normalizeNumber(text) ? formatNumber(text.trim(), locale) : asTyped(text, normalizeNumber))
    );
  }

  get #counterText(): string {
    const { length } = this.#text;
    const max = this.counter ?? (this.#maxLength === DEFAULT_MAX_LENGTH ? -1 : this.#maxLength);
    if (max < 0) return '';
    return max > 0 ? `${length} / ${max}` : `${length}`;
  }

  get #slider(): Slider {
    const error = this.visibleError;
    const notes = [this.adornmentText, this.required && this.localize('field.isRequired'), error || this.helperText];
    return {
      name: this.accessibleName,
      description: notes.filter(Boolean).join(' '),
      value: this.#text,
      text: formatNumber(this.#text, this.locale) || this.localize('clock.empty'),
      ...(numberBounds(this.#textRules) as Pick<Slider, 'min' | 'max' | 'step'>),
      disabled: this.effectivelyDisabled || this.readOnly,
      invalid: Boolean(error),
      edit: (value) => this.edit(value),
      commit: () => this.commit(),
    };
  }

  #renderAdornment(): TemplateResult | undefined {
    const content = this.adornmentIcon ? icon(this.adornmentIcon) : shortened(this.adornmentText);
    if (!content) return undefined;
    return html`<span id="adornment" class=${tone(this.adornmentColor)} part="adornment">${content}</span>`;
  }

  #renderControl(error: string): TemplateResult {
    const hasNotes = this.helperText || error || this.#counterText;
    const keyboard = keyboardOf(keyword(this.inputType), this.min, () => this.locale);
    return renderTextControl({
      name: this.accessibleName,
      describedBy: [this.adornmentText && 'adornment', hasNotes && 'notes'].filter(Boolean).join(' '),
      text: this.#shownText,
      printedText: this.#isNumber ? this.#shownText : this.#text,
      placeholder: shortened(this.placeholder),
      isSingleLine: this.isSingleLine || keyboard !== undefined,
      keyboard,
      lines: this.lines,
      maxLines: this.maxLines,
      required: this.required,
      invalid: Boolean(error),
      readOnly: this.readOnly || this.#isFolded,
      disabled: this.effectivelyDisabled,
      onInput: this.#onInput,
      onChange: this.commit,
      onBeforeInput: this.#replacements.hasSteps || this.maxLength > 0 ? this.#onBeforeInput : undefined,
      onKeyDown: this.#replacements.hasSteps ? this.#undoOrRedo : undefined,
    });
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
    const control = event.target as HTMLInputElement;
    const value = this.#isNumber ? numberValue(control.value, this.locale) : control.value;
    this.#typedNumber = this.#isNumber ? control.value : undefined;
    this.#wantedText = this.#typedText = value;
    this.#replacements.edited(value);
    const keepsLabel = Boolean(value && this.value);
    const keepsNotes = !this.#counterText && Math.max(value.length, this.#text.length) <= this.#maxLength;
    this.edit(value, keepsLabel && keepsNotes && (control.localName === 'input' || growsByItself()));
  }

  /** A key stops at the limit, as with `maxlength`. That attribute would also cut a pasted text short without a word. */
  #onBeforeInput(event: InputEvent): void {
    const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
    const isKey =
      event.inputType === 'insertLineBreak' || (event.inputType === 'insertText' && event.data?.length === 1);
    if (isKey && value.length === this.#maxLength && selectionStart === selectionEnd) event.preventDefault();
    this.#undoOrRedo(event);
  }

  #undoOrRedo(event: Event): void {
    const text = this.readOnly ? undefined : this.#replacements.step(event, this.#text);
    if (text === undefined) return;
    event.preventDefault();
    this.#typedNumber = undefined;
    if (this.#typedText !== undefined) this.#typedText = text;
    this.#replacements.edited(text);
    this.edit(text);
    this.commit();
  }
}
