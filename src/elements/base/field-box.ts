import '@material/web/field/outlined-field.js';
import { css, html, nothing, type TemplateResult } from 'lit';
import { literal, html as staticHtml, type StaticValue } from 'lit/static-html.js';
import { color } from './theme.js';

export interface FieldBox {
  /** Material's outlined field, unless another is given. */
  readonly tag?: StaticValue;
  readonly label: string;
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

const OUTLINED = literal`afmd-outlined-field`;

export function fieldBox({ tag = OUTLINED, start, end, ...box }: FieldBox): TemplateResult {
  /* eslint-disable lit/binding-positions, lit/no-invalid-html -- the tag is a static value */
  return staticHtml`<${tag}
    class="box"
    part="box"
    .label=${box.label}
    .focused=${box.focused}
    .populated=${box.populated}
    .disabled=${box.disabled}
    .error=${box.invalid}
    .hasStart=${Boolean(start)}
    .hasEnd=${Boolean(end)}
  >${start ? html`<span slot="start">${start}</span>` : nothing}${box.control}${end ? html`<span slot="end">${end}</span>` : nothing}</${tag}>`;
  /* eslint-enable */
}

export interface Notes {
  readonly helperText?: string;
  readonly problem?: string;
  /** Keeps the helper text's place, and keeps it for screen readers, but does not show it. */
  readonly isHelperHidden?: boolean;
  readonly counter?: string;
}

/** The line below a field. Its control refers to it with `aria-describedby="notes"`. */
export function fieldNotes({ helperText, problem, isHelperHidden, counter }: Notes): TemplateResult | typeof nothing {
  if (!helperText && !problem && !counter) return nothing;
  return html`<div id="notes">
    ${
      problem
        ? html`<span class="problem" part="error" role="alert">${problem}</span>`
        : html`<span class=${isHelperHidden ? 'faded' : nothing} part="helper-text">${helperText}</span>`
    }
    ${counter ? html`<span class="counter" part="counter">${counter}</span>` : nothing}
  </div>`;
}

export const fieldBoxStyles = css`
  .box {
    --md-outlined-field-focus-outline-width: 2px;
    display: flex;
    resize: none;
  }

  .box > [slot] {
    display: flex;
    align-items: center;
  }

  /* The box shows the focus. */
  .box > :focus-visible {
    outline: none;
  }

  .box > * {
    min-width: 0;
  }

  ::placeholder {
    color: ${color('on-surface-variant')};
    opacity: 1;
  }

  #notes {
    display: flex;
    justify-content: space-between;
    gap: 16px;
    padding: 4px 16px 0;
    color: ${color('on-surface-variant')};
    font-size: var(--md-sys-typescale-body-small-size, 0.75rem);
    line-height: var(--md-sys-typescale-body-small-line-height, 1rem);
    overflow-wrap: anywhere;
  }

  .problem {
    color: ${color('error')};
  }

  .faded {
    opacity: 0;
  }

  .counter {
    flex: none;
    direction: ltr;
    font-variant-numeric: tabular-nums;
  }
`;
