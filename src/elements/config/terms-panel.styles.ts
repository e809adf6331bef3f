import { css } from 'lit';
import { color, corner, rem } from '../../ui/theme.js';

export const termsStyles = css`
  :host {
    margin: 0 var(--_inset) var(--_inset);
    padding: 16px;
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('medium')};
    outline: none;
    background: ${color('surface-container-low')};
    overflow-wrap: anywhere;
  }

  header,
  footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }

  header {
    align-items: baseline;
    row-gap: 4px;
  }

  #title {
    flex: auto;
    margin: 0;
  }

  :is(header, footer) > p {
    flex: 1 1 ${rem(14)};
    margin: 0;
  }

  header > span,
  #required {
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.875)};
  }

  #changed {
    flex-basis: 100%;
  }

  #text {
    max-height: min(${rem(24)}, 50vh);
    margin-block: 12px 16px;
    padding: 12px 16px;
    overflow-y: auto;
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('small')};
    background: ${color('surface')};
  }

  /* The text's own headings stay below the title. */
  #text :is(h3, h4) {
    font-size: 1em;
  }

  @media print {
    #text {
      max-height: none;
    }
  }
`;
