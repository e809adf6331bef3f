import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CONSUMER } from './packed.mjs';
import { pageOf, POLICY, serveSite } from './site.mjs';

const entry = createRequire(join(CONSUMER, 'server.js')).resolve('assistant-form/node');
export const { renderForm } = await import(pathToFileURL(entry).href);

export const RENDERED = { src: '/p/plugin.lua', nonce: 'abc' };
export const HEADERS = { 'Content-Security-Policy': `${POLICY}; style-src 'self' 'nonce-abc'` };

export const pluginOf = (components, more = '') => `ASSISTANT = {
  Title = "Note", Description = "", SystemPrompt = "", SubmitText = "Send", AllowProfiles = false, ${more}
  UI = { Type = "FORM", Children = { ${components} } } }`;

export const render = (lua, options) => renderForm({ files: { 'plugin.lua': lua } }, { ...RENDERED, ...options });

/** Serves a page with a rendered form and no script. `served` is the plugin that the page will load. */
export async function serveRendered(t, lua, { served = lua, guard, ...options } = {}) {
  const files = { '/': pageOf('', await render(lua, options)), [RENDERED.src]: served };
  return (await serveSite(t, { files, headers: HEADERS, guard })).origin;
}
