import { css } from 'lit';
import { color, rem } from '../../ui/theme.js';

/** Size in rem and weight. The large ones are smaller than MudBlazor's, so that a title fits a narrow form. */
const TYPOS = new Map([
  ['h1', [2.5, 300]],
  ['h2', [2.25, 300]],
  ['h3', [2, 400]],
  ['h4', [1.75, 400]],
  ['h5', [1.5, 400]],
  ['h6', [1.25, 600]],
  ['subtitle1', [1.0625, 600]],
  ['subtitle2', [0.875, 600]],
  ['body1', [1, 600]],
  ['body2', [0.875, 500]],
  ['button', [0.875, 500]],
  ['caption', [0.75, 400]],
  ['overline', [0.75, 400]],
]);

export function typoRules(typo: string): string {
  const [size, weight] = TYPOS.get(typo) ?? [];
  const capitals = typo === 'button' || typo === 'overline' ? 'text-transform:uppercase;letter-spacing:.06em' : '';
  return size ? `font-size:${rem(size)};font-weight:${weight};${capitals}` : '';
}

export const sectionStyles = css`
  h3 {
    margin: 0;
    border-radius: inherit;
    font: inherit;
  }

  button {
    display: flex;
    position: relative;
    align-items: center;
    gap: 12px;
    width: 100%;
    padding: calc(14px - var(--_dense, 0) * 8px) 16px;
    border: 0;
    border-radius: inherit;
    background: none;
    color: var(--_ink);
    font: inherit;
    cursor: pointer;
  }

  button:enabled:hover {
    background: color-mix(in srgb, currentColor 6%, transparent);
  }

  button:disabled {
    cursor: default;
  }

  @media (forced-colors: none) {
    button:disabled {
      opacity: 0.45;
    }
  }

  [aria-expanded='true'] {
    border-bottom-left-radius: 0;
    border-bottom-right-radius: 0;
  }

  :focus-visible {
    outline-offset: -2px;
  }

  #title {
    flex: 1;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }

  .arrow {
    display: flex;
    color: ${color('on-surface-variant')};
    transition: rotate 0.15s;
  }

  [aria-expanded='true'] .arrow {
    rotate: 180deg;
  }

  #content {
    padding: 8px calc(var(--_padded, 0) * var(--_inset)) calc(16px - var(--_dense, 0) * 8px);
  }

  /* A box that is hidden until found keeps its own size, and a page can style this one. */
  #content[hidden] {
    height: 0 !important;
    min-height: 0 !important;
    margin: 0 !important;
    padding: 0 !important;
    border: 0 !important;
  }

  #content > slot {
    --_block: initial;
    display: flex;
    flex-direction: column;
    gap: 16px;
    height: auto;
  }
`;
