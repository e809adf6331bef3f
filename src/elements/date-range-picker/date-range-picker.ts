import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import {
  RANGE_SEPARATOR,
  normalizeDateRange,
  readDateRange,
  usableDateFormat,
  writePickerValue,
} from '../../formats/picker-values.js';
import { DATE_RANGE_PICKER } from '../../manifest/components/pickers.js';
import { DateRange } from '../../ui/generated/glyphs.js';
import { DateTimeField } from '../../ui/picker/date-time-field.js';
import type { PanelLink } from '../../ui/picker/panel-link.js';
import type { PickerKind } from '../../ui/picker/picker-element.js';
import { rem } from '../../ui/theme.js';

/**
 * A start and an end date, typed or picked from a calendar. Its value is `<start> - <end>`.
 *
 * @tag assistant-date-range-picker
 * @csspart box - The outline with its label.
 * @csspart control - Each of the two native `<input>` elements.
 * @csspart toggle - The button that opens the panel.
 * @csspart panel - The surface that holds the calendar.
 * @csspart helper-text - The hint below the field.
 * @csspart error - The reason why the value is invalid.
 */
export class AssistantDateRangePicker extends DateTimeField {
  static override styles = [
    ...DateTimeField.styles,
    css`
      :host::before {
        grid-template-columns: minmax(0, ${rem(19)});
      }
    `,
  ];

  @property({ attribute: 'placeholder-start' }) placeholderStart = DATE_RANGE_PICKER.defaults.PlaceholderStart;

  @property({ attribute: 'placeholder-end' }) placeholderEnd = DATE_RANGE_PICKER.defaults.PlaceholderEnd;

  @property({ attribute: 'date-format' }) dateFormat = DATE_RANGE_PICKER.defaults.DateFormat;

  /** @internal */
  protected readonly kind: PickerKind = {
    glyph: DateRange,
    choose: 'picker.chooseRange',
    defaultPresentation: 'dialog',
    load: () => import('../../ui/picker/calendar-panel.js'),
  };

  /** @internal */
  protected readonly reformat = normalizeDateRange;

  /** @internal */
  protected get format(): string {
    return usableDateFormat(this.dateFormat ?? '');
  }

  /** @internal */
  protected readonly valueKind = 'Range';

  /** @internal */
  protected override split(value: string): string[] {
    const dates = readDateRange(value, this.format);
    // Refused text is shown as it was typed.
    if (dates && value === this.value) return dates.map((date) => writePickerValue([date], this.format));
    const [start = '', ...rest] = value.split(RANGE_SEPARATOR);
    return [start, rest.join(RANGE_SEPARATOR)];
  }

  /** @internal */
  protected override join([start = '', end = '']: string[]): string {
    return end.trim() ? start + RANGE_SEPARATOR + end : start;
  }

  /** @internal */
  protected renderField(): TemplateResult {
    return this.renderBox([this.placeholderStart, this.placeholderEnd], this.helperText);
  }

  /** @internal */
  protected renderPanel(link: PanelLink): TemplateResult {
    return html`<afpk-calendar exportparts="panel" range .link=${link} .bounds=${this.bounds}></afpk-calendar>`;
  }
}
