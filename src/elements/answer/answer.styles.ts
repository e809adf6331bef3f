import { css } from 'lit';
import { spinKeyframes, spinner } from '../../ui/spinner.styles.js';
import { pageReset } from '../../ui/page-reset.styles.js';
import { color, corner } from '../../ui/theme.js';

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
    contain-intrinsic-inline-size: 44rem;
    margin-top: 16px;
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('large')};
    background: ${color('surface')};
    color: ${color('on-surface')};
    font-family: var(--md-ref-typeface-plain);
    font-size: var(--md-sys-typescale-body-large-size, 1rem);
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
    gap: 0 12px;
    padding: 16px var(--_inset);
  }

  #title {
    margin: 0;
    font-family: var(--md-ref-typeface-brand);
    font-size: var(--md-sys-typescale-title-large-size, 1.25rem);
    font-weight: 600;
  }

  #provider,
  #progress {
    color: ${color('on-surface-variant')};
    font-size: 0.875rem;
  }

  #text {
    padding: 0 var(--_inset) 20px;
  }

  #error {
    display: flex;
    gap: 12px;
    margin: 0 var(--_inset) 20px;
    padding: 12px 16px;
    border: 1px solid transparent;
    border-radius: ${corner('medium')};
    background: ${color('error-container')};
    color: ${color('on-error-container')};
  }

  #error p {
    margin: 0;
  }

  #detail {
    font-size: 0.875rem;
  }

  #actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    margin-top: auto;
    padding: 12px var(--_inset);
    border-top: 1px solid ${color('outline-variant')};
    border-radius: 0 0 ${corner('large')} ${corner('large')};
    background: inherit;
  }

  /* Room for the first paragraphs, which then arrive on the screen and not below it. */
  :host([status='streaming']) #card {
    min-height: min(28rem, 60vh);
  }

  /* The stop button stays in reach while the answer grows past the screen. */
  :host([status='streaming']) #actions {
    position: sticky;
    bottom: 0;
  }

  #progress {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-inline-start: auto;
  }

  #progress[data-running]::before {
    content: '';
    ${spinner};
    color: ${color('primary')};
  }

  ${spinKeyframes}

  @media print {
    #actions {
      display: none;
    }
  }
`;
