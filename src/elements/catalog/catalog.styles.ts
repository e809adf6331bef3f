import { css } from 'lit';
import { color, corner, rem } from '../../ui/theme.js';
import { tileStyles } from '../../ui/tiles.js';

export const catalogStyles = css`
  ${tileStyles}

  #search {
    display: flex;
    align-items: center;
    gap: 12px;
    padding-inline: 16px;
    border: 1px solid ${color('outline')};
    border-radius: ${corner('extra-large')};
    background: ${color('surface')};
    color: ${color('on-surface-variant')};
    cursor: text;
  }

  #search:focus-within {
    outline: 2px solid ${color('primary')};
    outline-offset: -1px;
  }

  input {
    flex: 1;
    min-width: 0;
    height: ${rem(3.125)};
    padding: 0;
    border: none;
    outline: none !important;
    background: none;
    color: ${color('on-surface')};
    font: inherit;
  }

  input::placeholder {
    color: ${color('on-surface-variant')};
  }

  .note {
    margin: 0;
    padding-block: 48px;
    color: ${color('on-surface-variant')};
    text-align: center;
  }

  @media screen {
    .tile {
      content-visibility: auto;
      contain-intrinsic-block-size: auto ${rem(4.25)};
    }
  }

  button {
    position: relative;
    display: grid;
    place-items: center;
    min-width: 40px;
    height: 40px;
    padding: 0;
    border: none;
    border-radius: ${corner('full')};
    background: none;
    color: ${color('on-surface-variant')};
    font: inherit;
    cursor: pointer;
    --_icon-size: 20px;
  }

  [aria-pressed='true'] {
    color: ${color('primary')};
  }

  #error {
    background: ${color('error-container')};
    color: ${color('on-error-container')};
  }

  #retry {
    padding-inline: 12px;
    color: inherit;
    font-weight: 600;
  }
`;
