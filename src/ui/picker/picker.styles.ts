import { css } from 'lit';
import { color, corner, rem } from '../theme.js';

export const pickerStyles = css`
  .tone-inherit {
    --_ink: ${color('on-surface')};
  }

  .box {
    --_focus: var(--_ink);
    cursor: text;
  }

  /* A range takes a second line rather than hide its days, and no text can push the button out. */
  .inputs {
    display: flex;
    flex-wrap: wrap;
    gap: 0 6px;
    contain: inline-size;
  }

  input {
    all: unset;
    min-width: 0;
    max-width: 100%;
    text-overflow: ellipsis;
    field-sizing: content;
    /* Values are written in the invariant culture, and right-to-left text would reorder their parts. */
    direction: ltr;
  }

  input:placeholder-shown {
    flex: 1 1 3em;
    max-width: max-content;
  }

  input:last-child {
    flex-grow: 1;
    max-width: 100%;
  }

  :dir(rtl) > input {
    text-align: right;
  }

  button {
    display: grid;
    place-items: center;
    width: 40px;
    height: 40px;
    padding: 0;
    border: 0;
    border-radius: ${corner('full')};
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
    border-radius: ${corner('full')};
    background:
      linear-gradient(var(--_swatch), var(--_swatch)),
      repeating-conic-gradient(#ccc 0 25%, #fff 0 50%) center / 8px 8px;
    forced-color-adjust: none;
  }

  p {
    margin: 4px 16px 0;
    font-size: ${rem(0.75)};
  }

  /* Holds the panel's place while it loads. */
  .static > :not(:defined) {
    display: block;
    height: ${rem(24)};
  }
`;
