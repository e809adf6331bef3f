import { css } from 'lit';
import { color, corner } from '../../src/ui/theme.js';

export const playgroundStyles = css`
  :host {
    display: block;
    min-height: 100dvh;
    background: light-dark(#f1f3f8, #0e0f13);
    color: ${color('on-surface')};
    container-type: inline-size;
  }

  #bar,
  nav,
  #tools,
  #tools > div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 16px;
  }

  #bar,
  #tools {
    background: ${color('surface')};
  }

  #bar {
    justify-content: space-between;
    padding: 10px 16px 0;
  }

  nav a {
    color: ${color('primary')};
    font-size: 0.875rem;
  }

  #tools {
    column-gap: 28px;
    padding: 10px 16px;
    border-bottom: 1px solid ${color('outline-variant')};
  }

  #tools > div {
    gap: 8px;
  }

  #plugin {
    max-width: 14rem;
  }

  #notice p {
    margin: 0;
    padding: 8px 16px;
    background: ${color('secondary-container')};
    color: ${color('on-secondary-container')};
    font-size: 0.875rem;
  }

  slot {
    display: flex;
    align-items: baseline;
    gap: 16px;
  }

  label {
    display: flex;
    flex-wrap: wrap;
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

  :is(select, button, input, a):focus-visible,
  #editor:has(.cm-focused) {
    outline: 2px solid ${color('primary')};
    outline-offset: -1px;
  }

  #panes {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 16px;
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

  #stale {
    position: sticky;
    bottom: 0;
    z-index: 1;
  }

  #stale p {
    margin: 12px 0 0;
    padding: 10px 16px;
    border-radius: ${corner('small')};
    background: ${color('inverse-surface')};
    color: ${color('inverse-on-surface')};
    font-size: 0.875rem;
  }

  /* From here on all panes are in view at once, and each scrolls by itself. */
  @container (width >= 52rem) {
    #page {
      display: grid;
      grid-template-rows: auto minmax(28rem, 1fr);
      height: 100dvh;
    }

    #panes {
      grid-template: 'editor form' minmax(0, 3fr) 'inspector form' minmax(0, 2fr) / minmax(0, 1fr) minmax(0, 1fr);
    }

    #editor {
      grid-area: editor;
      height: 100%;
      min-height: 0;
    }

    #form,
    plugin-inspector {
      box-sizing: border-box;
      max-height: 100%;
      overflow: auto;
    }

    #form {
      grid-area: form;
    }

    plugin-inspector {
      grid-area: inspector;
    }
  }

  @container (width >= 80rem) {
    #panes {
      grid-template: 'editor form inspector' minmax(0, 1fr) / minmax(0, 10fr) minmax(0, 9fr) minmax(0, 6fr);
    }
  }
`;
