import { css } from 'lit';
import { color, corner, rem } from '../theme.js';

export const readerStyles = css`
  .reader {
    display: flex;
    position: relative;
    flex-direction: column;
    gap: 8px;
    overflow-wrap: anywhere;
  }

  .heading {
    align-self: start;
    font-weight: 600;
    unicode-bidi: plaintext;
  }

  .heading small {
    font-size: 0.75em;
    font-weight: normal;
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }

  /* Room for the label on the address's outline. */
  assistant-switch + .row {
    margin-top: 4px;
  }

  .row > div {
    flex: 1 ${rem(12)};
    min-width: 0;
  }

  .zone {
    padding: 12px 16px;
    border: 1px dashed ${color('outline')};
    border-radius: ${corner('small')};
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.875)};
  }

  .zone.small {
    padding: 0;
    border-color: transparent;
  }

  @media (forced-colors: active) {
    .zone.small:not(.over) {
      border-color: Canvas;
    }
  }

  .zone.over {
    border: 1px solid ${color('primary')};
    background: ${color('primary-container')};
  }
`;
