import { css } from 'lit';
import { color, corner } from '../../src/elements/base/theme.js';

export const playgroundStyles = css`
  :host {
    display: block;
    min-height: 100dvh;
    background: light-dark(#f1f3f8, #0e0f13);
    color: ${color('on-surface')};
    container-type: inline-size;
  }

  #bar,
  #tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 16px;
  }

  #bar {
    justify-content: space-between;
    padding: 12px 16px;
    border-bottom: 1px solid ${color('outline-variant')};
    background: ${color('surface')};
  }

  slot {
    display: flex;
    align-items: baseline;
    gap: 16px;
  }

  label {
    display: flex;
    align-items: center;
    gap: 8px;
    color: ${color('on-surface-variant')};
    font-size: 0.875rem;
  }

  input {
    width: 16px;
    height: 16px;
    margin: 0;
    accent-color: ${color('primary')};
  }

  select,
  button {
    height: 32px;
    padding-inline: 10px;
    border: 1px solid ${color('outline')};
    border-radius: ${corner('extra-small')};
    background: ${color('surface')};
    color: ${color('on-surface')};
    font: inherit;
    font-size: 0.875rem;
  }

  button:hover {
    background: ${color('surface-container')};
    cursor: pointer;
  }

  :is(select, button, input):focus-visible,
  #editor:has(.cm-focused) {
    outline: 2px solid ${color('primary')};
    outline-offset: -1px;
  }

  #panes,
  #results {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 16px;
  }

  #panes {
    padding: 16px;
  }

  #editor {
    box-sizing: border-box;
    height: 55dvh;
    min-height: 16rem;
    overflow: hidden;
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('large')};
  }

  #stale p {
    margin: 0 0 12px;
    padding: 10px 16px;
    border-radius: ${corner('medium')};
    background: ${color('error-container')};
    color: ${color('on-error-container')};
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }

  @container (width >= 52rem) {
    #panes {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }

    #editor {
      position: sticky;
      top: 16px;
      z-index: 1;
      height: calc(100dvh - 89px);
    }
  }

  @container (width >= 80rem) {
    #panes {
      grid-template-columns: minmax(0, 5fr) minmax(0, 7fr);
    }

    #results {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    }

    plugin-inspector {
      position: sticky;
      top: 16px;
      max-height: calc(100dvh - 91px);
      overflow: auto;
    }
  }
`;
