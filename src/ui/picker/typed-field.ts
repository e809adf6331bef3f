import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { asTyped, asUnreadable } from '../../manifest/violation.js';
import { FieldElement } from '../field-element.js';
import { shortened } from '../long-text.js';
import { Replacements } from '../replacements.js';

/** A field whose text is read in a format. What the user types is left as it is until they have finished. */
export abstract class TypedField extends FieldElement<string> {
  /** As it was given, since the format may be set after it. */
  #text: string | undefined;
  /** The format in which the text was last shown. */
  #textFormat: string | undefined;
  /** What stands in each input, while that may differ from the value. */
  #typed: string[] | undefined;
  #isEdited = false;
  #replacements = new Replacements();

  /** The text in the picker's own format. Text that cannot be read stays as it is, and makes the field invalid. */
  @property()
  get value(): string {
    return this.#reading ?? this.#text!;
  }

  set value(value: string) {
    const text = String(value ?? '');
    // A host that echoes each value back must not disturb the typing.
    if (this.#typed && text === this.value) return;
    this.#text = text;
    this.#textFormat = this.#typed = undefined;
  }

  /** @internal */
  protected abstract get format(): string;

  /** @internal The text in the format, or undefined where it cannot be read. */
  protected abstract reformat(text: string, format: string, earlierFormat?: string): string | undefined;

  /** @internal The value until one is set. */
  protected get defaultValue(): string {
    return '';
  }

  /** @internal The value for text that a person typed, or undefined where it cannot be read. */
  protected readTyped(text: string): string | undefined {
    return this.#read(text);
  }

  /** @internal What each input shows. */
  protected get texts(): string[] {
    return this.#typed ?? this.split(asTyped(this.value, this.#read));
  }

  /** @internal */
  protected split(value: string): string[] {
    return [value];
  }

  /** @internal The one text that the inputs make together. */
  protected join(texts: string[]): string {
    return texts.join('');
  }

  /** @internal */
  protected override edit(value: string): void {
    this.#isEdited = true;
    this.#replacements.edited(value);
    super.edit(value);
  }

  /** @internal Takes a value that the user did not type. */
  protected pick(value: string): void {
    this.#typed = undefined;
    this.requestUpdate();
    if (value !== this.value) this.edit(value);
  }

  /** @internal */
  protected override commit(): void {
    if (!this.#isEdited) return;
    this.#isEdited = false;
    super.commit();
  }

  /** @internal Takes back the edits since the value was `value`. */
  protected revert(value: string): void {
    if (this.#isEdited) this.pick(value);
    this.#isEdited = false;
  }

  /** @internal Gives text that was refused another try. */
  protected readAgain(): void {
    if (!this.#typed || this.#reading !== undefined) return;
    const index = Math.max(this.#typed.findIndex(Boolean), 0);
    this.#type(index, this.#typed[index]!);
    if (!this.focused) this.commit();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.#textFormat !== this.format) {
      if (this.#textFormat !== undefined) {
        this.#typed = undefined;
        // Earlier values are in the earlier format, and could now mean other dates.
        this.#replacements = new Replacements();
      }
      this.#text &&= this.value;
      this.#textFormat = this.format;
    }
    this.#replacements.show(this.value);
    if (!this.focused) this.#tidy();
    // The value also follows the format and the default, and a native form must hear of that.
    this.requestUpdate('value');
  }

  /** @internal */
  protected renderInput(index: number, name: string, placeholder: string, hasNotes: boolean): TemplateResult {
    return html`<input
      part="control"
      size="11"
      autocomplete="off"
      spellcheck="false"
      aria-label=${name}
      aria-describedby=${hasNotes ? 'notes' : nothing}
      aria-required=${this.required || nothing}
      aria-invalid=${this.visibleError ? 'true' : nothing}
      placeholder=${shortened(placeholder || this.format)}
      ?disabled=${this.effectivelyDisabled}
      .value=${live(this.texts[index] ?? '')}
      @input=${(event: Event) => this.#type(index, (event.target as HTMLInputElement).value)}
      @change=${this.commit}
      @keydown=${this.#onKeyDown}
    />`;
  }

  get #reading(): string | undefined {
    const earlierFormat = this.#textFormat === this.format ? undefined : this.#textFormat;
    return this.reformat(this.#text ?? this.defaultValue, this.format, earlierFormat);
  }

  readonly #read = (text: string): string | undefined => this.reformat(text, this.format);

  #type(index: number, text: string): void {
    this.#typed = this.texts.with(index, text);
    const joined = this.join(this.#typed);
    // A whole value, pasted into one of several inputs, stands for itself.
    const whole = this.#typed.length > 1 ? this.readTyped(text) : undefined;
    // The form reads a value as a program's text, perhaps with day and month the other way round.
    this.#text = whole ?? this.readTyped(joined) ?? asUnreadable(joined, this.#read);
    this.requestUpdate();
    this.edit(this.value);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const restored = this.#replacements.step(event, this.value);
    if (restored !== undefined) {
      event.preventDefault();
      this.pick(restored);
    } else if (event.key !== 'Enter' || event.isComposing) return;
    this.#tidy();
    this.requestUpdate();
    this.commit();
  }

  #tidy(): void {
    if (this.#typed && this.#reading !== undefined) this.#typed = undefined;
  }
}
