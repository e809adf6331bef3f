import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { loopbackServer } from './loopback-server.js';
import { runNginx } from './nginx.js';

/** Runs `assistant-form serve` as a process of its own, until the test `t` ends. */
export async function gatewayProcess(t, program, flags, options) {
  const child = fork(program, ['serve', '--json', ...flags], { silent: true, ...options });
  t.after(() => child.kill('SIGKILL'));
  const exited = once(child, 'close');
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const [printed] = await Promise.race([once(child.stdout, 'data'), exited]);
  const { url } = JSON.parse(printed);
  if (!url) throw new Error(`The gateway did not start: ${printed} ${log}`);
  return { url, port: new URL(url).port, child, log: () => log, stop: async () => (child.kill(), (await exited)[0]) };
}

/**
 * Runs the nginx configuration of docs/deployment.md, without TLS, in front of gateways on two ports.
 * `identify(cookie)` plays the sign-in, and gives `[user, groups]` or nothing.
 */
export async function documentedProxy(t, folder, ports, identify) {
  const signIn = await loopbackServer(t, ({ headers }, response) => {
    const [user, groups = ''] = identify(headers.cookie) ?? [];
    if (!user) return response.writeHead(401).end();
    response.writeHead(202, { 'X-Auth-Request-User': user, 'X-Auth-Request-Groups': groups }).end();
  });
  const { origin, port, close } = await loopbackServer(t, {});
  close();
  const page = readFileSync(new URL('../../docs/deployment.md', import.meta.url), 'utf8');
  const ownPorts = { 8787: ports[0], 8788: ports[1], 4180: signIn.port };
  const http = /```nginx\n([^`]*)server \{\n +listen 127/
    .exec(page)[1]
    .replace(/\b(8787|8788|4180)\b/g, (usual) => ownPorts[usual])
    .replace('443 ssl', `127.0.0.1:${port}`)
    .replace(/ssl_certificate.*/g, '');
  // An instance that is being replaced refuses connections, which nginx would log as errors.
  await runNginx(t, folder, `access_log off; error_log stderr crit; ${http}`);
  return `${origin}/ai`;
}
