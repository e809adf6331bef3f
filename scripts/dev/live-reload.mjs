import { POLICY } from '../demo/static-files.mjs';

/** A page reloads when it hears of another build than its own, so also after it has missed one or the server restarts. */
const CLIENT = `const own = new URL(import.meta.url).search.slice(1);
new EventSource('/dev/builds').onmessage = ({ data }) => data !== own && location.reload();`;

/** Serves the latest build. A page that loads one of its `entries` follows it. All other requests go to `handler`. */
export function liveReload(entries, handler) {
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
      if (!build.files.has(path)) return handler(request, response);
      head('text/javascript').write(build.files.get(path));
      response.end(entries.includes(path) ? `\nimport '/dev/reload.js?${build.id}';` : '');
    },
  };
}
