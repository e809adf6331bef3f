import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import { encryptValue } from '../../../src/node.js';
import { guid, providerLua, settingsLua } from '../../support/config-plugin.js';
import { configArchive, configServer } from '../../support/config-server.js';
import { llamaServer } from '../../support/llama-server.js';
import { loopbackServer } from '../../support/loopback-server.js';
import { toneWav, whisperServer } from '../../support/whisper-server.js';
import { until } from '../cli/run-command.js';
import { CONFIG, KEY, NO_POLICY, PROVIDER, SECRET, as, serveUsers, statusOf } from './set-up.js';

const [SPEECH, UNCHOSEN, VECTORS, SPARE] = ['2', '3', '4', '5'].map(guid);
const SOUND = toneWav(2);

async function start(t, origin, { settings = {}, ...more } = {}) {
  const access = `Hostname = "${origin}", APIKey = "${await encryptValue(KEY, SECRET)}"`;
  const archive = configArchive(
    CONFIG,
    providerLua(PROVIDER, 'Chat', access),
    ...[UNCHOSEN, SPEECH].map((id) => providerLua(id, 'Speech', access, 'TRANSCRIPTION_PROVIDERS')),
    ...[VECTORS, SPARE].map((id) => providerLua(id, 'Vectors', access, 'EMBEDDING_PROVIDERS')),
    settingsLua({ 'DataApp.UseTranscriptionProvider': `"${SPEECH}"`, ...settings }),
  );
  const log = [];
  const configs = `${CONFIG}@${(await configServer(t, { [CONFIG]: archive })).url}`;
  const { url, records } = await serveUsers(t, {
    ...NO_POLICY,
    configs,
    secret: SECRET,
    report: (line) => log.push(line),
    ...more,
  });
  const send = async (route, init) => {
    const response = await fetch(url + route, { method: 'POST', ...init });
    return { status: response.status, ...(await response.json()) };
  };
  const transcribe = (fields = {}, headers = {}) => {
    const body = new FormData();
    const file = new File([SOUND], 'Dismissal of Bob.WAV', { type: 'audio/wav' });
    for (const [name, value] of Object.entries({ model: SPEECH, file, ...fields })) body.set(name, value);
    return send('/audio/transcriptions', { body, headers: { 'X-User': 'ada', ...headers } });
  };
  const embed = (input, fields = {}) =>
    send('/embeddings', { ...as('ada'), body: JSON.stringify({ model: VECTORS, input, ...fields }) });
  const offered = async () => {
    const { transcriptionProvider, embeddingProvider } = await send('/config', { ...as('ada'), method: 'GET' });
    return [transcriptionProvider, embeddingProvider];
  };
  const usage = () =>
    records.map((record) => [record.status, record.promptTokens, record.completionTokens, record.estimated]);
  return { url, log, send, transcribe, embed, offered, usage };
}

/** A provider that gives these replies in turn, and then none. */
async function provider(t, ...replies) {
  const calls = [];
  const { origin } = await loopbackServer(t, async (request, response) => {
    calls.push({ path: request.url, headers: request.headers, body: await buffer(request) });
    if (replies.length > 0) response.end(JSON.stringify(replies.shift()));
  });
  return { origin, calls };
}

const vectors = (...entries) => ({ data: entries.map(([index, ...embedding]) => ({ index, embedding })) });

test("a recording goes out with the key and the configured model, and without its file's name", async (t) => {
  const stated = { text: 'Größe', usage: { type: 'tokens', input_tokens: 14, output_tokens: 3 }, debug: 'inner' };
  const { origin, calls } = await provider(t, stated, { text: 'Monday', usage: { type: 'duration', seconds: 2 } });
  const { transcribe, usage } = await start(t, origin);
  assert.deepEqual(await transcribe({ language: 'de-CH', prompt: 'x' }), { status: 200, text: 'Größe' });
  await transcribe();
  const [{ path, headers, body }] = calls;
  const { file, ...fields } = Object.fromEntries(await new Response(body, { headers }).formData());
  assert.deepEqual(
    [path, headers.authorization, fields],
    ['/v1/audio/transcriptions', `Bearer ${KEY}`, { model: 'small', language: 'de' }],
  );
  assert.deepEqual([file.name, Buffer.from(await file.arrayBuffer())], ['audio.wav', SOUND]);
  assert.deepEqual(usage(), [
    ['ok', 14, 3, false],
    ['ok', 21, 1, true],
  ]);
});

test('vectors come in the order of their texts, also as Base64', async (t) => {
  const { origin, calls } = await provider(
    t,
    { ...vectors([1, 3, 4], [0, 1, 2]), usage: { prompt_tokens: 9 } },
    vectors([undefined, 0.5, 1]),
  );
  const { embed, usage } = await start(t, origin);
  assert.deepEqual(
    (await embed(['a', 'b'], { dimensions: 1 })).data.map(({ embedding }) => embedding),
    [
      [1, 2],
      [3, 4],
    ],
  );
  assert.deepEqual(JSON.parse(calls[0].body), { model: 'small', input: ['a', 'b'], encoding_format: 'float' });
  const packed = Buffer.from((await embed('word', { encoding_format: 'base64' })).data[0].embedding, 'base64');
  assert.deepEqual([packed.readFloatLE(0), packed.readFloatLE(4)], [0.5, 1]);
  assert.deepEqual(usage(), [
    ['ok', 9, 0, false],
    ['ok', 1, 0, true],
  ]);
});

