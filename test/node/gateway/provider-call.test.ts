import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { Agent, getGlobalDispatcher, setGlobalDispatcher } from 'undici';
import { ask } from '../../../src/llm/ask.js';
import { callProvider, openProviderChat } from '../../../src/node/gateway/provider-call.js';
import { answerEvents, chunk, event } from '../../support/chat-events.js';
import { chatServer, fails, startEvents, streams } from '../../support/chat-server.js';
import { MESSAGES, backEnd, chat, serve } from './set-up.js';

const HELLO = streams(answerEvents('Hello'));
const refuses = (status, message, more?, headers?) => fails(status, { error: { message, ...more } }, headers);
const ONLY_RESPONSES = refuses(404, 'This model is only supported in v1/responses and not in v1/chat/completions.');
const SCHEMA = { name: 'result', schema: { type: 'object' } };
const FORMAT = { type: 'json_schema', json_schema: SCHEMA };

const typed = (type, more?) => `event: ${type}\n${event({ type, ...more })}`;
const says = (delta, item_id = 'one') => typed('response.output_text.delta', { delta, item_id });
const ends = (status, more?) =>
  typed(`response.${status}`, {
    response: { status, error: null, usage: { input_tokens: 7, output_tokens: 3 }, ...more },
  });
const message = (text, annotations?) => ({ type: 'message', content: [{ type: 'output_text', text, annotations }] });
const [REPORT, BLOG] = ['report', 'blog'].map((title) => ({ url: `https://example.org/${title}`, title }));

/** A stand-in that gives the replies in turn, and the last one from then on. */
async function provider(t, replies, { service = 'OPEN_AI', ...more } = {}) {
  const { origin, calls } = await chatServer(t, (response) => (replies[calls.length - 1] ?? replies.at(-1))(response));
  const url = `${origin}/v1/chat/completions`;
  const connection = { provider: { service }, url, model: 'small', parameters: {}, fetch, ...more };
  const call = async (request = {}, { seconds = 30, signal = AbortSignal.timeout(30_000) } = {}) => {
    const bounds = { signal, endsAt: performance.now() + seconds * 1000, maxReplyBytes: 1e6 };
    const result = { text: '' };
    for await (const { text, ...rest } of await openProviderChat(
      connection,
      { messages: MESSAGES, ...request },
      bounds,
    )) {
      result.text += text;
      for (const [name, value] of Object.entries(rest)) if (value) result[name] = value;
    }
    return result;
  };
  return { calls, call, connection };
}

test('a busy provider', { concurrency: true }, async (t) => {
  const busy = (status, seconds?) => refuses(status, 'Busy', {}, seconds && { 'Retry-After': seconds });
  const cases = {
    'is asked again after 429 and 529': [[busy(429), busy(529), HELLO], 3],
    'is given up after three retries': [[busy(529)], 4, 'rate-limited'],
    'that asks for a long wait is passed on at once': [[busy(429, '60'), HELLO], 1, 'rate-limited'],
    'is not waited for past the deadline': [[busy(429, '5'), HELLO], 1, 'rate-limited', { seconds: 4 }],
    'without credit is not asked again': [
      [refuses(429, 'Pay', { code: 'insufficient_quota' }), HELLO],
      1,
      'rate-limited',
    ],
    'is not asked again once it has begun': [
      [streams(chunk('a') + event({ error: { code: 429 } })), HELLO],
      1,
      'rate-limited',
    ],
    'is not one that has failed': [[busy(500), HELLO], 1, 'failed'],
  };
  const run = ([name, [replies, count, code, bounds]]) =>
    t.test(name, async (t) => {
      const { call, calls } = await provider(t, replies);
      const outcome = await call({}, bounds).then(
        ({ text }) => text,
        (error) => error.code,
      );
      assert.deepEqual([outcome, calls.length], [code ?? 'Hello', count]);
    });
  await Promise.all([
    ...Object.entries(cases).map(run),
    t.test('is left alone for as long as it asks', async (t) => {
      const times = [];
      const timed = (reply) => (response) => (times.push(performance.now()), reply(response));
      await (await provider(t, [busy(429, '2'), HELLO].map(timed))).call();
      assert.ok(times[1] - times[0] >= 1990);
    }),
    t.test('is not asked again for a user who has left', async (t) => {
      const { call, calls } = await provider(t, [busy(429, '10'), HELLO]);
      await assert.rejects(call({}, { signal: AbortSignal.timeout(1500) }), { name: 'TimeoutError' });
      assert.ok(calls.length <= 1);
    }),
  ]);
});

