import { css } from 'lit';
import { color, corner, elevationShadow, rem, tinyCorner } from '../theme.js';

export const choiceFieldStyles = css`
  .box {
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
  }

  .box:has([aria-disabled]) {
    cursor: default;
  }

  #control {
    box-sizing: content-box;
    min-width: ${rem(3)};
    min-height: 1lh;
    overflow-wrap: anywhere;
    user-select: none;
  }

  .arrow {
    display: flex;
    color: var(--_ink);
  }

  #popup {
    --_elevation: 6;
    display: flex;
    flex-direction: column;
    min-width: min(200px, 100%);
    max-height: min(360px, 100%);
    padding: 0;
    overflow: hidden;
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('small')};
    background: ${color('surface-container-low')};
    box-shadow: ${elevationShadow};
    color: ${color('on-surface')};
    font-size: var(--md-sys-typescale-body-large-size, ${rem(1)});
    line-height: 1.5;
    text-align: start;
  }

  #popup:not(.placed) {
    opacity: 0;
    pointer-events: none;
  }

  #popup input {
    flex: none;
    padding: 12px 16px;
    border: 0;
    border-bottom: 1px solid ${color('outline-variant')};
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    appearance: none;
  }

  #list {
    position: relative;
    padding: 4px;
    overflow-y: auto;
    outline: none;
    overscroll-behavior: contain;
  }

  .no-rows {
    padding: 12px 16px;
    color: ${color('on-surface-variant')};
  }

  [role='option'] {
    position: relative;
    min-height: 40px;
    padding: 8px 12px;
    padding-inline-end: 40px;
    border-radius: ${corner('extra-small')};
    overflow-wrap: anywhere;
    cursor: pointer;
    user-select: none;
  }

  [aria-multiselectable='false'] [aria-selected='true'] {
    background: ${color('secondary-container')};
    color: ${color('on-secondary-container')};
  }

  @media (hover: hover) {
    #list [role='option']:hover {
      background-image: linear-gradient(color-mix(in srgb, currentColor 8%, transparent) 0 0);
    }
  }

  .keys .active {
    outline: 2px solid ${color('primary')};
    outline-offset: -2px;
  }

  .all {
    font-weight: 600;
  }

  /* The tick and its box are borders, which forced colours keep. */
  [aria-selected='true']::after,
  .partly::after {
    content: '';
    position: absolute;
    inset-block-start: calc(0.5lh + 3px);
    inset-inline-end: 15px;
    width: 12px;
    height: 7px;
    border-bottom: 2px solid;
    border-left: 2px solid;
    rotate: -45deg;
  }

  .partly::after {
    height: 6px;
    border-left: 0;
    rotate: none;
  }

  [aria-multiselectable='true'] [role='option'] {
    padding-inline: 42px 12px;

    &::before {
      content: '';
      position: absolute;
      inset-block-start: calc(0.5lh - 1px);
      inset-inline-start: 12px;
      width: 18px;
      height: 18px;
      border: 2px solid ${color('on-surface-variant')};
      border-radius: ${tinyCorner(3)};
    }

    &::after {
      inset-inline: 15px auto;
      color: ${color('on-primary')};
    }

    &:is([aria-selected='true'], .partly)::before {
      border-color: transparent;
      background: ${color('primary')};
    }
  }
`;
