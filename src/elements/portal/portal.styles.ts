import { css } from 'lit';
import { color, corner, rem } from '../../ui/theme.js';
import { tileStyles } from '../../ui/tiles.js';

export const portalStyles = css`
  ${tileStyles}

  :host {
    scroll-margin: 16px;
  }

  [tabindex='-1'] {
    outline: none;
  }

  .column {
    max-width: var(--assistant-form-width, ${rem(52)});
    margin-inline: auto;
  }

  #loading {
    padding-block: 32px;
    color: ${color('on-surface-variant')};
    text-align: center;
  }

  #bar,
  #recent-head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin-bottom: 8px;
  }

  #back,
  #recent-heading {
    margin: 0;
    margin-inline-end: auto;
  }

  #back {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 8px 4px;
    border-radius: ${corner('small')};
    color: ${color('primary')};
    font-size: var(--md-sys-typescale-label-large-size, ${rem(0.875)});
    font-weight: 600;
    text-decoration: none;
    --_icon-size: 20px;
  }

  #back:hover {
    text-decoration: underline;
  }

  :is(#back, .mirrored):dir(rtl) .icon {
    scale: -1 1;
  }

  .mirrored {
    display: flex;
    --_icon-size: ${rem(1.125)};
  }

  .banner {
    margin-top: 0;
  }

  #recent {
    margin-top: 20px;
  }

  #recent .tile > a {
    grid-area: 1 / 2 / span 2;
  }

  #recent .tile-text {
    font-weight: 400;
    line-height: 1.5;
    -webkit-line-clamp: 2;
  }

  time {
    display: block;
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.8125)};
    font-weight: 400;
  }

  afmd-text-button {
    --md-text-button-label-text-weight: var(--md-sys-typescale-label-large-weight, 600);
  }

  afmd-icon-button {
    --md-icon-button-icon-size: 20px;
    --_icon-size: 20px;
  }

  afmd-dialog {
    --md-dialog-headline-size: ${rem(1.125)};
    --md-dialog-headline-line-height: 1.5;
  }

  afmd-menu {
    --md-menu-container-shape: ${corner('medium')};
    --md-menu-item-one-line-container-height: ${rem(2.75)};
    --md-menu-item-top-space: 8px;
    --md-menu-item-bottom-space: 8px;
    min-width: ${rem(12)};
    max-width: min(${rem(22)}, 90vw);
    max-height: min(${rem(30)}, 60vh);
  }

  .prompt {
    margin-top: 16px;
    padding: 16px min(24px, 4vw);
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('large')};
    background: ${color('surface')};
  }

  .prompt > :is(h2, p) {
    margin: 0;
  }

  .prompt > :is(p, span) {
    color: ${color('on-surface-variant')};
    font-size: var(--md-sys-typescale-body-medium-size, ${rem(0.875)});
  }

  .prompt-text {
    max-height: 60vh;
    margin-block: 12px;
    padding: 12px 16px;
    overflow: auto;
    border-radius: ${corner('small')};
    background: ${color('surface-container')};
    font-size: ${rem(0.875)};
    white-space: pre-wrap;
  }

  @media print {
    #bar,
    .banner {
      display: none;
    }
  }
`;