test('a form is sent whole again', async () => {
  const form = new FormData();
  form.set('file', new Blob(['sound']));
  const sent = [];
  const fetch = async (url, init) =>
    new Response('', { status: sent.push(await new Request(url, init).text()) < 2 ? 429 : 200 });
  await callProvider({ url: 'http://llm.invalid', fetch }, form, {
    signal: AbortSignal.timeout(9000),
    endsAt: Infinity,
  });
  assert.deepEqual(
    sent.map((body) => body.includes('sound')),
    [true, true],
  );
});

test("silence is ended by chatSeconds alone, not by the limits of Node's fetch", async (t) => {
  const usual = getGlobalDispatcher();
  setGlobalDispatcher(new Agent({ headersTimeout: 1, bodyTimeout: 1 }));
  t.after(() => setGlobalDispatcher(usual));
  // undici looks at its timers about once a second.
  const { options } = await backEnd(t, async (response) => {
    await delay(1600);
    startEvents(response).write(chunk('Late'));
    await delay(1600);
    response.end(answerEvents('r'));
  });
  const dispatcher = new Agent();
  t.after(() => dispatcher.destroy());
  const request = chat(await serve(t, options), { fetch: (url, init) => fetch(url, { ...init, dispatcher }) });
  assert.equal(await ask(request), 'Later');
});

test('the key is blamed only where the provider blames it', async (t) => {
  for (const [reply, code] of [
    [refuses(403, 'Your API key has been disabled'), 'key-refused'],
    [fails(400, [{ error: { message: 'API key not valid. Please pass a valid API key.' } }]), 'key-refused'],
    [refuses(403, 'Project `one` does not have access to model `big`'), 'failed'],
    [(response) => response.writeHead(403).end('<html>'), 'failed'],
  ]) {
    await assert.rejects(ask(chat(await serve(t, (await backEnd(t, reply)).options))), { code });
  }
});

test('tokens are counted also for an answer that was cut off', async (t) => {
  const usage = event({ choices: [], usage: { prompt_tokens: 7, completion_tokens: 3 } });
  const { call } = await provider(t, [streams(chunk('So far', 'length') + usage + event('[DONE]'))]);
  assert.deepEqual(await call(), {
    text: 'So far',
    usage: { promptTokens: 7, completionTokens: 3 },
    finishReason: 'length',
  });
});

test('what a provider refuses by name is left out, and the refusal of a count is remembered', async (t) => {
  const extra = fails(422, { detail: [{ loc: ['body', 'stream_options'], msg: 'Extra inputs are not permitted' }] });
  const { call, calls } = await provider(t, [
    extra,
    refuses(400, 'This response_format type is unavailable now'),
    HELLO,
  ]);
  await call({ responseFormat: FORMAT });
  await call({ responseFormat: FORMAT });
  assert.deepEqual(
    calls.map(({ body }) => ['stream_options' in body, 'response_format' in body]),
    [
      [true, true],
      [false, true],
      [false, false],
      [false, true],
    ],
  );
  const mistral = await provider(t, [HELLO], { service: 'MISTRAL' });
  await mistral.call();
  assert.equal(mistral.calls[0].body.stream_options, undefined);
});

test('a model that answers only at /responses is asked there, and from then on at once', async (t) => {
  const parameters = { max_tokens: 99, reasoning_effort: 'high', text: { verbosity: 'low' }, store: true };
  const { call, calls } = await provider(t, [ONLY_RESPONSES, streams(says('{}') + ends('completed'))], { parameters });
  const url = 'data:image/png;base64,AAAA';
  const messages = [
    { role: 'system', content: 'Be brief.' },
    { role: 'assistant', content: [{ type: 'text', text: 'Yes?' }] },
    {
      role: 'user',
      content: [
        { type: 'text', text: 'Look' },
        { type: 'image_url', image_url: { url } },
      ],
    },
  ];
  assert.deepEqual(await call({ messages, responseFormat: FORMAT }), {
    text: '{}',
    usage: { promptTokens: 7, completionTokens: 3 },
    finishReason: 'stop',
  });
  assert.deepEqual(calls[1].body, {
    model: 'small',
    stream: true,
    store: false,
    max_output_tokens: 99,
    reasoning: { effort: 'high' },
    text: { verbosity: 'low', format: { type: 'json_schema', strict: false, ...SCHEMA } },
    input: [
      { type: 'message', role: 'system', content: 'Be brief.' },
      { type: 'message', role: 'assistant', content: [{ type: 'output_text', text: 'Yes?' }] },
      {
        type: 'message',
        role: 'user',
        content: [
          { type: 'input_text', text: 'Look' },
          { type: 'input_image', image_url: url },
        ],
      },
    ],
  });
  await call();
  assert.deepEqual(
    calls.map(({ path }) => path),
    ['/v1/chat/completions', '/v1/responses', '/v1/responses'],
  );
});

