import assert from 'node:assert/strict';
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createGateway } from '../../../src/node.js';
import { openUsageLog } from '../../../src/node/gateway/usage-log.js';
import { answerEvents, chunk, ending, event } from '../../support/chat-events.js';
import { fails, startEvents, streams } from '../../support/chat-server.js';
import { guid } from '../../support/config-plugin.js';
import { folderWith, until } from '../cli/run-command.js';
import { MESSAGES, PROVIDER, as, backEnd, counted, post, serveUsers, statusOf } from './set-up.js';

const stalls = (response) => startEvents(response).write(chunk('So far'));
const outcome = ({ status, promptTokens, completionTokens, estimated }) => [
  status,
  promptTokens,
  completionTokens,
  estimated,
];

test("a record has the user, the plugin and the provider's count", async (t) => {
  const { url, records } = await serveUsers(t, (await backEnd(t, counted(70, 30))).options);
  for (const claim of [guid('b'), 'my salary is', '=1+1'])
    await (await post(url, {}, as('ada', { 'X-Assistant-Plugin': claim }))).text();
  const [{ time, ms, ...record }] = records;
  assert.deepEqual(record, {
    version: 1,
    user: 'ada',
    provider: PROVIDER,
    plugin: guid('b'),
    status: 'ok',
    promptTokens: 70,
    completionTokens: 30,
    estimated: false,
  });
  assert.ok(new Date(time).toISOString() === time && Number.isInteger(ms));
  assert.deepEqual(
    records.map(({ plugin }) => plugin),
    [guid('b'), null, null],
  );
});

test('each way in which a call ends has one record, and no log holds content', async (t) => {
  const quoting = { error: { message: "Invalid input: 'salary of 4711'", code: 'salary', type: 'salary' } };
  for (const [reply, expected, limits] of [
    [streams(answerEvents(...Array(2000).fill('word '))), ['ok', 1, 2000, true]],
    [streams(chunk('salary') + ending('length')), ['length-limit', 1, 1, true]],
    [streams(chunk('salary') + ending('salary')), ['interrupted', 1, 1, true]],
    [streams(chunk('salary') + event(quoting)), ['failed', 1, 1, true]],
    [streams(ending('content_filter')), ['filtered', 1, 0, true]],
    [fails(400, quoting), ['failed', 0, 0, false]],
    [fails(401, quoting), ['key-refused', 0, 0, false]],
    [stalls, ['timed-out', 1, 2, true], { chatSeconds: 1 }],
  ]) {
    const { options, log } = await backEnd(t, reply);
    const { url, records } = await serveUsers(t, { ...options, limits });
    await statusOf(url, 'ada', { messages: [{ role: 'user', content: 'salary' }] });
    assert.deepEqual(records.map(outcome), [expected]);
    assert.doesNotMatch(JSON.stringify([records, log]), /salary/);
  }
});

test('an answer that the user stops is counted as far as it came', async (t) => {
  const { url, records } = await serveUsers(t, (await backEnd(t, stalls)).options);
  const reader = (await post(url, {}, as('ada'))).body.getReader();
  await reader.read();
  await reader.cancel();
  await until(() => records.length);
  assert.deepEqual(records.map(outcome), [['stopped', 1, 2, true]]);
});

test('a call ends at its deadline, even if nobody reads the answer', async (t) => {
  const { options } = await backEnd(t, stalls);
  const records = [];
  const gateway = createGateway({
    ...options,
    allowAnonymous: true,
    limits: { chatSeconds: 0.5 },
    onUsage: (record) => records.push(record),
  });
  const body = JSON.stringify({ model: PROVIDER, messages: MESSAGES });
  await gateway(new Request('http://localhost/chat/completions', { method: 'POST', body, ...as('') }));
  await until(() => records.length);
  assert.deepEqual([records[0].status, records[0].user], ['timed-out', null]);
});

test('a record that cannot be stored goes to the log, and the answer is whole', async (t) => {
  const { options, log } = await backEnd(t);
  const { url } = await serveUsers(t, { ...options, onUsage: () => Promise.reject(new Error('Disk full')) });
  assert.match(await (await post(url, {}, as('ada'))).text(), /there[^]*\[DONE\]/);
  assert.match(log[0].message, /Disk full.*"user":"ada"/);
});

test('the usage log can be shared and rotated, and a bad path is refused at the start', async (t) => {
  const file = join(folderWith(t), 'usage.jsonl');
  const writers = [await openUsageLog(file), await openUsageLog(file)];
  await Promise.all(Array.from({ length: 200 }, (_, ms) => writers[ms % 2]({ user: 'a\nb', ms })));
  renameSync(file, `${file}.1`);
  await writers[0]({ ms: 200 });
  const read = (name) =>
    readFileSync(name, 'utf8')
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).ms);
  assert.deepEqual([new Set(read(`${file}.1`)).size, read(file)], [200, [200]]);
  await assert.rejects(openUsageLog(join(file, 'below')), /usage log cannot be written/);
});
