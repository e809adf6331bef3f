import { html, isServer, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { bounded } from '../../ui/bounded.js';
import { isPrinting } from '../../ui/printing.js';
import { styleMap } from '../../ui/style-map.js';

export const ENOUGH_FOR_FULL_HEIGHT = 5000;
const USUAL_LINES = 6;
const USUAL_MAX_LINES = 12;
const MOST_LINES = 1000;

export const growsByItself = (): boolean => CSS.supports('field-sizing', 'content');

export interface TextControl {
  readonly name: string;
  readonly describedBy: string;
  readonly text: string;
  readonly printedText: string;
  readonly placeholder: string;
  readonly isSingleLine: boolean;
  readonly keyboard: string | undefined;
  readonly lines: number | undefined;
  readonly maxLines: number | undefined;
  readonly required: boolean;
  readonly invalid: boolean;
  readonly readOnly: boolean;
  readonly disabled: boolean;
  readonly onInput: (event: Event) => void;
  readonly onChange: () => void;
  readonly onBeforeInput: ((event: InputEvent) => void) | undefined;
  readonly onKeyDown: ((event: Event) => void) | undefined;
}

/** The native control. It would print only what fits into it, so a printout has the text in its place. */
export function renderTextControl(control: TextControl): TemplateResult {
  const printout = isPrinting && control.text ? html`<div class="printout">${control.printedText}</div>` : nothing;
  return control.isSingleLine ? renderInput(control, printout) : renderTextarea(control, printout);
}

/** An input would drop line ends and so join the words on both sides. Its `type` stays text, which changes no value. */
function renderInput(control: TextControl, printout: unknown): TemplateResult {
  const { keyboard } = control;
  return html`<input
      part="control"
      aria-label=${control.name}
      aria-describedby=${control.describedBy || nothing}
      aria-required=${control.required || nothing}
      aria-invalid=${control.invalid || nothing}
      placeholder=${control.placeholder || nothing}
      inputmode=${keyboard ?? nothing}
      autocapitalize=${keyboard ? 'off' : nothing}
      spellcheck=${keyboard ? 'false' : nothing}
      ?readonly=${control.readOnly}
      ?disabled=${control.disabled}
      .value=${live(control.text.replace(/\r\n?|\n/g, ' '))}
      @input=${control.onInput}
      @change=${control.onChange}
      @beforeinput=${control.onBeforeInput}
      @keydown=${control.onKeyDown}
    />${printout}`;
}

function renderTextarea(control: TextControl, printout: unknown): TemplateResult {
  const { text } = control;
  const maxLines = bounded(control.maxLines || undefined, USUAL_MAX_LINES, 1, MOST_LINES);
  const lines = bounded(control.lines || undefined, Math.min(USUAL_LINES, maxLines), 1, MOST_LINES);
  const isUsual = lines === USUAL_LINES && maxLines === USUAL_MAX_LINES;
  const height = styleMap(isUsual ? {} : { '--_lines': lines, '--_max-lines': Math.max(lines, maxLines) });
  // For browsers without `field-sizing`: an unseen copy of the text, which stretches the control beside it.
  const sizer =
    text && !growsByItself()
      ? html`<div class="sizer" style=${height} data-text=${text.slice(0, ENOUGH_FOR_FULL_HEIGHT)}></div>`
      : nothing;
  return html`<textarea
      part="control"
      rows=${lines}
      style=${height}
      aria-label=${control.name}
      aria-describedby=${control.describedBy || nothing}
      aria-required=${control.required || nothing}
      aria-invalid=${control.invalid || nothing}
      placeholder=${control.placeholder || nothing}
      ?readonly=${control.readOnly}
      ?disabled=${control.disabled}
      data-value=${isServer ? text : nothing}
      .value=${live(text.replace(/\r\n?/g, '\n'))}
      @input=${control.onInput}
      @change=${control.onChange}
      @beforeinput=${control.onBeforeInput}
      @keydown=${control.onKeyDown}
    ></textarea
    >${printout === nothing ? sizer : printout}`;
}
