import { css } from 'lit';
import { color, corner, rem } from '../theme.js';

export const searchStyles = css`
  .search {
    margin: 0 var(--_inset) 16px;
    /* Shows in forced colours. */
    border: 1px solid transparent;
    border-radius: ${corner('medium')};
    background: ${color('surface-container')};
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.875)};
    overflow-wrap: anywhere;
  }

  .searching {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 16px;
    padding: 12px 16px;
  }

  .searching > div {
    display: grid;
    flex: 1 1 ${rem(12)};
    gap: 8px;
  }

  .searching progress {
    width: 100%;
    accent-color: ${color('primary')};
  }

  .search details {
    margin: 0;
    border: 0;
  }

  .search summary {
    padding: 10px 16px;
    cursor: pointer;
  }

  .search ol {
    max-height: ${rem(20)};
    margin: 0 8px 8px;
    padding: 0 12px;
    overflow: auto;
    border-radius: ${corner('small')};
    background: ${color('surface')};
    color: ${color('on-surface')};
    list-style: none;
  }

  .search li {
    margin: 12px 0;
  }

  .search li > div {
    white-space: pre-wrap;
  }

  .search p {
    margin: 0;
    padding: 0 16px 10px;
    color: ${color('warning')};
  }
`;
