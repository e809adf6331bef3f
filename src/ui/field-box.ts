import { html, nothing, type TemplateResult } from 'lit';
import type { Variant } from '../common/vocabulary.js';
import { keyword } from './keyword.js';
import { withLabelPlace, type LabelPlace } from './label-place.js';
import { longText } from './long-text.js';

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

/** Material's outlined field in a few plain elements. Its own would add a shadow root of 20 to every field. */
export function fieldBox(box: FieldBox): unknown {
  const label = shownLabel(box.label, box.required);
  return withLabelPlace(label, (place, ruler) => drawBox(box, label, place, ruler));
}

/** A label with the mark of a required field. */
export function shownLabel(label: string | undefined, required?: boolean): string {
  const text = String(label ?? '');
  return text && required ? `${text}\u00a0*` : text;
}

function drawBox(box: FieldBox, label: string, place: LabelPlace, ruler: unknown): TemplateResult {
  const variant = keyword(box.variant);
  const inBox = place === 'above' ? '' : label;
  const position =
    inBox && (box.populated || place !== 'inside' || (box.focused && !box.disabled) ? 'lifted' : 'resting');
  const state = box.disabled ? 'disabled' : `${box.invalid ? 'invalid' : ''} ${box.focused ? 'focused' : ''}`;
  const look = variant === 'filled' || variant === 'text' ? `underlined ${variant}` : '';
  const sides = `${box.start ? 'with-start' : ''} ${box.end ? 'with-end' : ''}`;
  const caption =
    place === 'above' ? html`<div class="caption ${state}" aria-hidden="true">${longText(label)}</div>` : nothing;
  return html`${ruler}${caption}
    <div class="box ${`${look} ${state} ${position} ${sides}`}" part="box">
      <div class="outline" aria-hidden="true"><div data-label=${inBox}></div></div>
      ${side('leading', box.start)}
      <div class="label" aria-hidden="true" ?hidden=${!inBox}>${inBox}</div>
      <div class="content">${box.control}</div>
      ${side('trailing', box.end)}
    </div>`;
}

function side(name: 'leading' | 'trailing', content: unknown): TemplateResult | typeof nothing {
  return content ? html`<span class="side ${name}">${content}</span>` : nothing;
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
        ? html`<span class="error" part="error" role="alert">${longText(error)}</span>`
        : html`<span class=${isHelperHidden ? 'faded' : nothing} part="helper-text">${longText(helperText)}</span>`
    }
    ${counter ? html`<span class="counter" part="counter">${counter}</span>` : nothing}
  </div>`;
}
