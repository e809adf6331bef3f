import { css } from 'lit';
import { color } from '../../ui/theme.js';

export const listStyles = css`
  :host {
    line-height: 1.5;
    overflow-wrap: anywhere;
  }

  ul {
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    gap: 8px;
  }

  li + li {
    margin-top: 8px;
  }

  .text {
    flex: 1;
    unicode-bidi: plaintext;
  }

  .marker {
    --_icon-size: 1.25em;
    display: grid;
    flex: none;
    place-items: center;
    width: 1.5em;
    height: 1lh;
    color: var(--_ink);
  }

  /* A border, unlike a background, stays in forced colours. */
  .marker:empty::before {
    content: '';
    border: 3px solid;
    border-radius: 50%;
  }

  a {
    color: ${color('primary')};
    text-underline-offset: 0.15em;
  }
`;
