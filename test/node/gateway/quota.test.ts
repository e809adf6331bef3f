import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fails } from '../../support/chat-server.js';
import { lacksRedis, redisServer } from '../../support/redis-server.js';
import { until } from '../cli/run-command.js';
import { as, backEnd, counted, post, serveUsers, statusOf } from './set-up.js';

const long = { messages: [{ role: 'user', content: 'word '.repeat(200) }] };

async function statuses(url, ...users) {
  const seen = [];
  for (const user of users) seen.push(await statusOf(url, user));
  return seen;
}

test('requests are counted for each user, and a refusal says when to come back', async (t) => {
  const { options, llm } = await backEnd(t);
  const { url, records } = await serveUsers(t, { ...options, quota: { requestsPerMinute: 2 } });
  assert.deepEqual(await statuses(url, 'ada', 'ada', 'ada', 'bob'), [200, 200, 429, 200]);
  const refusal = await post(url, {}, as('ada'));
  const { code, message } = (await refusal.json()).error;
  assert.deepEqual([code, message], ['quota-exceeded', 'The limit is 2 requests a minute.']);
  const seconds = Number(refusal.headers.get('Retry-After'));
  assert.ok(seconds >= 1 && seconds <= 60);
  assert.equal((await fetch(`${url}/config`, as('ada'))).status, 200);
  assert.deepEqual([llm.calls.length, records.length], [3, 3]);
});

test("tokens are the provider's, and begin anew at local midnight", async (t) => {
  const { options } = await backEnd(t, counted(70, 30));
  const { url } = await serveUsers(t, { ...options, quota: { tokensPerDay: 200 } });
  t.mock.timers.enable({ apis: ['Date'], now: new Date(2030, 0, 31, 23, 30) });
  assert.deepEqual(await statuses(url, 'ada', 'ada', 'ada', 'bob'), [200, 200, 429, 200]);
  assert.equal((await post(url, {}, as('ada'))).headers.get('Retry-After'), '1800');
  t.mock.timers.tick(1800_000);
  assert.equal(await statusOf(url, 'ada'), 200);
});

test('calls at once cannot all spend the same tokens', async (t) => {
  const { options, llm } = await backEnd(t, (response) => response.writeHead(200).flushHeaders());
  const { url } = await serveUsers(t, { ...options, quota: { tokensPerDay: 300 } });
  const replies = await Promise.all(Array.from({ length: 8 }, () => post(url, long, as('ada'))));
  assert.deepEqual([replies.filter(({ ok }) => ok).length, llm.calls.length], [2, 2]);
});

test('a call that the provider refuses costs no tokens', async (t) => {
  const { options } = await backEnd(t, fails(400, { error: 'No' }));
  const { url } = await serveUsers(t, { ...options, quota: { tokensPerDay: 10 } });
  assert.deepEqual([await statusOf(url, 'ada', long), await statusOf(url, 'ada', long)], [400, 400]);
});

test(
  'instances count tokens together, alone while Redis is down, and together again',
  { skip: lacksRedis },
  async (t) => {
    const redis = await redisServer(t);
    const { options, log } = await backEnd(t, counted(70, 30));
    const start = () => serveUsers(t, { ...options, quota: { tokensPerDay: 300, redis: redis.url } });
    const [one, two] = [(await start()).url, (await start()).url];
    // An instance sends its commands in order, so this also waits for the last call's count.
    const redisOf = async (url) => (await (await fetch(`${url}/health`)).json()).redis;
    const use = async (url, user) => [await statusOf(url, user), await redisOf(url)].join(' ');
    assert.deepEqual([await use(one, 'ada'), await use(two, 'ada')], ['200 up', '200 up']);

    await redis.stop();
    assert.deepEqual([await use(two, 'ada'), await use(two, 'ada')], ['200 down', '429 down']);
    assert.deepEqual(
      log.map(({ code }) => code),
      ['redis-down'],
    );

    await redis.start();
    await until(async () => (await redisOf(two)) === 'up');
    const seen = [await use(one, 'bob'), await use(two, 'bob'), await use(one, 'bob'), await use(two, 'bob')];
    assert.deepEqual(seen, ['200 up', '200 up', '200 up', '429 up']);
    assert.equal(log.at(-1).code, 'redis-up');
  },
);

test('a Redis that hangs or refuses the password stops no answer', { skip: lacksRedis }, async (t) => {
  const redis = await redisServer(t);
  const { options, log } = await backEnd(t);
  const start = async (url) => (await serveUsers(t, { ...options, quota: { requestsPerMinute: 2, redis: url } })).url;
  assert.deepEqual(
    await statuses(await start(redis.url.replace('example', 'wrong')), 'ada', 'ada', 'ada'),
    [200, 200, 429],
  );
  assert.match(log.pop().message, /^(?!.*wrong-password).*WRONGPASS/);

  const url = await start(redis.url);
  assert.equal(await statusOf(url, 'ada'), 200);
  redis.freeze();
  assert.deepEqual(await statuses(url, 'ada', 'ada'), [200, 429]);
  assert.match(log.pop().message, /timed out/);
});
