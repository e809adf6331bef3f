import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { normalizeTime, usableTimeFormat } from '../../formats/picker-values.js';
import { Schedule } from '../../ui/generated/glyphs.js';
import { DateTimeField } from '../../ui/picker/date-time-field.js';
import type { PanelLink } from '../../ui/picker/panel-link.js';
import type { PickerKind } from '../../ui/picker/picker-element.js';

/**
 * A time of day, typed or picked from a clock.
 *
 * @tag assistant-time-picker
 * @csspart box - The outline with its label.
 * @csspart control - The native `<input>`.
 * @csspart toggle - The button that opens the panel.
 * @csspart panel - The surface that holds the clock.
 * @csspart helper-text - The hint below the field.
 * @csspart error - The reason why the value is invalid.
 */
export class AssistantTimePicker extends DateTimeField {
  /** A hint inside the empty field. */
  @property() placeholder = '';

  /** The .NET format of the value, in the invariant culture. Without it, `HH:mm`, or `hh:mm tt` with `amPm`. */
  @property({ attribute: 'time-format' }) timeFormat = '';

  /** Gives the clock 12 hours instead of 24. */
  @property({ type: Boolean, attribute: 'am-pm' }) amPm = false;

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
  protected get expectation(): string {
    return this.explainFormat('picker.invalidTime');
  }

  /** @internal */
  protected renderField(): TemplateResult {
    return this.renderBox([this.placeholder], this.helperText);
  }

  /** @internal */
  protected renderPanel(link: PanelLink): TemplateResult {
    return html`<afpk-clock exportparts="panel" .link=${link} .amPm=${this.amPm}></afpk-clock>`;
  }
}
