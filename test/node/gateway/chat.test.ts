import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { ask } from '../../../src/llm/ask.js';
import { chunk, ending, event } from '../../support/chat-events.js';
import { fails, startEvents, streams } from '../../support/chat-server.js';
import { loopbackServer } from '../../support/loopback-server.js';
import { KEY, MESSAGES, backEnd, chat, post, serve } from './set-up.js';

async function start(t, reply?, more = {}) {
  const parts = await backEnd(t, reply);
  return { ...parts, url: await serve(t, { ...parts.options, ...more }) };
}

const stalls = (response) => startEvents(response).write(chunk('So far'));

test('the configuration decides on model, key and parameters, and the browser only on messages', async (t) => {
  const { url, llm } = await start(t);
  const headers = { 'Content-Type': 'application/json', Cookie: 'session=1', Authorization: 'Bearer portal' };
  const events = await (await post(url, { temperature: 2, n: 50, tools: [] }, { headers })).text();
  assert.match(events, /"Hello ".*"there".*"finish_reason":"stop".*data: \[DONE\]\n\n$/s);
  const [{ path, body, headers: sent }] = llm.calls;
  assert.deepEqual(body, {
    model: 'small',
    messages: MESSAGES,
    stream: true,
    stream_options: { include_usage: true },
    temperature: 0.5,
  });
  assert.deepEqual([path, sent.authorization, sent.cookie], ['/v1/chat/completions', `Bearer ${KEY}`, undefined]);
});

test('text is passed on before the answer is complete', async (t) => {
  const { url, llm } = await start(t, stalls);
  const finish = (text) => text === 'So far' && llm.calls[0].response.end(chunk(', so good') + ending());
  assert.equal(await ask(chat(url), finish), 'So far, so good');
});

test('a browser that leaves ends the request to the provider, also before its first byte', async (t) => {
  for (const streaming of [true, false]) {
    const stop = new AbortController();
    let closed;
    const { url, log } = await start(t, (response) => {
      closed = once(response, 'close');
      if (streaming) stalls(response);
      else stop.abort();
    });
    await assert.rejects(ask(chat(url, { signal: stop.signal }), () => stop.abort()));
    await closed;
    assert.deepEqual(log, []);
  }
});

test("a provider's failure arrives with its cause, and never with the key", async (t) => {
  const quoting = { error: { message: `Bad key '${KEY}', also known as ${KEY.slice(0, 12)}… or sk-ex*****def` } };
  for (const [reply, expected] of [
    [fails(401, quoting), { code: 'key-refused' }],
    [
      fails(429, quoting, { 'Retry-After': '90' }),
      { code: 'rate-limited', message: /quota is used up\. Bad key \[key\]/ },
    ],
    [fails(400, { error: { message: 'Context too long' } }), { message: 'The request failed. Context too long' }],
    [streams(chunk('a') + event(quoting)), { code: 'failed' }],
    [streams(chunk('a')), { code: 'interrupted' }],
    [streams(chunk('a') + ending('length')), { code: 'length-limit' }],
    [(response) => response.destroy(), { code: 'unreachable' }],
  ]) {
    const { url, log } = await start(t, reply);
    await assert.rejects(ask(chat(url)), expected);
    const response = await post(url);
    assert.equal(response.headers.get('Retry-After'), expected.code === 'rate-limited' ? '90' : null);
    assert.doesNotMatch((await response.text()) + JSON.stringify(log), /sk-ex|127\.0\.0\.1/);
  }
});

test("a provider's redirect is not followed", async (t) => {
  const other = await loopbackServer(t, {});
  const { url } = await start(t, fails(307, {}, { Location: other.origin }));
  await assert.rejects(ask(chat(url)), /HTTP 307/);
  assert.equal(other.requests.length, 0);
});

test('a faulty request is refused before the provider hears of it', async (t) => {
  const { url, llm } = await start(t, undefined, { limits: { requestBytes: 1024 * 1024 } });
  const picture = (address) => ({
    messages: [{ role: 'user', content: [{ type: 'image_url', image_url: { url: address } }] }],
  });
  const large = JSON.stringify({ text: 'x'.repeat(3_000_000) });
  for (const [body, init, status, pattern] of [
    [{ model: 'small' }, {}, 404, /not on offer/],
    [{ messages: [] }, {}, 400, /messages/],
    [{ messages: [null] }, {}, 400, /role/],
    [picture(`${llm.origin}/picture.png`), {}, 400, /data: URLs/],
    [{}, { body: '{' }, 400, /JSON/],
    [{}, { body: 'null' }, 400, /model/],
    [{}, { headers: { 'Content-Type': 'text/plain' } }, 415, /application\/json/],
    [{}, { method: 'PUT' }, 405, /POST/],
    [{}, { body: large }, 413, /limit of 1 MB/],
    [{}, { body: new Blob([large]).stream(), duplex: 'half' }, 413, /limit of 1 MB/],
  ]) {
    const response = await post(url, body, init);
    assert.equal(response.status, status);
    assert.match((await response.json()).error.message, pattern);
  }
  assert.equal(llm.calls.length, 0);
  assert.match(await (await post(url, picture('data:image/png;base64,AAAA'))).text(), /there/);
});

test('time and the size of a reply are capped', async (t) => {
  const limits = { chatSeconds: 0.3 };
  for (const reply of [stalls, () => {}]) {
    await assert.rejects(ask(chat((await start(t, reply, { limits })).url)), {
      code: 'timed-out',
      message: /0\.3 seconds/,
    });
  }
  const endless = { body: new ReadableStream({ start: (body) => body.enqueue(Buffer.from('{')) }), duplex: 'half' };
  assert.equal((await post((await start(t, undefined, { limits })).url, {}, endless)).status, 504);

  const flood = await start(t, streams(chunk('x'.repeat(2_000_000))), { limits: { replyBytes: 1024 * 1024 } });
  await assert.rejects(ask(chat(flood.url)), /limit of 1 MB/);
});
