import { css } from 'lit';
import { color, corner, rem } from '../../ui/theme.js';

// Plugins size and round an image through `Class` and `Style`, which reach this element. The picture follows it.
export const imageStyles = css`
  :host,
  figure {
    display: flex;
    flex-direction: column;
  }

  :host {
    max-width: 100%;
    border-radius: ${corner('small')};
  }

  figure {
    align-items: start;
    gap: 8px;
    min-height: 0;
    margin: 0;
    border-radius: inherit;
    overflow-wrap: anywhere;
  }

  img {
    max-width: 100%;
    min-height: 0;
    border-radius: inherit;
    object-fit: contain;
  }

  .missing,
  figcaption {
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.875)};
    line-height: 1.4;
    unicode-bidi: plaintext;
  }

  .missing {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 12px 16px;
    border: 1px dashed ${color('outline')};
    border-radius: inherit;
  }

  small {
    display: block;
    font-size: ${rem(0.75)};
  }
`;
