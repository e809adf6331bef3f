import { css } from 'lit';
import { spinKeyframes, spinner } from '../../ui/spinner.styles.js';
import { pageReset } from '../../ui/page-reset.styles.js';
import { color, corner, rem } from '../../ui/theme.js';

export const answerStyles = css`
  ${pageReset}

  :host {
    scroll-margin: 16px;
  }

  #card {
    --_inset: 24px;
    display: flex;
    flex-direction: column;
    container-type: inline-size;
    contain-intrinsic-inline-size: ${rem(44)};
    margin-top: 16px;
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('large')};
    background: ${color('surface')};
    color: ${color('on-surface')};
    font-family: var(--md-ref-typeface-plain);
    font-size: var(--md-sys-typescale-body-large-size, ${rem(1)});
    line-height: 1.5;
    overflow-wrap: anywhere;
  }

  @container (width < 480px) {
    #card > * {
      --_inset: 14px;
    }
  }

  #header {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 12px;
    padding: 16px var(--_inset);
  }

  #header:has([part='model']) {
    align-items: center;
  }

  [part='model'] {
    --md-outlined-field-top-space: 8px;
    --md-outlined-field-bottom-space: 8px;
    --md-outlined-select-text-field-container-shape: ${corner('small')};
    --md-menu-item-one-line-container-height: ${rem(2.75)};
    --md-menu-item-top-space: 8px;
    --md-menu-item-bottom-space: 8px;
    flex: 0 1 ${rem(15)};
    min-width: 0;
    margin-inline-start: auto;
  }

  @container (width < 480px) {
    [part='model'] {
      flex-grow: 1;
    }
  }

  #outdated {
    --_icon-size: ${rem(1.25)};
    display: flex;
    gap: 8px;
    margin: 0 var(--_inset) 16px;
    padding: 8px 12px;
    border: 1px solid transparent;
    border-radius: ${corner('small')};
    background: ${color('surface-container')};
    font-size: ${rem(0.875)};
  }

  #outdated .icon {
    color: ${color('warning')};
  }

  .attempt {
    --_outer-inset: var(--_inset);
    scroll-margin-block: 16px 72px;
  }

  .attempt > p,
  summary {
    margin: 0 var(--_inset) 12px;
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.875)};
  }

  .attempt > .error {
    margin-bottom: 12px;
  }

  details {
    --_inset: 16px;
    margin: 0 var(--_outer-inset) 16px;
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('medium')};
  }

  summary {
    margin: 0;
    padding: 10px var(--_inset);
    border-radius: inherit;
    cursor: pointer;
  }

  details > afmd-text-button {
    margin: -12px 4px 8px;
  }

  afmd-text-button {
    --_icon-size: ${rem(1.125)};
    --md-text-button-label-text-weight: var(--md-sys-typescale-label-large-weight, 600);
    max-width: 100%;
    white-space: normal;
  }

  #title {
    margin: 0;
    font-family: var(--md-ref-typeface-brand);
    font-size: var(--md-sys-typescale-title-large-size, ${rem(1.25)});
    font-weight: 600;
  }

  .provider,
  .progress {
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.875)};
  }

  .text {
    padding: 0 var(--_inset) 20px;
  }

  .error {
    display: flex;
    gap: 12px;
    margin: 0 var(--_inset) 20px;
    padding: 12px 16px;
    border: 1px solid transparent;
    border-radius: ${corner('medium')};
    background: ${color('error-container')};
    color: ${color('on-error-container')};
  }

  .error p {
    margin: 0;
  }

  .detail {
    font-size: ${rem(0.875)};
  }

  .sources {
    margin: 0 var(--_inset) 20px;
    font-size: ${rem(0.875)};
  }

  .sources h3 {
    margin-top: 0;
    font-size: inherit;
  }

  .sources ol {
    margin: 0;
  }

  .host {
    color: ${color('on-surface-variant')};
  }

  .turn {
    display: flex;
    flex-direction: column;
    border-radius: inherit;
    background: inherit;
    scroll-margin: 16px;
  }

  .question {
    align-self: flex-end;
    margin: 8px var(--_inset) 16px;
    margin-inline-start: calc(var(--_inset) + 10%);
    padding: 8px 16px;
    border: 1px solid transparent;
    border-radius: ${corner('large')};
    background: ${color('secondary-container')};
    color: ${color('on-secondary-container')};
    font-size: inherit;
    font-weight: inherit;
    line-height: inherit;
    white-space: pre-wrap;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    margin-top: auto;
    padding: 0 var(--_inset) 16px;
    border-radius: 0 0 ${corner('large')} ${corner('large')};
    background: inherit;
  }

  /* Room for the first paragraphs, which then arrive on the screen and not below it. */
  .turn[data-streaming]:last-of-type {
    min-height: min(${rem(24)}, 55vh);
  }

  /* The stop button stays in reach while the answer grows past the screen. */
  [data-streaming] > .actions {
    position: sticky;
    bottom: 0;
    padding-top: 12px;
    border-top: 1px solid ${color('outline-variant')};
  }

  #follow-up {
    display: flex;
    align-items: flex-end;
    gap: 8px;
    padding: 16px var(--_inset);
    border-top: 1px solid ${color('outline-variant')};
  }

  #follow-up textarea {
    flex: 1;
    box-sizing: border-box;
    min-width: 0;
    max-height: 12lh;
    padding: 7px 12px;
    border: 1px solid ${color('outline')};
    border-radius: ${corner('small')};
    background: none;
    color: inherit;
    font: inherit;
    resize: vertical;
  }

  @supports (field-sizing: content) {
    #follow-up textarea {
      field-sizing: content;
      resize: none;
    }
  }

  #follow-up textarea::placeholder {
    color: ${color('on-surface-variant')};
    opacity: 1;
  }

  #follow-up textarea:focus-visible {
    outline: 2px solid ${color('primary')};
    outline-offset: -1px;
  }

  #follow-up assistant-button {
    flex: none;
  }

  .progress {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-inline-start: auto;
  }

  [data-streaming] .progress::before {
    content: '';
    ${spinner};
    color: ${color('primary')};
  }

  ${spinKeyframes}

  @media print {
    .actions,
    .changes,
    .attempt,
    [part='model'],
    #follow-up {
      display: none;
    }
  }
`;
