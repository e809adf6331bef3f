import type { Decorator } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { luaOf } from '../stories/kit/lua-source.js';

/** Stands in for the host's page, as the toolbar sets it, and shows the story's Lua beside it. */
export const pageAround: Decorator = (story, { args, parameters, globals, loaded, viewMode }) => {
  const lua = loaded?.lua ?? (parameters.componentOf && luaOf(parameters.componentOf(args, parameters)));
  return html`<div class="page ${viewMode} ${globals.scheme} ${globals.brand}">
    <div class="specimen" lang=${globals.language} dir=${globals.direction}>${story()}</div>
    ${
      lua && globals.lua === 'shown'
        ? html`<pre class="lua" role="group" aria-label="Lua" tabindex="0"><code>${lua}</code></pre>`
        : nothing
    }
  </div>`;
};
