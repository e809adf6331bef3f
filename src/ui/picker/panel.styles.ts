import { css } from 'lit';
import { color, corner, elevationShadow, rem } from '../theme.js';

export const panelStyles = css`
  .surface {
    /* The ink of every tone is legible on the surface, and so the surface is on it. */
    --_on-ink: ${color('surface')};
    --_tint: color-mix(in srgb, var(--_ink) 14%, transparent);
    --_hover: color-mix(in srgb, ${color('on-surface')} 8%, transparent);
    /* A shadow hardly shows on a dark page, so there a higher surface is also lighter. */
    --_surface: light-dark(
      ${color('surface-container-low')},
      color-mix(in srgb, #fff calc(var(--_elevation) * 0.25%), ${color('surface-container-low')})
    );
    width: ${rem(19.25)};
    max-width: 100%;
    padding: 0;
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('large')};
    background: var(--_surface);
    box-shadow: ${elevationShadow};
    color: ${color('on-surface')};
    font-size: ${rem(0.875)};
    line-height: ${rem(1.25)};
    cursor: default;
  }

  div.surface {
    margin-top: 8px;
  }

  [inert] {
    opacity: 0.5;
  }

  dialog.surface {
    max-width: calc(100% - 8px);
    max-height: calc(100% - 8px);
    overflow: auto;
    overscroll-behavior: contain;
    scroll-padding-bottom: ${rem(3)};
    animation: appear 120ms ease-out;
  }

  /* The buttons stay in reach while a low screen makes the rest scroll. */
  dialog .actions {
    position: sticky;
    bottom: 0;
    z-index: 1;
    margin-bottom: -8px;
    padding-bottom: 8px;
    background: var(--_surface);
  }

  :modal::backdrop {
    background: color-mix(in srgb, ${color('scrim')} 40%, transparent);
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }

  :focus-visible {
    outline-color: var(--_ink);
  }

  .content {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 12px 12px 8px;
    outline: none;
  }

  .title {
    padding: 4px 8px 0;
    font-size: ${rem(1)};
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  button,
  input,
  select {
    color: inherit;
    font: inherit;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    margin-top: -4px;
  }

  .action {
    position: relative;
    min-width: 48px;
    height: ${rem(2.5)};
    padding: 0 12px;
    border: 0;
    border-radius: ${corner('full')};
    background: none;
    color: var(--_ink);
    font-weight: 600;
    outline-offset: -2px;
    cursor: pointer;
  }

  .cancel {
    margin-inline-start: auto;
  }

  .action:disabled {
    opacity: 0.38;
    cursor: default;
  }

  .action:enabled:hover {
    background: var(--_hover);
  }

  /* A radio button that covers its label. */
  .choice {
    position: relative;
  }

  .choice > input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }

  .segments {
    display: flex;
    gap: 2px;
    padding: 2px;
    border-radius: ${corner('small')};
    background: ${color('surface-container-highest')};
  }

  .segments > * {
    display: grid;
    flex: 1;
    place-items: center;
    min-height: ${rem(1.75)};
    padding: 0 6px;
    border-radius: calc(${corner('small')} - 2px);
    font-size: ${rem(0.8125)};
    font-weight: 500;
  }

  .segments > :hover {
    background: var(--_hover);
  }

  .segments > :has(:checked) {
    background: var(--_ink);
    color: var(--_on-ink);
  }

  @media (forced-colors: active) {
    .surface {
      --_ink: Highlight;
      --_on-ink: HighlightText;
    }

    .segments {
      border: 1px solid;
    }

    .segments > :has(:checked) {
      forced-color-adjust: none;
    }
  }
`;
