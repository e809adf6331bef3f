import { css } from 'lit';
import { color, corner, rem } from '../../ui/theme.js';

export const clockStyles = css`
  .numbers {
    display: flex;
    justify-content: center;
    align-items: center;
    gap: 4px;
    direction: ltr;
    font-size: ${rem(2)};
    font-variant-numeric: tabular-nums;
    user-select: none;
  }

  [role='spinbutton'] {
    display: grid;
    flex: 0 1 ${rem(4.75)};
    place-items: center;
    height: ${rem(3.875)};
    border: 2px solid transparent;
    border-radius: ${corner('small')};
    background: ${color('surface-container-highest')};
    outline-offset: -1px;
    cursor: pointer;
  }

  .numbers .current {
    border-color: var(--_ink);
    background: var(--_tint);
    color: var(--_ink);
  }

  .segments {
    flex-direction: column;
    min-width: ${rem(2.75)};
    margin-left: 4px;
  }

  .dial {
    justify-self: center;
    width: min(${rem(15)}, 100%);
    border-radius: 50%;
    background: ${color('surface-container-highest')};
    fill: currentColor;
    font-size: 15px;
    direction: ltr;
    text-anchor: middle;
    touch-action: none;
    user-select: none;
    cursor: pointer;
  }

  text {
    dominant-baseline: central;
  }

  .inner {
    fill: ${color('on-surface-variant')};
    font-size: 13px;
  }

  .hand {
    fill: var(--_ink);
    stroke: var(--_ink);
    stroke-width: 2;
  }

  .chosen {
    fill: var(--_on-ink);
  }

  /* A phone held sideways has room for the dial only beside the numbers. */
  @media (max-height: 28em) and (min-width: 34em) {
    dialog.surface {
      width: ${rem(33)};
    }

    dialog .content {
      grid-template: auto 1fr auto / minmax(0, 1fr) auto;
    }

    dialog .numbers {
      grid-area: 2 / 1;
    }

    dialog .dial {
      grid-area: 1 / 2 / 4;
      width: min(${rem(15)}, 100dvh - 32px);
    }

    dialog .actions {
      grid-area: 3 / 1;
    }
  }

  @media (forced-colors: active) {
    .dial {
      border: 1px solid;
      background: Canvas;
      color: CanvasText;
    }

    .inner {
      fill: CanvasText;
    }

    [role='spinbutton'] {
      border-width: 1px;
    }

    .numbers .current {
      border-width: 3px;
    }
  }
`;
