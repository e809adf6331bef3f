import { css } from 'lit';
import { codeFont, color, corner, rem } from '../theme.js';

export const readingStyles = css`
  .card {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 0 12px;
    padding: 8px 8px 8px 16px;
    /* Shows in forced colours. */
    border: 1px solid transparent;
    border-radius: ${corner('small')};
    background: ${color('surface-container')};
    color: ${color('on-surface-variant')};
    font-size: var(--md-sys-typescale-body-medium-size, ${rem(0.875)});
    line-height: 1.4;
  }

  .card > .icon {
    color: ${color('primary')};
  }

  .card > img {
    width: ${rem(2.5)};
    height: ${rem(2.5)};
    border-radius: ${corner('extra-small')};
    object-fit: cover;
  }

  .name {
    color: ${color('on-surface')};
    font-weight: 600;
  }

  .card > :is(details, .notice, .failure, .choices) {
    grid-column: 2 / -1;
    margin-inline-end: 8px;
  }

  .card > .failure {
    margin-block: 8px 4px;
  }

  .listening > .icon {
    color: ${color('error')};
  }

  time {
    font-variant-numeric: tabular-nums;
  }

  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    margin-block: 8px 4px;
  }

  .dismiss {
    --_icon-size: ${rem(1.25)};
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 4px;
    min-width: ${rem(2.5)};
    height: ${rem(2.5)};
    padding: 0 8px;
    border: 0;
    border-radius: ${corner('full')};
    background: none;
    color: ${color('on-surface-variant')};
    font: inherit;
  }

  .reader > .dismiss {
    align-self: start;
    font-size: ${rem(0.875)};
  }

  .dismiss:enabled:hover {
    background: ${color('surface-container-highest')};
    cursor: pointer;
  }

  .dismiss:disabled {
    opacity: 0.38;
  }

  progress {
    display: block;
    width: 100%;
    accent-color: ${color('primary')};
  }

  details {
    /* Or a long line would set the field's least width. */
    contain: inline-size;
  }

  summary {
    overflow: hidden;
    line-height: ${rem(1.5)};
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: pointer;
  }

  summary::marker,
  summary > :first-child {
    color: ${color('primary')};
  }

  summary > :first-child {
    margin-inline-end: 4px;
  }

  /* Or a text of the other direction would push the word before it out of view. */
  .excerpt {
    unicode-bidi: isolate;
  }

  [open] .excerpt {
    display: none;
  }

  pre {
    max-height: ${rem(16)};
    margin: 4px 0;
    padding: 8px 12px;
    overflow: auto;
    border-radius: ${corner('extra-small')};
    background: ${color('surface')};
    color: ${color('on-surface')};
    font: ${rem(0.8125)} / 1.5 ${codeFont};
    white-space: pre-wrap;
    unicode-bidi: plaintext;
  }

  .notice {
    padding-block: 2px;
    color: ${color('warning')};
    font-size: var(--md-sys-typescale-body-medium-size, ${rem(0.875)});
  }

  .missing {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  .failure {
    padding: 10px 16px;
    border: 1px solid transparent;
    border-radius: ${corner('small')};
    background: ${color('error-container')};
    color: ${color('on-error-container')};
    font-size: var(--md-sys-typescale-body-medium-size, ${rem(0.875)});
  }
`;
