import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ask } from '../../../src/llm/ask.js';
import { chunk, ending } from '../../support/chat-events.js';
import { startEvents } from '../../support/chat-server.js';
import { documentedProxy, gatewayProcess } from '../../support/deployment.js';
import { nginx } from '../../support/nginx.js';
import { lacksRedis, redisServer } from '../../support/redis-server.js';
import { folderWith, until } from '../cli/run-command.js';
import { SECRET, backEnd, chat, counted, post } from './set-up.js';

const skip = lacksRedis || (!nginx && 'nginx is not installed');
const PASSWORD = 'p@ss:w/rd 100%';

test('two gateways on Redis, behind nginx and a sign-in', { skip, timeout: 120_000 }, async (t) => {
  const { options, llm } = await backEnd(t, (response, { messages }) =>
    messages[0].content === 'Wait' ? startEvents(response).write(chunk('Half')) : counted(70, 30)(response),
  );
  const redis = await redisServer(t, PASSWORD);
  const folder = folderWith(t, { 'allow.mjs': "export default ({ user }) => user.groups.includes('staff');" });
  const usageLog = join(folder, 'usage.jsonl');
  const flags = Object.entries({
    configs: options.configs,
    'policy-dir': folder,
    'user-header': 'X-User',
    'groups-header': 'X-Groups',
    allow: join(folder, 'allow.mjs'),
    'requests-per-minute': '4',
    redis: `redis://${new URL(redis.url).host}`,
    'usage-log': usageLog,
  }).flatMap(([name, value]) => [`--${name}`, value]);
  const env = { MINDWORK_AI_STUDIO_ENTERPRISE_CONFIG_ENCRYPTION_SECRET: SECRET, REDIS_PASSWORD: PASSWORD };
  const start = (port) =>
    gatewayProcess(t, 'src/node/cli/bin.ts', [...flags, '--port', port], { env, execArgv: ['--import', 'tsx'] });
  const gateways = await Promise.all([start('0'), start('0')]);
  const sessions = new Map([
    ...['ada', 'bob', 'cy', 'di', 'ed'].map((user) => [user, [user, 'all,staff']]),
    ['guest', ['guest']],
  ]);
  const url = await documentedProxy(
    t,
    folder,
    gateways.map(({ port }) => port),
    (cookie) => sessions.get(cookie),
  );

  const withSession = (Cookie, more = {}) => ({ headers: { 'Content-Type': 'application/json', Cookie, ...more } });
  const statuses = async (count, init, body = {}) => {
    const replies = await Promise.all(Array.from({ length: count }, () => post(url, body, init)));
    await Promise.all(replies.map((reply) => reply.text()));
    return replies.map(({ status }) => status).sort();
  };
  const answered = [];

  await t.test('they share one quota, whichever name the browser claims', async () => {
    assert.deepEqual(await statuses(6, withSession('ada', { 'X-User': 'bob' })), [200, 200, 200, 200, 429, 429]);
    assert.deepEqual(await statuses(1, withSession('guest', { 'X-Groups': 'staff' })), [404]);
    answered.push(...Array(4).fill('ada'));
  });

  await t.test('a large prompt passes, and an expired session is told to sign in', async () => {
    const messages = [{ role: 'user', content: 'x'.repeat(3_000_000) }];
    const question = () =>
      ask(chat(url, { messages, fetch: (to, init) => fetch(to, { ...init, ...withSession('bob') }) }));
    assert.equal(await question(), 'Hello');
    sessions.delete('bob');
    await assert.rejects(question(), { code: 'not-authorized' });
    answered.push('bob');
  });

  const waiting = (user) => post(url, { messages: [{ role: 'user', content: 'Wait' }] }, withSession(user));
  const finish = async (replies) => {
    for (const { response } of llm.calls) if (!response.writableEnded) response.end(chunk(' done') + ending());
    for (const reply of replies) assert.match(await reply.text(), /Half[^]* done[^]*\[DONE\]/);
  };

  await t.test('replacing one loses no answer', async () => {
    const replies = [await waiting('cy'), await waiting('cy')];
    const stopped = gateways[0].stop();
    await until(async () => (await fetch(`${gateways[0].url}/health`)).status === 503);
    await finish(replies);
    assert.equal(await stopped, 0);
    assert.deepEqual(await statuses(2, withSession('cy')), [200, 200]);
    gateways[0] = await start(gateways[0].port);
    answered.push(...Array(4).fill('cy'));
  });

  await t.test('when Redis stops halfway, answers go on and each counts by itself', async () => {
    const replies = [await waiting('di'), await waiting('di')];
    await redis.stop();
    await finish(replies);
    assert.deepEqual(await statuses(10, withSession('ed')), [...Array(8).fill(200), 429, 429]);
    await until(() => gateways.every(({ log }) => /counts the quotas by itself/.test(log())));
    answered.push('di', 'di', ...Array(8).fill('ed'));
  });

  await t.test('both end by themselves, and their log has each call once', async () => {
    assert.deepEqual(await Promise.all(gateways.map(({ stop }) => stop())), [0, 0]);
    const records = readFileSync(usageLog, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    assert.deepEqual(
      records.map(({ user, status }) => `${user} ${status}`).sort(),
      answered.map((user) => `${user} ok`),
    );
  });
});
