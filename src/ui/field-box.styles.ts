import { css } from 'lit';
import { color, corner, rem } from './theme.js';

export const fieldBoxStyles = css`
  /* For a plugin's d-flex, which would put the notes beside the box. */
  :host {
    flex-direction: column;
  }

  /* Gives the field a width where its parent shrinks to fit, and no least width. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, ${rem(14)});
  }

  .box {
    --_top-space: 16px;
    --_bottom-space: 16px;
    --_corner: ${corner('extra-small')};
    --_start-space: max(16px, var(--_corner) + 4px);
    --_end-space: max(16px, var(--_corner));
    --_label-start: var(--_start-space);
    --_line-width: 1px;
    display: grid;
    grid-template-columns: auto 1fr auto;
    position: relative;
  }

  .box,
  .caption {
    --_line: ${color('outline')};
    --_label: ${color('on-surface-variant')};
  }

  .box:hover {
    --_line: ${color('on-surface')};
    --_label: var(--_line);
  }

  :is(.box, .caption).focused {
    --_line: var(--_focus, ${color('primary')});
    --_label: var(--_line);
    --_line-width: 2px;
  }

  :is(.box, .caption).invalid {
    --_line: ${color('error')};
    --_label: var(--_line);
  }

  .box.invalid:hover:not(.focused) {
    --_line: ${color('on-error-container')};
  }

  .box.disabled {
    --_line: ${color('on-surface')};
    --_label: var(--_line);
  }

  /* Three pieces in a row. The middle one is as wide as the lifted label, and open at the top for it. */
  .outline {
    display: flex;
    position: absolute;
    inset: 0;
    pointer-events: none;
  }

  .outline::before,
  .outline::after,
  .outline > div {
    border: 0 solid var(--_line);
    border-block-width: var(--_line-width);
  }

  .outline::before {
    content: '';
    flex: none;
    width: calc(var(--_label-start) - 4px);
    border-inline-start-width: var(--_line-width);
    border-start-start-radius: var(--_corner);
    border-end-start-radius: var(--_corner);
  }

  .outline::after {
    content: '';
    flex: 1 0 12px;
    border-inline-end-width: var(--_line-width);
    border-start-end-radius: var(--_corner);
    border-end-end-radius: var(--_corner);
  }

  .lifted > .outline > div {
    overflow: hidden;
    border-top-width: 0;
  }

  .lifted > .outline > ::before {
    content: attr(data-label);
    padding-inline: 4px;
    visibility: hidden;
    white-space: nowrap;
  }

  .label,
  .outline,
  .content {
    font-family: var(--md-sys-typescale-body-large-font, var(--md-ref-typeface-plain));
    font-size: var(--md-sys-typescale-body-large-size, ${rem(1)});
    font-weight: var(--md-sys-typescale-body-large-weight, var(--md-ref-typeface-weight-regular, 400));
    line-height: var(--md-sys-typescale-body-large-line-height, ${rem(1.5)});
  }

  .label {
    position: absolute;
    grid-column: 2 / 3;
    top: var(--_top-space);
    inset-inline-start: var(--_start-space);
    max-width: calc(100% - var(--_start-space) - var(--_end-space));
    overflow: hidden;
    color: var(--_label);
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
    white-space: nowrap;
    pointer-events: none;
  }

  .lifted > .label,
  .lifted > .outline {
    font-size: var(--md-sys-typescale-body-small-size, ${rem(0.75)});
    line-height: var(--md-sys-typescale-body-small-line-height, ${rem(1)});
  }

  .lifted > .label {
    grid-column: auto;
    top: calc(8px - 1lh);
    inset-inline-start: var(--_label-start);
    max-width: calc(100% - var(--_label-start) - 16px);
  }

  /* On paper, Chromium misplaces what is positioned in a grid's column. */
  @media print {
    :not(.with-start) > .label {
      grid-column: auto;
    }
  }

  .focused > .label {
    transition: 150ms cubic-bezier(0.2, 0, 0, 1);
    transition-property: top, font-size, line-height;
  }

  .content {
    display: flex;
    grid-area: 1 / 2;
    align-self: start;
    position: relative;
    color: ${color('on-surface')};
  }

  /* The label stands in a placeholder's place. */
  .resting > .content {
    opacity: 0;
  }

  /* In a layer, so that any rule of a field's own wins. */
  @layer {
    .content > * {
      all: unset;
      width: 100%;
      min-width: 0;
      padding-block: var(--_top-space) var(--_bottom-space);
      padding-inline: var(--_start-space) var(--_end-space);
      overflow-wrap: revert;
      white-space: revert;
    }

    .content > textarea {
      margin-block: var(--_top-space) var(--_bottom-space);
      padding-block: 0;
    }
  }

  .side {
    display: flex;
    grid-row: 1;
    align-items: center;
    align-self: center;
    color: ${color('on-surface-variant')};
  }

  .leading {
    margin-inline: 12px 16px;
  }

  .trailing {
    grid-column: 3;
    margin-inline: 16px 12px;
  }

  .with-start {
    --_start-space: 0px;
    --_label-start: max(16px, var(--_corner) + 4px);
  }

  .with-end {
    --_end-space: 0px;
  }

  .invalid > .trailing {
    color: ${color('error')};
  }

  .box.disabled > * {
    color: var(--_line);
    pointer-events: none;
  }

  .disabled > .side,
  .disabled:not(.resting) > .content {
    opacity: 0.38;
  }

  .disabled > .outline {
    opacity: 0.12;
  }

  /* The value of a disabled field still goes into the prompt, so its name stays legible. */
  .disabled > .label {
    opacity: 0.7;
  }

  @media (forced-colors: active) {
    .box.disabled {
      --_line: GrayText;
    }

    .box.disabled > :not(.resting > .content) {
      opacity: 1;
    }
  }

  .underlined > .outline {
    border-bottom: var(--_line-width) solid var(--_line);
  }

  .underlined > .outline > div,
  .underlined > .outline::before,
  .underlined > .outline::after {
    display: none;
  }

  .underlined.disabled > .outline {
    opacity: 0.6;
  }

  .underlined.lifted {
    --_top-space: 24px;
    --_bottom-space: 8px;
  }

  .underlined.lifted > .label {
    top: calc(24px - 1lh);
  }

  .underlined.with-start {
    --_label-start: 52px;
  }

  .box.filled {
    border-radius: var(--_corner) var(--_corner) 0 0;
    background: ${color('surface-container-high')};
  }

  /* A field that fits its content makes room for the label, but can still shrink. */
  .ruler {
    display: grid;
    grid-template-columns: minmax(0, max-content);
    height: 0;
    margin-inline-end: 32px;
    overflow: hidden;
    visibility: hidden;
    font-size: var(--md-sys-typescale-body-large-size, ${rem(1)});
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
    color: var(--_label);
    font-size: var(--md-sys-typescale-body-small-size, ${rem(0.75)});
    line-height: var(--md-sys-typescale-body-small-line-height, ${rem(1)});
    overflow-wrap: anywhere;
    unicode-bidi: plaintext;
  }

  /* The box shows the focus. */
  .content > :focus-visible {
    outline: none;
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
    font-size: var(--md-sys-typescale-body-small-size, ${rem(0.75)});
    line-height: var(--md-sys-typescale-body-small-line-height, ${rem(1)});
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
