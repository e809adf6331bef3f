import type { Decorator } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { copyText } from '../src/ui/copy-text.js';
import { luaOf } from '../stories/kit/lua-source.js';
import { directionOf } from './switches.js';

function renderLua(lua: string) {
  const copy = async ({ currentTarget: button }) => {
    button.textContent = (await copyText(lua)) ? 'Copied' : 'Could not copy';
    setTimeout(() => (button.textContent = 'Copy Lua'), 2000);
  };
  return html`<div class="source">
    <button aria-live="polite" @click=${copy}>Copy Lua</button>
    <pre class="lua" role="group" aria-label="Lua" tabindex="0"><code>${lua}</code></pre>
  </div>`;
}

/** Stands in for the host's page, as the toolbar sets it, and shows the story's Lua beside it. */
export const pageAround: Decorator = (story, { args, parameters, globals, loaded, viewMode }) => {
  const lua = loaded?.lua ?? (parameters.componentOf && luaOf(parameters.componentOf(args, parameters)));
  return html`<div class="page ${viewMode} ${globals.scheme} ${globals.brand}">
    <div class="specimen" lang=${globals.language} dir=${directionOf(globals)}>${story()}</div>
    ${lua && globals.lua === 'shown' ? renderLua(lua) : nothing}
  </div>`;
};
