import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { PreviewState } from '../../../check/preview-state.js';
import { DiagnosticError, messageOf } from '../../../common/diagnostic.js';
import { insidePath } from '../../../plugin/plugin-files.js';
import { codeOf } from '../file-error.js';
import { PLUGIN_FILE } from '../plugin-folder.js';
import type { WatchedPlugin } from './watched-plugin.js';

export interface PreviewOptions {
  readonly port?: number;
  /** The folders of the built library and of the built page. */
  readonly library: string;
  readonly page: string;
}

const USUAL_PORT = 8770;
/** Any site can point a name of its own at loopback. The port is free, so that a forwarded one works. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
};
const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy':
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; " +
    'img-src * data: blob:; connect-src *',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

export async function servePreview(
  plugin: WatchedPlugin,
  options: PreviewOptions,
): Promise<{ url: string; close(): Promise<void> }> {
  const pages = new Set<ServerResponse>();
  const tell = (page: ServerResponse, state: PreviewState): boolean => page.write(`data: ${JSON.stringify(state)}\n\n`);
  plugin.onState = (state) => pages.forEach((page) => tell(page, state));

  async function answer({ method, headers, url = '' }: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const send = (status: number, body: string | Uint8Array, type = 'text/plain; charset=utf-8'): unknown =>
      response.writeHead(status, { ...HEADERS, 'Content-Type': type }).end(body);
    if (!OWN_HOST.test(headers.host ?? '')) return send(403, 'The preview answers only as 127.0.0.1 or localhost.');
    if (method !== 'GET' && method !== 'HEAD') return send(405, 'The preview only serves files.');
    if (url === '/events') {
      response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/event-stream' }).write('retry: 500\n\n');
      pages.add(response.on('close', () => pages.delete(response)));
      return plugin.state && tell(response, plugin.state);
    }
    const file = await fileAt(url, plugin, options).catch(() => undefined);
    return file ? send(200, ...file) : send(404, 'Not found');
  }

  const server = createServer((request, response) => void answer(request, response));
  await listen(server, options.port);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => new Promise((closed) => server.close(() => closed()).closeAllConnections()),
  };
}

async function fileAt(
  url: string,
  { files }: WatchedPlugin,
  { library, page }: PreviewOptions,
): Promise<[body: Uint8Array, type: string] | undefined> {
  const [, area, rest = ''] = /^\/(plugin\/|assistant-form\/|)([^?]*)/.exec(url) ?? [];
  const path = insidePath(decodeURIComponent(rest)) || 'index.html';
  if (area !== 'plugin/') {
    return [await readFile(join(area ? library : page, path)), TYPES[extname(path)] ?? 'application/octet-stream'];
  }
  const bytes = path === files?.entry || PLUGIN_FILE.test(path) ? await files?.read(path) : undefined;
  // As mere bytes, so that a script in an SVG file never runs on this origin.
  return bytes && [bytes, 'application/octet-stream'];
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, '127.0.0.1'), 'listening');
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const cause = codeOf(error) === 'EADDRINUSE' ? 'another program uses it' : messageOf(error);
    throw new DiagnosticError('listen-failed', `The preview cannot listen on port ${port}: ${cause}.`);
  }
}
