import { css } from 'lit';
import { color, corner } from './theme.js';

export const fieldBoxStyles = css`
  /* For a plugin's d-flex, which would put the notes beside the box. */
  :host {
    flex-direction: column;
  }

  /* Gives the field a width where its parent shrinks to fit, and no least width. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 14rem);
  }

  .box {
    --md-outlined-field-focus-outline-width: 2px;
    /* The value of a disabled field still goes into the prompt, so its name stays legible. */
    --md-outlined-field-disabled-label-text-opacity: 0.7;
    display: flex;
    resize: none;
  }

  /* Material's outlined field also stands in for its filled one, which saves its download. */
  .box.underlined {
    --md-outlined-field-outline-width: 0px;
    --md-outlined-field-hover-outline-width: 0px;
    --md-outlined-field-focus-outline-width: 0px;
    --md-outlined-field-disabled-outline-width: 0px;
    --md-outlined-field-label-text-padding-bottom: 24px;
    --_line: ${color('outline')};
    position: relative;
  }

  .underlined.lifted {
    --md-outlined-field-top-space: 24px;
    --md-outlined-field-bottom-space: 8px;
  }

  .underlined:has(> [slot='start']) {
    --md-outlined-field-leading-space: 52px;
  }

  .box.filled {
    border-radius: ${corner('extra-small')} ${corner('extra-small')} 0 0;
    background: ${color('surface-container-high')};
  }

  .underlined::after {
    content: '';
    position: absolute;
    inset: auto 0 0;
    border-bottom: 1px solid var(--_line);
  }

  .underlined:focus-within::after {
    border-bottom-width: 2px;
  }

  .box.focused,
  .caption.focused {
    --_line: ${color('primary')};
  }

  .box.invalid,
  .caption.invalid {
    --_line: ${color('error')};
  }

  /* A field that fits its content makes room for the label, but can still shrink. */
  .ruler {
    display: grid;
    grid-template-columns: minmax(0, max-content);
    height: 0;
    margin-inline-end: 32px;
    overflow: hidden;
    visibility: hidden;
    font-size: var(--md-sys-typescale-body-large-size, 1rem);
    white-space: nowrap;
  }

  .ruler > div {
    width: max-content;
  }

  .ruler ::before {
    content: attr(data-label);
  }

  .caption {
    padding: 0 16px 4px;
    /* The label's place depends on the field's width, so it must not change that width. */
    contain: inline-size;
    color: var(--_line, ${color('on-surface-variant')});
    font-size: var(--md-sys-typescale-body-small-size, 0.75rem);
    line-height: var(--md-sys-typescale-body-small-line-height, 1rem);
    overflow-wrap: anywhere;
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

  #notes > span:not(.counter) {
    unicode-bidi: plaintext;
  }

  .error {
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
