import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import fc from 'fast-check';
import { ask } from '../../../src/llm/ask.js';
import { completionsUrl } from '../../../src/llm/open-chat.js';
import { answerEvents, chunk, ending, event } from '../../support/chat-events.js';
import { chatServer, fails, startEvents, streams, trickles } from '../../support/chat-server.js';

const messages = [{ role: 'user', content: 'Hello' }];

/** The text that was shown, and the error if there was one. */
async function outcome(t, reply, more = {}) {
  const { origin, calls } = await chatServer(t, reply);
  let text = '';
  const request = { url: `${origin}/v1/chat/completions`, model: 'small', messages, ...more };
  const error = await ask(request, (received) => (text = received)).then(
    (answer) => assert.equal(answer, text),
    (error) => error,
  );
  return { text, error, code: error?.code, calls };
}

test('an answer arrives whole when events and characters are split', async (t) => {
  const { text, error, calls } = await outcome(t, trickles(answerEvents('Größe ', '鍵🔑'), 3), {
    parameters: { seed: 1 },
  });
  assert.deepEqual([text, error], ['Größe 鍵🔑', undefined]);
  assert.deepEqual(calls[0].body, { model: 'small', messages, stream: true, seed: 1 });
});

test('an empty system message is not sent', async (t) => {
  const withEmpty = [{ role: 'system', content: '' }, ...messages];
  const { calls } = await outcome(t, streams(answerEvents('Hi')), { messages: withEmpty });
  assert.deepEqual(calls[0].body.messages, messages);
});

test('any split and any line end give the same answer', async () => {
  const pieces = fc.array(fc.string({ unit: 'binary', minLength: 1 }));
  const sizes = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 });
  const property = fc.asyncProperty(pieces, sizes, fc.constantFrom('\n', '\r\n', '\r'), async (parts, steps, end) => {
    const bytes = Buffer.from(`\uFEFF: alive\n\n${answerEvents('A', ...parts)}`.replaceAll('\n', end));
    const body = new ReadableStream({
      start(controller) {
        for (let at = 0, step = 0; at < bytes.length;)
          controller.enqueue(bytes.subarray(at, (at += steps[step++ % steps.length])));
        controller.close();
      },
    });
    assert.equal(await ask({ url: '', messages, fetch: async () => new Response(body) }), `A${parts.join('')}`);
  });
  await fc.assert(property, { seed: 8, numRuns: 150 });
});

test('the forms that the description allows, and those that servers add', async (t) => {
  const delta = (given, index = 0) => event({ choices: [{ index, delta: given, finish_reason: null }] });
  for (const reply of [
    streams(event({ choices: [] }) + delta({ role: 'assistant', content: null }) + answerEvents('Yes')),
    streams(delta({ content: 'No' }, 1) + delta({ refusal: 'Yes' }) + ending()),
    streams(delta({ reasoning_content: 'Hm' }) + chunk('Yes', 'stop')),
    streams(delta({ content: [{ type: 'thinking' }, { type: 'text', text: 'Yes' }] }) + 'data:[DONE]'),
    streams(answerEvents('\n<th', 'ink>No</thi', 'nk>\n', '\nYes')),
    fails(200, { choices: [{ index: 0, message: { content: 'Yes' }, finish_reason: 'stop' }] }),
  ]) {
    const { text, error } = await outcome(t, reply);
    assert.deepEqual([text, error], ['Yes', undefined]);
  }
});

test('a request that fails names the cause', async (t) => {
  for (const [reply, code, facts] of [
    [fails(401, { error: { message: 'Incorrect key sk-ab***yz' } }), 'not-authorized', { detail: undefined }],
    [fails(429, { error: { message: 'Slow down' } }, { 'Retry-After': '7' }), 'rate-limited', { retryAfterSeconds: 7 }],
    [fails(404, { error: 'model "big" not found' }), 'failed', { detail: 'model "big" not found' }],
    [fails(400, { object: 'error', message: 'Too long' }), 'failed', { detail: 'Too long' }],
    [(response) => response.writeHead(502).end('<html>'), 'failed', { detail: 'HTTP 502' }],
    [(response) => response.end('<!doctype html>'), 'not-a-chat-api'],
    [fails(200, { hello: 1 }), 'not-a-chat-api'],
    [streams(ending()), 'empty-answer'],
    [(response) => response.destroy(), 'unreachable'],
  ]) {
    const { error } = await outcome(t, reply);
    assert.equal(error.code, code);
    for (const [name, value] of Object.entries(facts ?? {})) assert.equal(error.facts[name], value);
  }
});

test('stopping closes the connection', async (t) => {
  let closed;
  const { origin } = await chatServer(t, (response) => {
    closed = once(response, 'close');
    startEvents(response).write(chunk('One'));
  });
  const stop = new AbortController();
  await assert.rejects(
    ask({ url: origin, messages, signal: stop.signal }, () => stop.abort()),
    { name: 'AbortError' },
  );
  await closed;
});

test('an endpoint may be a base URL or the full one', () => {
  for (const path of ['/v1', '/v1/', '/v1/chat/completions']) {
    assert.equal(
      completionsUrl(new URL(`http://llm.invalid${path}?v=1`)),
      'http://llm.invalid/v1/chat/completions?v=1',
    );
  }
});
