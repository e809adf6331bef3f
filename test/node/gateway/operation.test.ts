import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chunk, ending } from '../../support/chat-events.js';
import { startEvents } from '../../support/chat-server.js';
import { configArchive } from '../../support/config-server.js';
import { until } from '../cli/run-command.js';
import { CONFIG, PROVIDER, as, backEnd, counted, post, serveUsers, statusOf } from './set-up.js';

const stalls = (response) => startEvents(response).write(chunk('So far'));

async function health(url) {
  const response = await fetch(`${url}/health`);
  return `${response.status} ${(await response.json()).status}`;
}

test('health fails while no provider can be offered', async (t) => {
  const { options, archives } = await backEnd(t);
  const archive = archives[CONFIG];
  delete archives[CONFIG];
  const { url } = await serveUsers(t, { ...options, refreshInterval: 0.01 });
  assert.equal(await health(url), '503 no-provider');
  archives[CONFIG] = archive;
  await until(async () => (await health(url)) === '200 ok');
  for (const method of ['HEAD', 'OPTIONS']) assert.equal((await fetch(`${url}/health`, { method })).status, 200);
  archives[CONFIG] = configArchive(CONFIG);
  await until(async () => (await health(url)) === '503 no-provider');
});

test('a gateway that drains says so, still answers, and ends with its last answer', async (t) => {
  const { options, llm, log } = await backEnd(t, stalls);
  const { url, drain, records } = await serveUsers(t, options);
  const early = await post(url, {}, as('ada'));
  const drained = drain(1000);
  assert.equal(await health(url), '503 stopping');
  const late = await post(url, {}, as('bob'));
  assert.equal(late.headers.get('Connection'), 'close');
  for (const { response } of llm.calls) response.end(chunk(', so good') + ending());
  for (const answer of [early, late]) assert.match(await answer.text(), /so good[^]*\[DONE\]/);
  await drained;
  assert.deepEqual([records.map(({ status }) => status), log], [['ok', 'ok'], []]);
});

test('draining closes the port first, and cuts what is left when time is up', async (t) => {
  const { options, log } = await backEnd(t, stalls);
  const { url, drain, records } = await serveUsers(t, options);
  const cut = assert.rejects((await post(url, {}, as('ada'))).text());
  const drained = drain(2);
  await until(() =>
    health(url).then(
      () => false,
      () => true,
    ),
  );
  assert.equal(records.length, 0);
  await Promise.all([drained, cut, until(() => records.length)]);
  assert.deepEqual([records[0].status, log.map(({ code }) => code)], ['stopped', ['answers-cut']]);
});

test('metrics count calls, tokens and refusals on a port of their own, and name no user', async (t) => {
  const { options } = await backEnd(t, counted(70, 30));
  const { url, metricsUrl } = await serveUsers(t, { ...options, metricsPort: 0, quota: { requestsPerMinute: 2 } });
  for (let count = 0; count < 3; count += 1) await statusOf(url, 'lovelace');
  const text = await (await fetch(metricsUrl)).text();
  for (const line of [
    `calls_total{provider="${PROVIDER}",status="ok"} 2`,
    `tokens_total{provider="${PROVIDER}",kind="prompt"} 140`,
    `call_seconds_count{provider="${PROVIDER}"} 2`,
    'responses_total{code="429"} 1',
    'running_calls 0',
    'in_flight_bytes 0',
    'healthy 1',
  ]) {
    assert.ok(text.includes(`\nassistant_form_${line}\n`), line);
  }
  assert.doesNotMatch(text, /lovelace/);
  assert.equal((await fetch(`${url}/metrics`, as('ada'))).status, 404);
  await assert.rejects(serveUsers(t, { ...options, metricsPort: Number(new URL(url).port) }), /another program/);
});
