import { readFile } from 'node:fs/promises';
import { extname, join, resolve, sep } from 'node:path';

/** All that the library needs. The demo runs under it, so that a violation shows at once. */
export const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; img-src 'self' data: blob:";

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.lua': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** A request handler for `folders`, which maps URL prefixes to folders. The first prefix that matches wins. */
export function staticFiles(folders) {
  return async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
      const [prefix, folder] = Object.entries(folders).find(([start]) => path.startsWith(start));
      const file = resolve(join(folder, path.slice(prefix.length), path.endsWith('/') ? 'index.html' : ''));
      if (!file.startsWith(resolve(folder) + sep)) throw new Error('Outside the folder.');
      const body = await readFile(file);
      const type = TYPES[extname(file)] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': POLICY }).end(body);
    } catch {
      response.writeHead(404).end('Not found');
    }
  };
}
