import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { loopbackServer } from '../../support/loopback-server.js';

const nginx = ['nginx', '/usr/sbin/nginx'].find((program) => !spawnSync(program, ['-v']).error);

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
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const configuration = `daemon off; master_process off; pid nginx.pid; error_log stderr;
    ${process.getuid?.() === 0 ? 'user root;' : ''}
    events {}
    http {
      ${temporary.join(' ')}
      types { text/html html; text/javascript js; }
      log_not_found off;
      log_format short '$status $uri';
      access_log ${log} short;
      server {
        listen 127.0.0.1:${port};
        location / { root public; add_header Content-Security-Policy "${POLICY}"; }
        location /ai/ { proxy_pass ${gatewayUrl}; proxy_set_header Host $http_host; proxy_http_version 1.1; }
      }
    }`;
  writeFileSync(join(folder, 'nginx.conf'), configuration);
  const child = spawn(nginx, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
  const exited = once(child, 'exit');
  t.after(() => (child.kill(), exited));
  // nginx writes this file once it listens.
  while (!existsSync(join(folder, 'nginx.pid'))) {
    if (child.exitCode !== null) throw new Error('nginx did not start.');
    await delay(20);
  }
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
