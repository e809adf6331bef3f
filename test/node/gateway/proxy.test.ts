import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { createGateway } from '../../../src/node.js';
import { readProxySettings } from '../../../src/node/gateway/proxy-settings.js';
import { answerEvents, chunk } from '../../support/chat-events.js';
import { startEvents } from '../../support/chat-server.js';
import { providerLua } from '../../support/config-plugin.js';
import { configArchive } from '../../support/config-server.js';
import { loopbackServer, redirect } from '../../support/loopback-server.js';
import { freePort } from '../enterprise/web-server.js';
import { CONFIG, KEY, PROVIDER, backEnd, post, serve } from './set-up.js';

const missing = ['tinyproxy', 'openssl'].find((program) => spawnSync(program, ['-v']).error);
const needsProxy = { skip: missing && `${missing} is not installed` };

/** A real proxy that wants a password. `requests()` gives the request lines that it has seen. */
async function tinyproxy(t, more = '') {
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'proxy-')), await freePort(t)];
  const [file, log] = [join(folder, 'tinyproxy.conf'), join(folder, 'log')];
  writeFileSync(
    file,
    `Listen 127.0.0.1\nPort ${port}\nLogFile "${log}"\nLogLevel Info\nBasicAuth me pass-word\n${more}\n`,
  );
  const child = spawn('tinyproxy', ['-d', '-c', file], { stdio: 'inherit' });
  const exited = once(child, 'exit');
  t.after(() => (child.kill('SIGKILL'), exited.then(() => rmSync(folder, { recursive: true }))));
  const logged = () => (existsSync(log) ? readFileSync(log, 'utf8') : '');
  while (!logged().includes('Accepting connections')) {
    assert.equal(child.exitCode, null, 'tinyproxy did not start');
    await delay(20);
  }
  const requests = () => [...logged().matchAll(/Request \(.*?\): (\S+ \S+)/g)].map(([, line]) => line);
  return { url: `http://me:pass%2Dword@127.0.0.1:${port}`, folder, requests };
}

/** Publishes a provider that speaks HTTPS, and gives the path of its certificate. */
async function secureProvider(t, { archives, access }, folder) {
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -days 1'.split(' ');
  execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, ({ headers }, response) =>
    startEvents(response).end(answerEvents(headers.authorization === `Bearer ${KEY}` ? 'Tunnelled' : 'No key')),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const host = `localhost:${server.address().port}`;
  archives[CONFIG] = configArchive(CONFIG, providerLua(PROVIDER, 'Chat', `${access}, Hostname = "https://${host}"`));
  return { host, cert };
}

test('configurations, their redirects and streamed answers pass the proxy, and pages do not', needsProxy, async (t) => {
  const proxy = await tinyproxy(t);
  const { llm, configs, options, log } = await backEnd(t, (response) => startEvents(response).write(chunk('Early')));
  const archive = `${configs.url}/${CONFIG}.zip`;
  const site = await loopbackServer(t, { [`/${CONFIG}.zip`]: redirect(archive), '/page': 'Text' });
  const url = await serve(t, {
    ...options,
    configs: `${CONFIG}@${site.origin}`,
    env: { HTTP_PROXY: proxy.url },
    pageHosts: [`127.0.0.1:${site.port}`],
  });
  const reader = (await post(url)).body.pipeThrough(new TextDecoderStream()).getReader();
  assert.match((await reader.read()).value, /Early/);
  const [{ headers, response }] = llm.calls;
  assert.deepEqual([headers.authorization, headers['proxy-authorization']], [`Bearer ${KEY}`, undefined]);
  response.end(answerEvents('Late'));
  while (!(await reader.read()).done);

  assert.equal(await (await fetch(`${url}/page?url=${site.origin}/page`)).text(), 'Text');
  assert.equal((await fetch(`${url}/page?url=${archive}`)).status, 403);
  const passed = [`GET ${site.origin}/${CONFIG}.zip`, `GET ${archive}`, `POST ${llm.origin}/v1/chat/completions`];
  assert.deepEqual([proxy.requests(), log], [passed, []]);
});

