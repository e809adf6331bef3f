import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { normalizeDate, usableDateFormat } from '../../formats/picker-values.js';
import { DATE_PICKER } from '../../manifest/components/pickers.js';
import { CalendarToday } from '../../ui/generated/glyphs.js';
import { DateTimeField } from '../../ui/picker/date-time-field.js';
import type { PanelLink } from '../../ui/picker/panel-link.js';
import type { PickerKind } from '../../ui/picker/picker-element.js';

/**
 * @tag assistant-date-picker
 * @csspart box - The outline with its label.
 * @csspart control - The native `<input>`.
 * @csspart toggle - The button that opens the panel.
 * @csspart panel - The surface that holds the calendar.
 * @csspart helper-text - The hint below the field.
 * @csspart error - The reason why the value is invalid.
 */
export class AssistantDatePicker extends DateTimeField {
  @property() placeholder = DATE_PICKER.defaults.Placeholder;

  @property({ attribute: 'date-format' }) dateFormat = DATE_PICKER.defaults.DateFormat;

  /** @internal */
  protected readonly kind: PickerKind = {
    glyph: CalendarToday,
    choose: 'picker.chooseDate',
    defaultPresentation: 'dialog',
    load: () => import('../../ui/picker/calendar-panel.js'),
  };

  /** @internal */
  protected readonly reformat = normalizeDate;

  /** @internal */
  protected get format(): string {
    return usableDateFormat(this.dateFormat ?? '');
  }

  /** @internal */
  protected readonly valueKind = 'Date';

  /** @internal */
  protected renderField(): TemplateResult {
    return this.renderBox([this.placeholder], this.helperText);
  }

  /** @internal */
  protected renderPanel(link: PanelLink): TemplateResult {
    return html`<afpk-calendar exportparts="panel" .link=${link} .bounds=${this.bounds}></afpk-calendar>`;
  }
}
