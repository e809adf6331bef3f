import { css } from 'lit';
import { color, corner } from '../base/theme.js';

export const textAreaStyles = css`
  .box {
    cursor: text;
  }

  .box:has([readonly]) {
    border-radius: ${corner('extra-small')};
    background: ${color('surface-container-low')};
  }

  textarea {
    field-sizing: content;
    min-height: 6lh;
    max-height: 12lh;
    overflow-y: auto;
    /* Or the longest line would set the field's least width. */
    contain: inline-size;
  }

  #adornment {
    display: flex;
    max-width: 12rem;
    color: var(--_ink);
  }
`;
