import { css } from 'lit';
import { color, corner } from '../../ui/theme.js';

export const switchStyles = css`
  :host::before {
    content: none;
  }

  .box {
    --_top-space: 14px;
    --_bottom-space: 10px;
  }

  .bare {
    display: flex;
    color: ${color('on-surface')};
  }

  label {
    display: flex;
    box-sizing: border-box;
    align-items: center;
    gap: 4px 12px;
    overflow-wrap: anywhere;
    -webkit-tap-highlight-color: transparent;
  }

  label:has(:enabled),
  :enabled {
    cursor: pointer;
  }

  .bare:has(:disabled) {
    opacity: 0.38;
  }

  .start,
  .left:dir(ltr),
  .right:dir(rtl) {
    flex-direction: row-reverse;
    justify-content: flex-end;
  }

  .top,
  .bottom {
    flex-direction: column;
    align-items: start;
  }

  .top {
    flex-direction: column-reverse;
  }

  button {
    --_thumb: var(--_ink);
    --_ring-inset: -4px;
    position: relative;
    flex: none;
    width: 52px;
    height: 32px;
    margin: 0;
    padding: 0;
    border: 2px solid var(--_thumb);
    border-radius: ${corner('full')};
    background: ${color('surface-container-highest')};
    transition: background-color 0.15s;
    print-color-adjust: exact;
  }

  button:is(.tone-inherit, .tone-default) {
    --_thumb: ${color('outline')};
  }

  button.tone-inherit {
    --_ink: ${color('primary')};
  }

  button[aria-checked='true'] {
    --_thumb: ${color('surface')};
    border-color: transparent;
    background: var(--_ink);
  }

  .thumb {
    --_size: 16px;
    --_middle: 14px;
    --_ripple-inset: -8px;
    display: grid;
    position: absolute;
    inset-block-start: calc(14px - var(--_size) / 2);
    inset-inline-start: calc(var(--_middle) - var(--_size) / 2);
    place-content: center;
    width: var(--_size);
    height: var(--_size);
    border-radius: inherit;
    background: var(--_thumb);
    transition: 0.15s;
  }

  .thumb:has(.glyph) {
    --_size: 24px;
  }

  [aria-checked='true'] .thumb {
    --_size: 24px;
    --_middle: 34px;
    color: var(--_ink);
  }

  [aria-checked='false'] .thumb {
    color: ${color('surface')};
  }

  /* A coloured icon needs the plain surface behind it. */
  [aria-checked='false'] .thumb:has(.glyph:not(.tone-inherit)) {
    border: 2px solid var(--_thumb);
    background: ${color('surface')};
  }

  :enabled:hover .thumb {
    box-shadow: 0 0 0 8px color-mix(in srgb, ${color('on-surface')} 10%, transparent);
  }

  #state {
    unicode-bidi: plaintext;
  }

  .glyph {
    --_icon-size: 16px;
    display: flex;
    color: var(--_ink);
  }

  @media (forced-colors: active) {
    button.tone {
      --_ink: Highlight;
      --_thumb: ButtonText;
      forced-color-adjust: none;
      outline-color: CanvasText;
    }

    button[aria-checked='false'] {
      background: Canvas;
    }

    button.tone[aria-checked='true'] {
      --_thumb: Canvas;
    }
  }
`;