test('a host in NO_PROXY is called directly', needsProxy, async (t) => {
  const [proxy, { llm, configs, options }] = [await tinyproxy(t), await backEnd(t)];
  const url = await serve(t, { ...options, env: { http_proxy: proxy.url, no_proxy: `127.0.0.1:${llm.port}` } });
  assert.match(await (await post(url)).text(), /there/);
  assert.deepEqual(proxy.requests(), [`GET ${configs.url}/${CONFIG}.zip`]);
});

test('HTTPS goes through a tunnel, in which the certificate is checked', needsProxy, async (t) => {
  const [proxy, back] = [await tinyproxy(t), await backEnd(t)];
  const { host, cert } = await secureProvider(t, back, proxy.folder);
  const options = { ...back.options, env: { HTTPS_PROXY: proxy.url } };
  assert.equal((await post(await serve(t, options))).status, 502);
  assert.match(back.log[0].message, /through the proxy 127.0.0.1:\d+: self.signed certificate/);

  // Node reads its authorities when it starts.
  const script = `const { serveGateway } = await import('${new URL('../../../src/node/gateway/serve.ts', import.meta.url)}');
    console.log((await serveGateway(${JSON.stringify({ ...options, port: 0 })})).url);`;
  const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script], {
    env: { ...process.env, NODE_EXTRA_CA_CERTS: cert },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => child.kill());
  const url = String((await once(child.stdout, 'data'))[0]).trim();
  assert.match(await (await post(url)).text(), /Tunnelled/);
  assert.deepEqual([...new Set(proxy.requests())], [`CONNECT ${host}`]);
});

test('a proxy that refuses or is down is named in the log, without its password', needsProxy, async (t) => {
  const [proxy, back] = [await tinyproxy(t, 'ConnectPort 1'), await backEnd(t)];
  await secureProvider(t, back, proxy.folder);
  const failures = [
    [proxy.url, /\(403\)/],
    [proxy.url.replace(/me:.*@/, ''), /\(407\)/],
    [proxy.url.replace(/\d+$/, await freePort(t)), /ECONNREFUSED/],
  ];
  for (const [HTTPS_PROXY, reason] of failures) {
    const reply = await post(await serve(t, { ...back.options, env: { HTTPS_PROXY } }));
    assert.deepEqual([reply.status, (await reply.json()).error.code], [502, 'unreachable']);
    assert.match(back.log.at(-1).message, reason);
    assert.match(back.log.at(-1).message, /through the proxy 127.0.0.1:\d+: (?!.*word)/);
  }
});

test('NO_PROXY names domains, addresses, networks and ports', () => {
  const NO_PROXY =
    'Corp.example, .lab.example,*.dev.example wiki.example:8443,10.0.0.0/8,192.0.2.1,::1,[fd00::]/8,1.1.1.1/99';
  const proxyFor = readProxySettings({ HTTPS_PROXY: 'proxy.example:3128', NO_PROXY });
  const route = (host) => proxyFor(new URL(`https://${host}`))?.href;
  const direct =
    'corp.example a.b.corp.example. lab.example a.dev.example wiki.example:8443 10.9.8.7 192.0.2.1 [::1] [fd12::1]';
  for (const host of direct.split(' ')) assert.equal(route(host), undefined, host);
  for (const host of 'notcorp.example corp.example.org wiki.example 11.0.0.1 192.0.2.10 1.1.1.1 [fe80::1]'.split(' ')) {
    assert.equal(route(host), 'http://proxy.example:3128/', host);
  }
  assert.equal(proxyFor(new URL('http://other.example')), undefined);
  assert.equal(
    readProxySettings({ HTTP_PROXY: 'proxy.example', NO_PROXY: '*' })(new URL('http://a.example')),
    undefined,
  );
});

test('a proxy that is no HTTP URL is refused at the start, and not quoted', () => {
  for (const HTTPS_PROXY of ['socks5://me:secret@proxy.example', 'http://me:12/secret@proxy.example', 'me:secret%@x']) {
    const start = () => createGateway({ allowAnonymous: true, env: { HTTPS_PROXY } });
    assert.throws(start, ({ message }) => /^HTTPS_PROXY must be/.test(message) && !message.includes('secret'));
  }
});
