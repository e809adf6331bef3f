import { css } from 'lit';

/**
 * Inherited properties pass through a shadow root, and a page's `* {}` beats `:host`. So the card inside starts afresh,
 * and takes over only what a page means for everything in it.
 */
export const pageReset = css`
  :where(#card) {
    all: initial;
    display: block;
    box-sizing: border-box;
    color-scheme: inherit;
    forced-color-adjust: inherit;
    interactivity: inherit;
    pointer-events: inherit;
    scrollbar-color: inherit;
    visibility: inherit;
    -webkit-font-smoothing: inherit;
    -webkit-locale: inherit;
    -webkit-text-size-adjust: inherit;
  }
`;
