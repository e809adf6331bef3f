import { css } from 'lit';
import { color, rem } from './theme.js';

export const baseStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
    min-width: 0;
    /* Inherited, where the token is not set. */
    font-family: var(--md-ref-typeface-plain);
  }

  :host([hidden]),
  [hidden]:not([hidden='until-found']) {
    display: none !important;
  }

  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }

  :focus-visible {
    outline: 2px solid ${color('primary')};
    outline-offset: 2px;
  }

  .icon {
    flex: none;
    width: var(--_icon-size, ${rem(1.5)});
    height: var(--_icon-size, ${rem(1.5)});
    fill: currentColor;
  }

  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .text-piece {
    display: block;
    unicode-bidi: plaintext;
  }

  @media screen {
    .text-piece {
      content-visibility: auto;
      contain-intrinsic-block-size: auto 600px;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    *,
    ::before,
    ::after {
      transition: none !important;
      animation: none !important;
    }
  }
`;
