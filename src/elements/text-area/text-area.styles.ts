import { css } from 'lit';
import { color, corner } from '../../ui/theme.js';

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

  .sizer {
    max-height: 12lh;
    margin-block: 16px;
    margin-inline-start: -100%;
    padding-block: 0;
    overflow: hidden;
    contain: inline-size;
    visibility: hidden;
    overflow-wrap: break-word;
    white-space: pre-wrap;
  }

  /* The space makes a last line count that is still empty. */
  .sizer::before {
    content: attr(data-text) ' ';
  }

  /* Beside the first line, however many there are. */
  .box:has(textarea) > [slot] {
    align-self: start;
    margin-top: 16px;
  }

  #unfold {
    margin: 4px 8px 0;
    padding: 4px 8px;
    border: 0;
    background: none;
    color: ${color('primary')};
    font: inherit;
    font-size: 0.875rem;
    text-decoration: underline;
    cursor: pointer;
  }

  #adornment:not(:has(svg)) {
    padding-inline: 4px;
  }

  #adornment {
    display: flex;
    max-width: min(12rem, 30vw);
    overflow-wrap: anywhere;
    line-height: 1.5rem;
    color: var(--_ink);
  }
`;
