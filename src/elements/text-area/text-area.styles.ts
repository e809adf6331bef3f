import { css } from 'lit';
import { color, corner, rem } from '../../ui/theme.js';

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
    min-height: calc(var(--_lines, 6) * 1lh);
    max-height: calc(var(--_max-lines, 12) * 1lh);
    overflow-y: auto;
    /* Or the longest line would set the field's least width. */
    contain: inline-size;
  }

  .sizer {
    max-height: calc(var(--_max-lines, 12) * 1lh);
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

  input,
  textarea,
  ::placeholder {
    unicode-bidi: plaintext;
  }

  /* An address or a number runs from the left in any language, but stands where the page's text starts. */
  :host(:dir(rtl)) input[inputmode] {
    text-align: right;
  }

  .printout {
    display: none;
    overflow-wrap: anywhere;
    unicode-bidi: plaintext;
    white-space: pre-wrap;
  }

  @media print {
    textarea {
      max-height: none;
    }

    .printout {
      display: block;
    }

    .content:has(.printout) > :is(input, textarea, .sizer),
    #unfold {
      display: none;
    }
  }

  /* Beside the first line, however many there are. */
  .box:has(textarea) > .side {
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
    font-size: ${rem(0.875)};
    text-decoration: underline;
    cursor: pointer;
  }

  #adornment:not(:has(svg)) {
    padding-inline: 4px;
    unicode-bidi: plaintext;
  }

  #adornment {
    display: flex;
    max-width: min(${rem(12)}, 30vw);
    overflow-wrap: anywhere;
    line-height: ${rem(1.5)};
    color: var(--_ink);
  }
`;
