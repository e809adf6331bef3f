import { css } from 'lit';
import { color, corner } from '../ui/theme.js';

export const inspectorStyles = css`
  :host {
    display: block;
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('large')};
    background: ${color('surface')};
    color: ${color('on-surface')};
    font-size: 0.875rem;
  }

  section {
    padding: 14px 20px;
  }

  section + section {
    border-top: 1px solid ${color('outline-variant')};
  }

  header {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 28px;
  }

  h2 {
    margin: 0 auto 0 0;
    font-size: 1rem;
    font-weight: 600;
  }

  p,
  ul,
  pre {
    margin: 6px 0;
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }

  p,
  summary,
  header span,
  .place,
  .count {
    color: ${color('on-surface-variant')};
  }

  ul,
  pre {
    max-height: 20rem;
    overflow: auto;
  }

  li {
    padding: 2px 0 2px 10px;
    border-left: 3px solid var(--tone);
  }

  li + li {
    margin-top: 8px;
  }

  .debug {
    --tone: ${color('on-surface-variant')};
  }

  .info {
    --tone: ${color('info')};
  }

  .warning {
    --tone: ${color('warning')};
  }

  .error {
    --tone: ${color('error')};
  }

  .level {
    margin-right: 4px;
    color: var(--tone);
    font-weight: 600;
    text-transform: capitalize;
  }

  .message {
    white-space: pre-wrap;
  }

  pre,
  .place {
    font-family: ui-monospace, 'Cascadia Mono', Consolas, 'Liberation Mono', monospace;
    font-size: 0.8125rem;
  }

  pre {
    padding: 12px;
    border-radius: ${corner('small')};
    background: ${color('surface-container')};
    white-space: pre-wrap;
  }

  summary {
    width: fit-content;
    padding-block: 4px;
    cursor: pointer;
  }

  button {
    padding: 3px 6px;
    border: 0;
    border-radius: ${corner('extra-small')};
    background: none;
    font: inherit;
    cursor: pointer;
  }

  button,
  button.place {
    color: ${color('primary')};
  }

  button:hover {
    background: ${color('surface-container')};
  }

  header button {
    margin-right: -6px;
    font-weight: 500;
  }

  pre:focus,
  :focus-visible {
    outline: 2px solid ${color('primary')};
    outline-offset: -2px;
  }
`;
