import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { loopbackServer } from '../../support/loopback-server.ts';
import { PACKAGE } from './packed.mjs';

export const PLUGIN = 'test/package/plugin';
export const SCRIPT = '<script type="module" src="/lib/assistant-form.js"></script>';
export const FORM = '<assistant-form src="/plugin/"></assistant-form>';
export const ANSWER = '<assistant-answer endpoint="/v1" model="small"></assistant-answer>';
/** All that the library may need. */
export const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; img-src 'self' data: blob:";

const COMPLETION = { choices: [{ message: { content: 'A **fine** note.' }, finish_reason: 'stop' }] };
const TYPES = { '.css': 'text/css', '.html': 'text/html', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

export const pageOf = (head, body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Portal</title>${head}<body>${body}</body></html>`;

/**
 * A static server with the installed `dist/browser` at /lib/, the test plugin at /plugin/, a model at /v1, and `root` at /.
 * `files` maps paths to more bodies. `guard` sees each request first, and returns something if it has answered.
 */
export function serveSite(t, { files = {}, root, headers = {}, guard }) {
  const folders = Object.entries({ '/lib/': join(PACKAGE, 'dist/browser'), '/plugin/': PLUGIN, '/': root });
  return loopbackServer(t, async (request, response) => {
    if (guard?.(request, response)) return;
    if (request.url === '/v1/chat/completions') {
      return response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(COMPLETION));
    }
    const { pathname } = new URL(request.url, 'http://localhost');
    const path = pathname.replace(/\/$/, '/index.html');
    const [prefix, folder] = folders.find(([start]) => path.startsWith(start));
    const body =
      files[pathname] ?? (folder && (await readFile(join(folder, path.slice(prefix.length))).catch(() => {})));
    const status = body ? 200 : path === '/favicon.ico' ? 204 : 404;
    response.writeHead(status, { 'Content-Type': TYPES[extname(path)] ?? 'text/plain', ...headers }).end(body);
  });
}
