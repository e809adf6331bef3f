import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { DATE_PICKER } from '../../manifest/components/pickers.js';
import { checkPickerText, pickerBounds, type PickerKind } from '../../manifest/picker-rules.js';
import type { FieldRules } from '../field-element.js';
import { trackWork } from '../work.js';
import type { Bounds } from './panel-link.js';
import { PickerElement } from './picker-element.js';
import type * as TypedReading from './typed-reading.js';

/** No paint needs it, so it loads on demand. */
let typedReading: typeof TypedReading | undefined;

/** A picker whose value is written in a .NET format. */
export abstract class DateTimeField extends PickerElement {
  @property({ attribute: 'helper-text' }) helperText = DATE_PICKER.defaults.HelperText;

  @property() min = DATE_PICKER.defaults.Min;

  @property() max = DATE_PICKER.defaults.Max;

  /** @internal */
  protected abstract readonly valueKind: PickerKind;

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    // That is on the first update, and on entering the field after a failed download.
    if (!typedReading && changed.has('focused')) void trackWork(this, 'render', this.#loadReading());
  }

  /** @internal */
  protected override readTyped(text: string): string | undefined {
    if (typedReading) return typedReading.readInLocale(this.valueKind, text, this.format, this.locale);
    // Any other spelling might mean something else in the user's language.
    return super.readTyped(text) === text ? text : undefined;
  }

  /** @internal */
  protected override get rules(): FieldRules {
    return { check: (value) => checkPickerText(this.valueKind, value as string, this.format, this.#limits) };
  }

  /** @internal */
  protected get bounds(): Bounds {
    return pickerBounds(this.valueKind, this.#limits);
  }

  async #loadReading(): Promise<void> {
    typedReading = await import('./typed-reading.js').catch(() => typedReading);
    if (typedReading) this.readAgain();
  }

  get #limits(): { Min: string; Max: string } {
    return { Min: this.min ?? '', Max: this.max ?? '' };
  }
}
