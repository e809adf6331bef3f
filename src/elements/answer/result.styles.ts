import { css } from 'lit';
import { codeFont, color, rem, tinyCorner } from '../../ui/theme.js';

/** Exact text, its comparison with the original, and JSON. */
export const resultStyles = css`
  .exact {
    white-space: pre-wrap;
    unicode-bidi: plaintext;
    tab-size: 4;
  }

  [data-json] {
    font-family: ${codeFont};
    font-size: 0.875em;
  }

  .exact :is(del, ins) {
    border-radius: ${tinyCorner(3)};
    background: color-mix(in srgb, currentColor 13%, transparent);
    box-decoration-break: clone;
  }

  /* A selection then holds the answer alone. */
  .exact del {
    color: ${color('error')};
    -webkit-user-select: none;
    user-select: none;
  }

  .exact ins {
    color: ${color('success')};
    text-underline-offset: 0.2em;
  }

  .exact del + ins {
    margin-inline-start: 0.15em;
  }

  .changes {
    --md-switch-track-width: 40px;
    --md-switch-track-height: 24px;
    --md-switch-handle-width: 12px;
    --md-switch-handle-height: 12px;
    --md-switch-selected-handle-width: 18px;
    --md-switch-selected-handle-height: 18px;
    --md-switch-pressed-handle-width: 20px;
    --md-switch-pressed-handle-height: 20px;
    --md-switch-state-layer-size: 32px;
    display: flex;
    align-items: center;
    align-self: flex-start;
    gap: 10px;
    margin: 0 var(--_inset) 16px;
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.875)};
  }

  dl,
  dd,
  dd > :is(ul, .table) {
    margin: 0;
  }

  dl > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px 16px;
    align-items: baseline;
    padding: 8px 0;
  }

  dl > div:first-child {
    padding-top: 0;
  }

  dl > div + div {
    border-top: 1px solid ${color('outline-variant')};
  }

  dl > [data-wide] {
    row-gap: 8px;
  }

  @container (width >= 480px) {
    dl > div:not([data-wide]) {
      grid-template-columns: minmax(0, 1fr) minmax(0, 3fr);
    }
  }

  dt {
    color: ${color('on-surface-variant')};
    font-size: 0.875em;
    font-weight: 600;
  }

  dd > dl {
    padding-inline-start: 12px;
    border-inline-start: 2px solid ${color('outline-variant')};
  }

  dd > ul > li {
    margin-inline-start: 1.25em;
  }
`;
