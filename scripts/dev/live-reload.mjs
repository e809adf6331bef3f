import { readFile } from 'node:fs/promises';
import { POLICY } from '../demo/static-files.mjs';

/** A page reloads when it hears of another build than its own, so also after it has missed one or the server restarts. */
const CLIENT = `const own = new URL(import.meta.url).search.slice(1);
new EventSource('/dev/builds').onmessage = ({ data }) => data !== own && location.reload();`;

/** Serves the latest build and `pages`, which maps URLs to HTML files. All other requests go to `handler`. */
export function liveReload(pages, handler) {
  const listeners = new Set();
  let build = { id: 0, files: new Map() };
  const announce = (response) => response.write(`data: ${build.id}\n\n`);
  return {
    publish(files) {
      build = { id: Date.now(), files };
      listeners.forEach(announce);
    },
    async handle(request, response) {
      const [path] = request.url.split('?');
      const head = (type) =>
        response.writeHead(200, {
          'Content-Type': type,
          'Content-Security-Policy': POLICY,
          'Cache-Control': 'no-store',
        });
      if (path === '/dev/builds') {
        listeners.add(head('text/event-stream').on('close', () => listeners.delete(response)));
        return announce(response);
      }
      if (path === '/dev/reload.js') return head('text/javascript').end(CLIENT);
      if (build.files.has(path)) return head('text/javascript').end(build.files.get(path));
      const page = pages[path] && (await readFile(pages[path], 'utf8').catch(() => undefined));
      if (!page) return handler(request, response);
      const script = `<script type="module" src="/dev/reload.js?${build.id}"></script>`;
      head('text/html; charset=utf-8').end(page.replace('</head>', `${script}</head>`));
    },
  };
}
