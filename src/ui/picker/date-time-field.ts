import { property } from 'lit/decorators.js';
import { DATE_PICKER } from '../../manifest/components/pickers.js';
import { checkPickerText, pickerBounds, type PickerKind } from '../../manifest/picker-rules.js';
import type { FieldRules } from '../field-element.js';
import type { Bounds } from './panel-link.js';
import { PickerElement } from './picker-element.js';
import { regionalLocale } from './regional-locale.js';

/** A picker whose value is written in a .NET format. */
export abstract class DateTimeField extends PickerElement {
  @property({ attribute: 'helper-text' }) helperText = DATE_PICKER.defaults.HelperText;

  @property() min = DATE_PICKER.defaults.Min;

  @property() max = DATE_PICKER.defaults.Max;

  /** @internal */
  protected abstract readonly valueKind: PickerKind;

  /** @internal */
  protected abstract readInLocale(text: string, format: string, locale: string): string | undefined;

  /** @internal */
  protected override readTyped(text: string): string | undefined {
    return this.readInLocale(text, this.format, regionalLocale(this.locale));
  }

  /** @internal */
  protected override get rules(): FieldRules {
    return { check: (value) => checkPickerText(this.valueKind, value as string, this.format, this.#limits) };
  }

  /** @internal */
  protected get bounds(): Bounds {
    return pickerBounds(this.valueKind, this.#limits);
  }

  get #limits(): { Min: string; Max: string } {
    return { Min: this.min ?? '', Max: this.max ?? '' };
  }
}
