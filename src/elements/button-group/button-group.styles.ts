import { css } from 'lit';
import { corner, elevationShadow, tinyCorner } from '../../ui/theme.js';

export const buttonGroupStyles = css`
  :host {
    width: fit-content;
    max-width: 100%;
  }

  :host([data-full-width]) {
    width: 100%;
  }

  div {
    --_end: min(${corner('large')}, ${corner('full')});
    display: flex;
    gap: 2px;
  }

  .row {
    --_end: min(${corner('extra-large')}, ${corner('full')});
    flex-wrap: wrap;
  }

  .column {
    flex-direction: column;
  }

  .raised {
    --_elevation: 1;
    --_group-shadow: ${elevationShadow};
  }

  ::slotted(*) {
    flex: auto;
    align-items: stretch;
    width: auto;
    border-radius: ${tinyCorner(4)};
  }

  ::slotted([is-full-width]) {
    flex-grow: 1000;
  }

  ::slotted(:focus-within) {
    z-index: 1;
  }

  ::slotted(:first-child) {
    border-start-start-radius: var(--_end);
  }

  ::slotted(:last-child) {
    border-end-end-radius: var(--_end);
  }

  .row ::slotted(:first-child),
  .column ::slotted(:last-child) {
    border-end-start-radius: var(--_end);
  }

  .row ::slotted(:last-child),
  .column ::slotted(:first-child) {
    border-start-end-radius: var(--_end);
  }
`;