test('a reply that does not fit the request is an error, and the log does not quote it', async (t) => {
  const wrong = [
    vectors([0, 1]),
    vectors([0, 1], [0, 2]),
    vectors([0, 1], [1, 1, 2]),
    vectors([0, null], [1, 1]),
    { data: 7 },
    null,
  ];
  const { origin } = await provider(t, ...wrong, { error: 'cannot read salary' }, {});
  const { embed, transcribe, log } = await start(t, origin);
  for (const reply of wrong)
    assert.match((await embed(['a', 'b'])).error.message, /not one vector for each/, JSON.stringify(reply));
  assert.match((await transcribe()).error.message, /cannot read salary/);
  assert.match((await transcribe()).error.message, /not a transcription/);
  assert.doesNotMatch(JSON.stringify(log), /salary/);
});

test('a faulty request is refused before the provider hears of it', async (t) => {
  const { origin, calls } = await provider(t);
  const { embed, transcribe, send } = await start(t, origin, { limits: { requestBytes: 1024 * 1024 } });
  const form = (body, type = 'multipart/form-data; boundary=cut') =>
    send('/audio/transcriptions', { ...as('ada', { 'Content-Type': type }), body });
  for (const [reply, status, pattern] of [
    [await embed([]), 400, /1 to 256 texts/],
    [await embed(Array(257).fill('a')), 400, /1 to 256 texts/],
    [await embed(['a', '']), 400, /input\[1\]/],
    [await embed(undefined), 400, /^input/],
    [await embed('a', { model: PROVIDER }), 404, /not on offer/],
    [await transcribe({ model: UNCHOSEN }), 404, /not on offer/],
    [await transcribe({ file: 'text' }), 400, /file must be/],
    [await transcribe({ file: new Blob([]) }), 400, /file must be/],
    [await transcribe({ language: 'Klingon' }), 400, /language tag/],
    [await transcribe({ response_format: 'srt' }), 400, /must be json/],
    [await transcribe({ file: new Blob([toneWav(40)]) }), 413, /limit of 1 MB/],
    [await transcribe({}, { 'X-User': '' }), 401, /Sign in/],
    [await transcribe({}, { Origin: 'https://other.example' }), 403, /other sites/],
    [await form('{}', 'application/json'), 415, /multipart/],
    [await form('', 'multipart/form-data'), 400, /boundary/],
    [await form('--cut\r\nrubbish'), 400, /not a valid form/],
    [await form('--cut\r\nContent-Disposition: form-data; name="a"\r\n\r\n\r\n'.repeat(50)), 400, /too many parts/],
    [await form(`--cut\r\n${'A: b\r\n'.repeat(5000)}`), 400, /too long a header/],
  ]) {
    assert.match(reply.error.message, pattern);
    assert.equal(reply.status, status);
  }
  assert.equal(calls.length, 0);
});

test('the page learns which providers the policy and allow leave it, and can call no other', async (t) => {
  const { origin, calls } = await provider(t);
  assert.deepEqual(await (await start(t, origin)).offered(), [SPEECH, VECTORS]);
  for (const [options, expected] of [
    [{ allow: ({ provider }) => ![SPEECH, VECTORS].includes(provider.id) }, [undefined, SPARE]],
    [{ settings: { 'DataApp.ProhibitedProviders': '{ "self_hosted" }' } }, [undefined, undefined]],
  ]) {
    const { offered, transcribe, embed } = await start(t, origin, options);
    assert.deepEqual(await offered(), expected);
    assert.deepEqual([(await transcribe()).status, (await embed('a')).status, calls.length], [404, 404, 0]);
  }
});

test('one quota and one deadline hold for all three routes', async (t) => {
  const { origin } = await provider(t, { text: '' }, vectors([0, 1]));
  const { url, transcribe, embed, usage } = await start(t, origin, {
    quota: { tokensPerDay: 30 },
    limits: { chatSeconds: 2 },
  });
  const statuses = [];
  for (const call of [transcribe, () => embed('a'), transcribe, () => embed('a')]) statuses.push((await call()).status);
  assert.deepEqual([...statuses, await statusOf(url, 'ada')], [200, 200, 504, 429, 429]);
  await until(() => usage().length === 3);
  assert.equal(usage()[2][0], 'timed-out');
});

const real = (variable) => ({
  skip: !process.env[variable] && `${variable} does not name the server`,
  timeout: 120_000,
});

test("whisper.cpp's server takes a recording, and its failure is one", real('WHISPER_SERVER'), async (t) => {
  const { transcribe } = await start(t, (await whisperServer(t)).origin);
  for (const fields of [{}, { language: 'de-CH' }])
    assert.deepEqual(await transcribe(fields), { status: 200, text: '' });
  const { status, error } = await transcribe({ file: new File(['not sound'], 'memo.webm') });
  assert.equal(status, 502);
  assert.match(error.message, /failed to read audio/);
});

test("llama.cpp's server embeds, and refuses too long a text", real('LLAMA_SERVER'), async (t) => {
  const { embed, usage } = await start(t, (await llamaServer(t, KEY, ['--embeddings', '--pooling', 'mean'])).origin);
  const [first, second, third] = (await embed(['Größe', '自転車', 'Größe'])).data.map(({ embedding }) => embedding);
  const distance = (other) => Math.hypot(...first.map((value, index) => value - other[index]));
  assert.ok(first.length === 32 && distance(third) < 0.001 && distance(second) > 0.01);
  assert.equal(usage()[0][3], false);
  assert.match((await embed('x'.repeat(20_000))).error.message, /too (large|long)/);
});
