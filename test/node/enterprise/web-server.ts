import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { extname, join } from 'node:path';
import { loopbackServer } from '../../support/loopback-server.js';
import { nginx, runNginx } from '../../support/nginx.js';

const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; img-src 'self' data: blob:";

/**
 * Serves `<folder>/public`, and passes `/ai/` on to the gateway: with nginx where it is installed, else with Node.
 * `statuses(pattern)` gives the statuses of the requests so far.
 */
export async function webServer(t, folder, gatewayUrl) {
  t.diagnostic(nginx ? 'Served by nginx.' : 'nginx is not installed, so a Node server stands in.');
  const log = join(folder, 'access.log');
  const origin = await (nginx ? startNginx : startNode)(t, folder, log, gatewayUrl);
  const lines = () => readFileSync(log, 'utf8').split('\n');
  return { origin, statuses: (pattern) => lines().flatMap((line) => (pattern.test(line) ? parseInt(line) : [])) };
}

export async function freePort(t) {
  const { port, close } = await loopbackServer(t, {});
  close();
  return port;
}

async function startNginx(t, folder, log, gatewayUrl) {
  const port = await freePort(t);
  await runNginx(
    t,
    folder,
    `types { text/html html; text/javascript js; }
    log_not_found off;
    log_format short '$status $uri';
    access_log ${log} short;
    server {
      listen 127.0.0.1:${port};
      location / { root public; add_header Content-Security-Policy "${POLICY}"; }
      location /ai/ { proxy_pass ${gatewayUrl}; proxy_set_header Host $http_host; proxy_http_version 1.1; }
    }`,
  );
  return `http://127.0.0.1:${port}`;
}

async function startNode(t, folder, log, gatewayUrl) {
  const { origin } = await loopbackServer(t, (request, response) => {
    const { url, method, headers } = request;
    if (url.startsWith('/ai/')) {
      const pass = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers));
      return request.pipe(httpRequest(gatewayUrl + url, { method, headers }, pass));
    }
    const path = join(folder, 'public', url);
    const body = existsSync(path) ? readFileSync(path) : undefined;
    const ETag = `"${body?.length}"`;
    const status = !body ? 404 : headers['if-none-match'] === ETag ? 304 : 200;
    const type = { '.html': 'text/html', '.js': 'text/javascript' }[extname(path)] ?? 'application/octet-stream';
    writeFileSync(log, `${status} ${url}\n`, { flag: 'a' });
    response.writeHead(status, { ETag, 'Content-Type': type, 'Content-Security-Policy': POLICY }).end(body);
  });
  return origin;
}
