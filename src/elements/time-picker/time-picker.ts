import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { normalizeTime, usableTimeFormat } from '../../formats/picker-values.js';
import { TIME_PICKER } from '../../manifest/components/pickers.js';
import { Schedule } from '../../ui/generated/glyphs.js';
import { DateTimeField } from '../../ui/picker/date-time-field.js';
import type { PanelLink } from '../../ui/picker/panel-link.js';
import type { PickerKind } from '../../ui/picker/picker-element.js';

/**
 * @tag assistant-time-picker
 * @csspart box - The outline with its label.
 * @csspart control - The native `<input>`.
 * @csspart toggle - The button that opens the panel.
 * @csspart panel - The surface that holds the clock.
 * @csspart helper-text - The hint below the field.
 * @csspart error - The reason why the value is invalid.
 */
export class AssistantTimePicker extends DateTimeField {
  @property() placeholder = TIME_PICKER.defaults.Placeholder;

  @property({ attribute: 'time-format' }) timeFormat = TIME_PICKER.defaults.TimeFormat;

  @property({ type: Boolean, attribute: 'am-pm' }) amPm = TIME_PICKER.defaults.AmPm;

  @property() override min = TIME_PICKER.defaults.Min;

  @property() override max = TIME_PICKER.defaults.Max;

  /** @internal */
  protected readonly kind: PickerKind = {
    glyph: Schedule,
    choose: 'picker.chooseTime',
    defaultPresentation: 'dialog',
    load: () => import('./clock-panel.js'),
  };

  /** @internal */
  protected readonly reformat = normalizeTime;

  /** @internal */
  protected get format(): string {
    return usableTimeFormat(this.timeFormat ?? '', this.amPm);
  }

  /** @internal */
  protected readonly valueKind = 'Time';

  /** @internal */
  protected renderField(): TemplateResult {
    return this.renderBox([this.placeholder], this.helperText);
  }

  /** @internal */
  protected renderPanel(link: PanelLink): TemplateResult {
    return html`<afpk-clock exportparts="panel" .link=${link} .bounds=${this.bounds} .amPm=${this.amPm}></afpk-clock>`;
  }
}
