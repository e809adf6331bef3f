import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createGateway } from '../../../src/node.js';
import { guid, providerLua } from '../../support/config-plugin.js';
import { configArchive } from '../../support/config-server.js';
import { CONFIG, PROVIDER, as, backEnd, post, send, serveUsers, statusOf } from './set-up.js';

const request = (path, init?) => new Request(`http://localhost/ai/${path}`, init);

test('without a user, every route but /health gives 401', async (t) => {
  const { options, llm } = await backEnd(t);
  const { url } = await serveUsers(t, options);
  for (const path of ['config', 'page', 'chat/completions', 'embeddings', 'other']) {
    assert.equal((await fetch(`${url}/${path}`)).status, 401);
  }
  assert.deepEqual([await statusOf(url, ''), await statusOf(url, 'ada'), llm.calls.length], [401, 200, 1]);
  assert.equal((await send(`${url}/health`, { Host: '10.0.0.7:8787' })).status, 200);
  assert.equal((await send(`${url}/config`, { Host: 'rebound.example', 'X-User': 'ada' })).status, 403);
});

test('identify protects a handler by itself, and does not overrule authorize', async (t) => {
  const { options, log } = await backEnd(t);
  const status = async (more) => (await createGateway({ ...options, ...more })(request('config'))).status;
  assert.equal(await status({ identify: async () => ({ id: 'ada' }) }), 200);
  assert.equal(await status({ identify: () => ({ id: 'ada' }), authorize: () => false }), 401);
  for (const nobody of [undefined, null, {}, { id: ' ' }]) {
    assert.equal(await status({ identify: () => nobody, allowAnonymous: true }), 401);
  }
  for (const wrong of [true, 'ada', { id: 7 }, { id: 'ada', groups: 'staff' }]) {
    assert.equal(await status({ identify: () => wrong }), 500);
    assert.match(log.pop().message, /identify must give/);
  }
});

test('allow decides which providers a user is offered and may call', async (t) => {
  const { options, archives, access, llm } = await backEnd(t);
  const COSTLY = guid('2');
  archives[CONFIG] = configArchive(
    CONFIG,
    providerLua(PROVIDER, 'Chat', access),
    providerLua(COSTLY, 'Costly', access),
  );
  const allow = async ({ user, provider }) => provider.id === PROVIDER || user.groups.includes('research') || 'perhaps';
  const { url } = await serveUsers(t, { ...options, allow });
  const offered = async (init) =>
    (await (await fetch(`${url}/config`, init)).json()).configuration.providers.map(({ name }) => name);
  const researcher = as('ada', { 'X-Groups': 'staff, research' });
  assert.deepEqual([await offered(as('bob')), await offered(researcher)], [['Chat'], ['Chat', 'Costly']]);
  assert.deepEqual([await statusOf(url, 'bob', { model: COSTLY.toUpperCase() }), llm.calls.length], [404, 0]);
  assert.match(await (await post(url, { model: COSTLY }, researcher)).text(), /there/);
});

test('a name in UTF-8 and in Latin-1 is the same user', async (t) => {
  const { url, records } = await serveUsers(t, (await backEnd(t)).options);
  for (const name of [Buffer.from('jürgen').toString('latin1'), 'jürgen']) await statusOf(url, name);
  assert.deepEqual(
    records.map(({ user }) => user),
    ['jürgen', 'jürgen'],
  );
});

test('options that could not take effect are refused', () => {
  const identify = () => undefined;
  for (const [options, message] of [
    [{ allowAnonymous: true, allow: () => true }, /needs identify/],
    [{ allowAnonymous: true, quota: { tokensPerDay: 1 } }, /needs identify/],
    [{ identify, quota: { requestsPerMinute: 0 } }, /above 0/],
    [{ identify, quota: { redis: 'redis://127.0.0.1' } }, /none is set/],
    [{ identify, quota: { tokensPerDay: 1, redis: 'secret@127.0.0.1' } }, /^(?!.*secret).*redis:\/\//],
  ]) {
    assert.throws(() => createGateway(options), { message });
  }
});
