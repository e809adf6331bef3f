import { css } from 'lit';
import { spinKeyframes, spinner } from '../../ui/spinner.styles.js';
import { color, corner, iconGround, rem } from '../../ui/theme.js';

// A plugin's classes apply in this tree, so nothing here is styled by a class that MudBlazor also has.
export const formStyles = css`
  #card {
    --_inset: 24px;
    container-type: inline-size;
    /* A container has no width of its own, which a dialog or a flex row would ask for. */
    contain-intrinsic-inline-size: ${rem(44)};
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('large')};
    background: ${color('surface')};
    color: ${color('on-surface')};
    font-family: var(--md-ref-typeface-plain);
    font-size: var(--md-sys-typescale-body-large-size, ${rem(1)});
    line-height: 1.5;
  }

  @container (width < 480px) {
    #card > * {
      --_inset: 14px;
    }
  }

  #header {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    padding: var(--_inset) var(--_inset) 0;
    overflow-wrap: anywhere;
  }

  #icon {
    grid-area: 1 / 1 / span 2;
    align-self: start;
    width: 52px;
    height: 52px;
    margin-inline-end: 16px;
    padding: 10px;
    border-radius: ${corner('medium')};
    background: ${iconGround};
    color-scheme: light;
    forced-color-adjust: none;
  }

  #title,
  #description {
    grid-column: 2;
    margin: 0;
  }

  #title {
    font-family: var(--md-ref-typeface-brand);
    font-size: var(--md-sys-typescale-headline-small-size, ${rem(1.5)});
    font-weight: 600;
    line-height: 1.25;
  }

  #description {
    margin-top: 2px;
    color: ${color('on-surface-variant')};
    white-space: pre-line;
  }

  @container (width < 480px) {
    #icon {
      grid-area: 1 / 1;
      width: 40px;
      height: 40px;
      margin-inline-end: 12px;
      padding: 7px;
    }

    #description {
      grid-column: 1 / -1;
      margin-top: 8px;
    }
  }

  /* Whatever Style says, a plugin paints in here only: not over the page, nor over the form's own buttons. */
  #stage {
    contain: paint;
    padding: var(--_inset);
  }

  /* So that a font in a layout's Style reaches its children. */
  :where([part~='component']) {
    font-family: inherit;
  }

  #components,
  #components > div {
    display: flex;
    flex-direction: column;
    gap: 16px;
  }

  /* A group of hidden fields would still take a gap. */
  #components > div:not(:has(> :not([hidden]))) {
    display: none;
  }

  /* Skipping a field clips it, but its lifted label and its focus ring stick out. */
  @media screen {
    @supports (overflow-clip-margin: 12px) {
      [data-skippable] {
        content-visibility: auto;
        contain-intrinsic-block-size: auto 80px;
        overflow-clip-margin: 12px;
      }
    }

    /* Padding makes the room instead, unless the plugin may have its own idea of that. */
    @supports not (overflow-clip-margin: 12px) {
      [data-skippable]:is(div, :not([class], [style])) {
        content-visibility: auto;
        contain-intrinsic-block-size: auto 80px;
        box-sizing: content-box;
        margin: -8px -4px -4px;
        padding: 8px 4px 4px;
      }
    }
  }

  #actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 20px 8px;
    padding: 16px var(--_inset);
    border-top: 1px solid ${color('outline-variant')};
  }

  #profile {
    flex: 0 1 ${rem(18)};
    margin-inline-start: auto;
  }

  .banner {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
    margin: var(--_inset);
    padding: 12px 16px;
    border: 1px solid transparent;
    border-radius: ${corner('medium')};
    background: ${color('surface-container-high')};
    overflow-wrap: anywhere;
  }

  .banner > :is(div, p) {
    flex: 1 1 ${rem(10)};
  }

  .banner > .icon {
    align-self: start;
  }

  .banner p {
    margin: 0;
  }

  .failure {
    background: ${color('error-container')};
    color: ${color('on-error-container')};
  }

  .lines {
    white-space: pre-line;
  }

  .detail {
    max-height: 6lh;
    overflow: clip;
    font-size: ${rem(0.875)};
  }

  #deprecation {
    margin-bottom: 0;
  }

  #deprecation .icon {
    color: ${color('warning')};
  }

  /* The button that failed may be screens above. */
  #notice {
    position: sticky;
    bottom: 12px;
    margin-block: 0 16px;
  }

  #loading {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 12px;
    min-height: ${rem(10)};
    padding: var(--_inset);
    color: ${color('on-surface-variant')};
  }

  #spinner {
    ${spinner};
    /* Most plugins load sooner, and the frames of a turning spinner would hold them up. */
    animation-delay: 0.5s;
    color: ${color('primary')};
  }

  ${spinKeyframes}
`;
