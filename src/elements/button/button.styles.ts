import { css } from 'lit';
import { spinKeyframes, spinner } from '../../ui/spinner.styles.js';
import { color, corner, rem } from '../../ui/theme.js';

export const buttonStyles = css`
  :host {
    display: inline-flex;
    position: relative;
    /* Beside a taller field, it keeps its shape. */
    align-items: center;
    width: fit-content;
    max-width: 100%;
    /* Material's buttons take the full corner, which would cut into a label of several lines. */
    border-radius: min(${corner('extra-large')}, ${corner('full')});
    vertical-align: middle;
    /* Only the button itself takes clicks, not padding around it. */
    pointer-events: none;
  }

  :host([is-full-width]) {
    width: 100%;
  }

  button {
    --_height: ${rem(2.5)};
    --_ripple-inset: -1px;
    display: flex;
    position: relative;
    flex: auto;
    align-items: center;
    justify-content: center;
    gap: 8px;
    min-width: var(--_height);
    height: inherit;
    min-height: var(--_height);
    margin: 0;
    padding: 4px calc(var(--_height) / 2);
    border: 1px solid transparent;
    border-radius: inherit;
    background: none;
    color: var(--_ink);
    font: inherit;
    font-size: var(--md-sys-typescale-label-large-size, ${rem(0.875)});
    font-weight: var(--md-sys-typescale-label-large-weight, 600);
    line-height: 1.3;
    overflow-wrap: anywhere;
    cursor: pointer;
    pointer-events: auto;
    -webkit-tap-highlight-color: transparent;
  }

  button::before {
    content: '';
    position: absolute;
    inset: -1px;
    border-radius: inherit;
    background: currentColor;
    opacity: 0;
    transition: opacity 0.1s;
  }

  @media (hover: hover) {
    button:enabled:hover::before {
      opacity: 0.08;
    }
  }

  /* Where no ripple shows the press. */
  @media (prefers-reduced-motion: reduce) {
    button:enabled:active::before {
      opacity: 0.16;
    }
  }

  span {
    unicode-bidi: plaintext;
  }

  .small {
    --_height: ${rem(2)};
    font-size: ${rem(0.8125)};
  }

  .large {
    --_height: ${rem(3)};
    font-size: ${rem(1)};
  }

  .filled {
    background: var(--_fill);
    box-shadow: var(--_group-shadow, none);
    color: var(--_on-fill);
  }

  .outlined {
    border-color: color-mix(in srgb, currentColor 70%, transparent);
  }

  .text {
    padding-inline: 12px;
  }

  .lone-icon {
    padding: 0;
  }

  button:disabled {
    box-shadow: none;
    color: color-mix(in srgb, ${color('on-surface')} 38%, transparent);
    cursor: default;
  }

  .filled:disabled {
    background: color-mix(in srgb, ${color('on-surface')} 12%, transparent);
  }

  .glyph {
    --_icon-size: ${rem(1.25)};
    display: flex;
  }

  :enabled > .glyph {
    color: var(--_ink);
  }

  /* On a strong fill, the pure colour could vanish. */
  .filled:enabled:not(.tone-default, .tone-inherit, .tone-surface, .tone-transparent) > .glyph {
    color: color-mix(in srgb, var(--_ink) 35%, currentColor);
  }

  .icon-small {
    --_icon-size: ${rem(1)};
  }

  .icon-large {
    --_icon-size: ${rem(1.625)};
  }

  .progress {
    --md-circular-progress-size: ${rem(1.875)};
    --md-circular-progress-active-indicator-color: currentColor;
    display: flex;
    position: absolute;
  }

  .progress > :not(:defined) {
    ${spinner};
  }

  @media (prefers-reduced-motion: reduce) {
    .progress > :defined {
      ${spinner};
      content-visibility: hidden;
    }
  }

  .progress ~ * {
    opacity: 0;
  }

  ${spinKeyframes}

  @media (forced-colors: active) {
    button::before {
      display: none;
    }

    .progress > * {
      border-top-style: dotted;
    }

    button:disabled {
      color: GrayText;
    }
  }
`;
