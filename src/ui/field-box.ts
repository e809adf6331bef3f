import '@material/web/field/outlined-field.js';
import { html, nothing, type TemplateResult } from 'lit';
import type { Variant } from '../common/vocabulary.js';
import { keyword } from './keyword.js';
import { withLabelPlace, type LabelPlace } from './label-place.js';

export { fieldBoxStyles } from './field-box.styles.js';

export interface FieldBox {
  /** Outlined, unless another is given. */
  readonly variant?: Variant;
  readonly label: string;
  /** Marks the label. */
  readonly required?: boolean;
  readonly focused: boolean;
  /** Lifts the label out of the control's way. */
  readonly populated: boolean;
  readonly disabled: boolean;
  readonly invalid: boolean;
  readonly start?: unknown;
  readonly end?: unknown;
  /** A native control, which paints several times faster than Material's own. It needs an `aria-label`. */
  readonly control: TemplateResult;
}

export function fieldBox(box: FieldBox): TemplateResult {
  const label = shownLabel(box.label, box.required);
  return html`${withLabelPlace(label, (place) => drawBox({ ...box, label }, place))}`;
}

/** A label with the mark of a required field. Right-to-left text keeps its own direction, and so its punctuation. */
export function shownLabel(label: string | undefined, required?: boolean): string {
  const text = String(label ?? '').replace(/^\P{L}*[\u0590-\u08ff].*/su, '\u2068$&\u2069');
  return text && required ? `${text}\u00a0*` : text;
}

function drawBox({ start, end, ...box }: FieldBox, place: LabelPlace): TemplateResult {
  const variant = keyword(box.variant);
  const isAbove = place === 'above';
  const populated = box.populated || place !== 'inside';
  const isLifted = box.label && !isAbove && (populated || box.focused);
  const state = box.disabled ? 'disabled' : box.invalid ? 'invalid' : box.focused ? 'focused' : '';
  const look = variant === 'filled' || variant === 'text' ? `underlined ${variant} ${state}` : '';
  return html`${isAbove ? html`<div class="caption ${state}" aria-hidden="true">${box.label}</div>` : nothing}
    <afmd-outlined-field
      class="box ${look} ${isLifted ? 'lifted' : ''}"
      part="box"
      .label=${isAbove ? '' : box.label}
      .focused=${box.focused}
      .populated=${populated}
      .disabled=${box.disabled}
      .error=${box.invalid}
      .hasStart=${Boolean(start)}
      .hasEnd=${Boolean(end)}
    >
      ${side('start', start)}${box.control}${side('end', end)}
    </afmd-outlined-field>`;
}

function side(slot: 'start' | 'end', content: unknown): TemplateResult | typeof nothing {
  return content ? html`<span slot=${slot}>${content}</span>` : nothing;
}

export interface Notes {
  readonly helperText?: string;
  readonly error?: string;
  /** Keeps the helper text's place, and keeps it for screen readers, but does not show it. */
  readonly isHelperHidden?: boolean;
  readonly counter?: string;
}

/** The line below a field. Its control refers to it with `aria-describedby="notes"`. */
export function fieldNotes({ helperText, error, isHelperHidden, counter }: Notes): TemplateResult | typeof nothing {
  if (!helperText && !error && !counter) return nothing;
  return html`<div id="notes">
    ${
      error
        ? html`<span class="error" part="error" role="alert">${error}</span>`
        : html`<span class=${isHelperHidden ? 'faded' : nothing} part="helper-text">${helperText}</span>`
    }
    ${counter ? html`<span class="counter" part="counter">${counter}</span>` : nothing}
  </div>`;
}