test('each wording leads to /responses, and a server without it keeps its first error', async (t) => {
  for (const words of [
    'This is not a chat model and thus not supported in the v1/chat/completions endpoint.',
    'The chatCompletion operation does not work with the specified model, big.',
    'The requested operation is unsupported.',
    "Unknown parameter: 'reasoning'.",
  ]) {
    const { call, calls } = await provider(t, [refuses(400, words), refuses(404, 'No such route')]);
    await assert.rejects(call(), { message: `The request failed. ${words}` });
    assert.equal(calls[1].path, '/v1/responses');
  }
});

test('each ending of a response reaches the page with its cause', async (t) => {
  const cited = message('So far', [{ type: 'url_citation', ...REPORT }]);
  const cut = (reason) => ends('incomplete', { incomplete_details: { reason } });
  const after = (events) =>
    streams(typed('response.created', { response: { status: 'in_progress', output: [] } }) + says('So far') + events);
  const cases = [
    [
      after(ends('completed', { output: [{ type: 'reasoning', content: [{ text: 'Hm' }] }, cited] })),
      { sources: [REPORT] },
    ],
    [
      after(typed('response.reasoning_summary_text.delta', { delta: 'Hm' }) + says('More', 'two') + ends('completed')),
      { text: 'So far\n\nMore' },
    ],
    [streams(typed('response.refusal.delta', { delta: 'So far' }) + ends('completed')), {}],
    [streams(ends('completed', { output: [message('So far')] })), {}],
    [fails(200, { status: 'completed', error: null, output: [message('So far')] }), {}],
    [after(cut('max_output_tokens')), { code: 'length-limit' }],
    [after(cut('content_filter')), { code: 'filtered' }],
    [after(ends('cancelled')), { code: 'interrupted' }],
    [after(''), { code: 'interrupted' }],
    [after(ends('failed', { error: { code: 'server_error', message: 'Broken' } })), { code: 'failed' }],
    [after(typed('error', { code: 'rate_limit_exceeded', message: 'Wait' })), { code: 'rate-limited' }],
  ];
  const { options } = await backEnd(t, (response, { input }) =>
    (input ? cases[input[0].content][0] : ONLY_RESPONSES)(response),
  );
  const url = await serve(t, options);
  for (const [index, [, expected]] of cases.entries()) {
    let shown;
    const request = chat(url, { messages: [{ role: 'user', content: `${index}` }] });
    const code = await ask(request, (text, sources) => (shown = { text, sources })).then(
      () => undefined,
      (error) => error.code,
    );
    assert.deepEqual(
      { ...shown, code },
      { text: 'So far', sources: [], code: undefined, ...expected },
      `case ${index}`,
    );
  }
});

test("Perplexity is asked at its Agent API, with its own model, and a source's number stays its place", async (t) => {
  const found = (...results) => event({ type: 'response.reasoning.search_results', results });
  const [first, third] = [
    { id: 1, ...REPORT },
    { id: 3, ...BLOG },
  ];
  const output = [{ type: 'search_results', results: [first, third] }, message('Yes [3]')];
  const reply = streams(found(third) + found(first) + says('Yes [3]') + ends('completed', { output }));
  const parameters = {
    search_domain_filter: ['example.org'],
    web_search_options: { search_context_size: 'low' },
    temperature: 0,
  };
  const { call, calls } = await provider(t, [reply], { service: 'PERPLEXITY', model: 'sonar-pro', parameters });
  const { text, sources } = await call({ responseFormat: FORMAT });
  assert.deepEqual([text, sources], ['Yes [3]', [REPORT, { url: '', title: '' }, BLOG]]);
  assert.equal(calls[0].path, '/v1/responses');
  assert.deepEqual(calls[0].body, {
    model: 'perplexity/sonar',
    preset: 'low',
    tools: [{ type: 'web_search', search_context_size: 'low', filters: { search_domain_filter: ['example.org'] } }],
    input: [{ type: 'message', ...MESSAGES[0] }],
    response_format: FORMAT,
    temperature: 0,
    stream: true,
    store: false,
  });
});
