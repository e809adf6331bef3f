import { css } from 'lit';
import { color } from '../base/theme.js';

export const pickerStyles = css`
  .tone-inherit {
    --_ink: ${color('on-surface')};
  }

  .box {
    --md-outlined-field-focus-outline-color: var(--_ink);
    --md-outlined-field-focus-label-text-color: var(--_ink);
    cursor: text;
  }

  .inputs {
    display: flex;
    gap: 8px;
  }

  input {
    all: unset;
    min-width: 0;
    text-overflow: ellipsis;
    field-sizing: content;
    /* Values are written in the invariant culture, and right-to-left text would reorder their parts. */
    direction: ltr;
  }

  :dir(rtl) > input {
    text-align: right;
  }

  input:last-child {
    flex-grow: 1;
  }

  button {
    display: grid;
    place-items: center;
    width: 40px;
    height: 40px;
    padding: 0;
    border: 0;
    border-radius: 50%;
    background: none;
    color: var(--_ink);
    outline-offset: -2px;
  }

  button:enabled:hover {
    background: color-mix(in srgb, currentColor 10%, transparent);
    cursor: pointer;
  }

  button:disabled {
    color: inherit;
  }

  .swatch {
    width: 24px;
    height: 24px;
    border: 1px solid ${color('outline')};
    border-radius: 50%;
    background:
      linear-gradient(var(--_swatch), var(--_swatch)),
      repeating-conic-gradient(#ccc 0 25%, #fff 0 50%) center / 8px 8px;
    forced-color-adjust: none;
  }

  p {
    margin: 4px 16px 0;
    font-size: 0.75rem;
  }

  /* Holds the panel's place while it loads. */
  .static > :not(:defined) {
    display: block;
    height: 24rem;
  }
`;
