import { property } from 'lit/decorators.js';
import { formatDate } from '../../formats/date-format.js';
import { DATE_PICKER } from '../../manifest/components/pickers.js';
import type { MessageId } from '../localize.js';
import { PickerElement } from './picker-element.js';

/** A picker whose value is written in a .NET format. */
export abstract class DateTimeField extends PickerElement {
  @property({ attribute: 'helper-text' }) helperText = DATE_PICKER.defaults.HelperText;

  /** @internal Says `word` with the format and an example of it. */
  protected explainFormat(message: MessageId): string {
    const year = new Date().getFullYear();
    const sample = { year, month: 12, day: 31, hour: 14, minute: 30, second: 0, millisecond: 0 };
    return this.localize(message, { format: this.format, example: formatDate(sample, this.format) });
  }
}
