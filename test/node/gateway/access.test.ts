import assert from 'node:assert/strict';
import { test } from 'node:test';
import { askGateway } from '../../../src/enterprise/gateway-reply.js';
import { createGateway } from '../../../src/node.js';
import { loopbackServer } from '../../support/loopback-server.js';
import { NO_POLICY, backEnd, post, send, serve } from './set-up.js';

const PORTAL = 'https://portal.invalid';
const refusal = (code) => (error) => error.diagnostic.code === code;

test('it listens on loopback, and refuses to start unprotected anywhere else', async (t) => {
  const { options } = await backEnd(t);
  assert.match(await serve(t, options), /^http:\/\/127\.0\.0\.1:/);
  // With nothing to serve, even a gateway that may start stops before it listens.
  const elsewhere = { host: '0.0.0.0', report: () => {} };
  await assert.rejects(serve(t, elsewhere), refusal('unprotected-gateway'));
  await assert.rejects(serve(t, { ...elsewhere, allowAnonymous: true }), refusal('no-configuration'));
  await assert.rejects(serve(t, { ...elsewhere, authorize: () => true }), refusal('no-configuration'));
  assert.throws(() => createGateway(options), refusal('unprotected-gateway'));
  assert.throws(() => createGateway({ ...options, allowAnonymous: 'false' }), refusal('unprotected-gateway'));
});

test('other refusals at start-up name their cause', async (t) => {
  const { options } = await backEnd(t);
  await assert.rejects(serve(t, { report: () => {} }), refusal('no-configuration'));
  await assert.rejects(serve(t, { ...options, port: (await loopbackServer(t, {})).port }), /another program/);
  for (const option of [
    { port: 70_000 },
    { origins: ['portal.invalid'] },
    { origins: ['*'] },
    { pageHosts: ['https://wiki.invalid/'] },
    { pageHosts: ['*wiki.invalid'] },
    { pageHosts: [''] },
    { refreshInterval: 0 },
    { limits: { chatSeconds: NaN } },
  ]) {
    await assert.rejects(serve(t, { ...options, ...option }), refusal('invalid-option'), JSON.stringify(option));
  }
});

test('authorize decides on every route, and only true lets in', async (t) => {
  const { options, llm, log } = await backEnd(t);
  const verdicts = {
    member: async () => true,
    vague: () => 'yes',
    guest: () => Response.redirect(`${PORTAL}/sign-in`),
    broken: () => Promise.reject(new Error('The directory is down.')),
  };
  const url = await serve(t, { ...options, authorize: ({ headers }) => verdicts[headers.get('Cookie')]?.() ?? false });
  const statuses = [];
  for (const Cookie of Object.keys(verdicts)) statuses.push((await send(`${url}/config`, { Cookie })).status);
  assert.deepEqual(statuses, [200, 401, 302, 500]);
  assert.deepEqual([(await post(url)).status, (await fetch(`${url}/page`)).status, llm.calls], [401, 401, []]);
  assert.deepEqual(
    log.map(({ message }) => message),
    ['The directory is down.'],
  );
});

test('requests from other sites are refused', async (t) => {
  const url = await serve(t, { ...(await backEnd(t)).options, origins: [`${PORTAL}/`] });
  for (const [headers, status] of [
    [{}, 200],
    [{ 'Sec-Fetch-Site': 'same-origin' }, 200],
    [{ Origin: url }, 200],
    [{ 'Sec-Fetch-Site': 'cross-site', Origin: PORTAL }, 200],
    [{ Host: 'portal.invalid' }, 200],
    [{ 'Sec-Fetch-Site': 'cross-site' }, 403],
    [{ 'Sec-Fetch-Site': 'same-site', Origin: 'https://blog.portal.invalid' }, 403],
    [{ Origin: 'http://other.invalid' }, 403],
    [{ Origin: 'null' }, 403],
    [{ Referer: 'http://other.invalid/page' }, 403],
    [{ Host: 'rebound.invalid', 'Sec-Fetch-Site': 'same-origin' }, 403],
  ]) {
    const reply = await send(`${url}/config`, headers);
    assert.equal(reply.status, status, JSON.stringify(headers));
    assert.equal(reply.headers['access-control-allow-origin'], headers.Origin === PORTAL ? PORTAL : undefined);
  }
});

test('a listed origin passes the preflight without credentials', async () => {
  const gateway = createGateway({ ...NO_POLICY, authorize: () => false, origins: [PORTAL] });
  const headers = { Origin: PORTAL, 'Access-Control-Request-Headers': 'content-type' };
  const reply = await gateway(new Request('http://gateway.invalid/chat/completions', { method: 'OPTIONS', headers }));
  assert.deepEqual([reply.status, reply.headers.get('Access-Control-Allow-Headers')], [204, 'content-type']);
});

test('a page learns why it was refused', async (t) => {
  const url = new URL(await serve(t, (await backEnd(t)).options));
  const fromPortal = (target) => fetch(target, { headers: { Origin: PORTAL } });
  await assert.rejects(askGateway(url, fromPortal), /list the page's origin/);
  await assert.rejects(askGateway(new URL((await loopbackServer(t, {})).origin)), /not found/);
});
