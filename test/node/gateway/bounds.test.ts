import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ending } from '../../support/chat-events.js';
import { startEvents } from '../../support/chat-server.js';
import { PROVIDER, as, backEnd, post, serve, serveUsers, statusOf } from './set-up.js';

const MB = 1024 * 1024;
const saying = (content) => ({ messages: [{ role: 'user', content }] });

test('a body of too many values is refused unparsed, and text that only looks like one is not', async (t) => {
  const { options, llm } = await backEnd(t);
  const url = await serve(t, options);
  for (const [body, status, pattern] of [
    // It is cut short, so a parser would call it invalid.
    [`{"messages":[${'{},'.repeat(MB)}`, 413, /too many messages or parts/],
    [`{"a":"\\\\","b":[${'0,'.repeat(MB)}`, 413, /too many/],
    ['['.repeat(1000), 400, /nested too deeply/],
    [JSON.stringify({ model: PROVIDER, messages: Array(2001).fill({}) }), 400, /from 1 to 2000 messages/],
  ]) {
    const response = await post(url, {}, { body });
    assert.equal(response.status, status);
    assert.match((await response.json()).error.message, pattern);
  }
  const text = '\\"{},['.repeat(100_000);
  assert.match(await (await post(url, saying(text))).text(), /there/);
  assert.equal(llm.calls[0].body.messages[0].content, text);
});

test('bytes in flight are bounded, with room left for other users and for small requests', async (t) => {
  const { options, llm } = await backEnd(t, (response) => startEvents(response).flushHeaders());
  const { url } = await serveUsers(t, { ...options, limits: { inFlightBytes: 8 * MB } });
  const large = saying('x'.repeat(2.5 * MB));
  const first = await post(url, large, as('ada'));
  const second = await post(url, large, as('ada'));
  assert.deepEqual([first.status, second.status, second.headers.get('Retry-After')], [200, 503, '5']);
  assert.equal((await second.json()).error.code, 'busy');
  const unstated = {
    ...as('eve'),
    body: new Blob([JSON.stringify({ model: PROVIDER, ...large })]).stream(),
    duplex: 'half',
  };
  const others = [
    await post(url, large, as('bob')),
    await post(url, large, as('eve')),
    await post(url, {}, unstated),
    await post(url, {}, as('eve')),
  ];
  assert.deepEqual(
    others.map(({ status }) => status),
    [200, 503, 503, 200],
  );

  llm.calls[0].response.end(ending());
  await first.text();
  assert.equal((await post(url, large, as('eve'))).status, 200);
});

test('a refused request holds no bytes, and one that is alone always fits', async (t) => {
  const { url } = await serveUsers(t, { ...(await backEnd(t)).options, limits: { inFlightBytes: 1000 } });
  const large = saying('x'.repeat(5000));
  for (const [more, status] of [
    [{ model: 'other' }, 404],
    [{ model: 1 }, 400],
    [{}, 200],
    [{}, 200],
  ]) {
    assert.equal(await statusOf(url, 'ada', { ...large, ...more }), status);
  }
});

test('response_format is passed on, within its limit', async (t) => {
  const { options, llm } = await backEnd(t);
  const url = await serve(t, options);
  const format = (description) => ({
    type: 'json_schema',
    json_schema: { name: 'result', strict: true, schema: { type: 'object', description } },
  });
  for (const response_format of [format('字'.repeat(50_000)), { type: 'json_object' }]) {
    assert.equal(await statusOf(url, '', { response_format }), 200);
    assert.deepEqual(llm.calls.pop().body.response_format, response_format);
  }
  for (const [response_format, pattern] of [
    [format('x'.repeat(64_000)), /response_format is longer than/],
    [{ type: 'grammar' }, /response_format must have the type/],
  ]) {
    assert.match((await (await post(url, { response_format })).json()).error.message, pattern);
  }
  assert.equal(llm.calls.length, 0);
});
