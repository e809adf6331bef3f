import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Conversation } from '../../../src/answer/conversation.js';
import { ask } from '../../../src/llm/ask.js';
import { post } from '../../../src/llm/post.js';
import { readReply } from '../../../src/llm/read-reply.js';
import { responsesReader } from '../../../src/llm/responses-reply.js';
import { encryptValue } from '../../../src/node.js';
import { responsesRequest } from '../../../src/node/gateway/responses-request.js';
import { guid, providerLua } from '../../support/config-plugin.js';
import { configArchive, configServer } from '../../support/config-server.js';
import { CONTEXT_TOKENS, llamaServer } from '../../support/llama-server.js';
import { openAssistant } from '../../support/open-assistant.js';
import { CONFIG, KEY, MESSAGES, SECRET, chat, serve } from './set-up.js';

const skip = !process.env.LLAMA_SERVER && "LLAMA_SERVER does not name llama.cpp's llama-server";
const says = (text) => `root ::= ${JSON.stringify(text)}`;

const PROVIDERS = {
  whole: { parameters: { grammar: says('Größe: 391') } },
  reasoning: { parameters: { grammar: says('Let me see.\n</think>\n\n391') } },
  cut: { parameters: { grammar: says('One two three'), max_tokens: 7 } },
  wrongKey: { key: 'sk-example-wrong', parameters: {} },
  free: { parameters: { seed: 1, max_tokens: 2000 } },
  endless: { parameters: { grammar: 'root ::= "la " root' } },
};
const idOf = (name) => guid(`${Object.keys(PROVIDERS).indexOf(name) + 1}`);

test('a real llama-server, from a configuration ZIP through the gateway', { skip, timeout: 120_000 }, async (t) => {
  const llama = await llamaServer(t, KEY);
  const lines = Object.entries(PROVIDERS).map(async ([name, { key = KEY, parameters }]) => {
    const access = `Host = "LLAMA_CPP", Hostname = "${llama.origin}", APIKey = "${await encryptValue(key, SECRET)}"`;
    return providerLua(
      idOf(name),
      name,
      `${access}, AdditionalJsonApiParameters = [[${JSON.stringify(parameters).slice(1, -1)}]]`,
    );
  });
  const configs = await configServer(t, { [CONFIG]: configArchive(CONFIG, ...(await Promise.all(lines))) });
  const url = await serve(t, { configs: `${CONFIG}@${configs.url}`, secret: SECRET, report: () => {} });
  const outcome = async (name, messages = MESSAGES, onText = () => {}) => {
    let text = '';
    const error = await ask(
      chat(url, { model: idOf(name), messages }),
      (received) => ((text = received), onText()),
    ).then(
      () => undefined,
      (error) => error,
    );
    return { text, code: error?.code, isTooLong: error?.facts.isTooLong ?? false };
  };
  const expected = (text, code?, isTooLong = false) => ({ text, code, isTooLong });

  await t.test('an answer, also to a follow-up question', async () => {
    assert.deepEqual(await outcome('whole'), expected('Größe: 391'));
    const conversation = [...MESSAGES, { role: 'assistant', content: '391' }, { role: 'user', content: 'Sure?' }];
    assert.deepEqual(await outcome('whole', conversation), expected('Größe: 391'));
  });
  await t.test('reasoning', async () => assert.deepEqual(await outcome('reasoning'), expected('391')));
  await t.test('a cut answer', async () => assert.deepEqual(await outcome('cut'), expected('One two', 'length-limit')));
  await t.test('a wrong key', async () => assert.deepEqual(await outcome('wrongKey'), expected('', 'key-refused')));
  await t.test('too long a prompt', async () => {
    const messages = [{ role: 'user', content: 'x'.repeat(CONTEXT_TOKENS + 1) }];
    assert.deepEqual(await outcome('whole', messages), expected('', 'failed', true));
  });
  await t.test('an image', async () => {
    const content = [{ type: 'image_url', image_url: { url: 'data:image/png;base64,AAAA' } }];
    assert.deepEqual(await outcome('whole', [{ role: 'user', content }]), expected('', 'images-refused'));
  });
  await t.test('both APIs give the same text and a count of tokens', async () => {
    const messages = [...MESSAGES, { role: 'assistant', content: [{ type: 'text', text: '1' }] }, ...MESSAGES];
    const body = { ...PROVIDERS.whole.parameters, model: 'small', messages, stream: true };
    const headers = { Authorization: `Bearer ${KEY}` };
    for (const [route, request, reader] of [
      ['chat/completions', { ...body, stream_options: { include_usage: true } }],
      ['responses', responsesRequest(body), responsesReader()],
    ]) {
      const response = await post(`${llama.origin}/v1/${route}`, { headers, body: JSON.stringify(request) });
      const deltas = [];
      for await (const delta of readReply(response, 1e6, undefined, reader)) deltas.push(delta);
      assert.deepEqual([deltas.map(({ text }) => text).join(''), deltas.at(-1).finishReason], ['Größe: 391', 'stop']);
      assert.ok(deltas.findLast(({ usage }) => usage).usage.completionTokens > 0);
    }
  });
  await t.test('a JSON result, from a model that has no other reason to write JSON', async (t) => {
    const schema = `{ type = "object", required = { "risk", "days" }, additionalProperties = false, properties = {
      risk = { enum = { "low", "high" } }, days = { type = "integer", minimum = 10, maximum = 30 } } }`;
    const assistant = await openAssistant(t, [], `ASSISTANT.Result = { Format = "Json", Schema = ${schema} }`);
    const { messages, result } = await assistant.buildPrompt();
    const { error, data } = await new Promise((resolve) => {
      const target = async () => chat(url, { model: idOf('free') });
      const onEnd = (_turn, reply) => resolve(reply);
      new Conversation({ target, onText() {}, onChange() {}, onEnd }).submit({ messages, result });
    });
    assert.equal(error, undefined);
    assert.match(JSON.stringify(data), /^\{"risk":"(low|high)","days":([12]\d|30)\}$/);
  });
  await t.test('a server that dies', async () => {
    const { text, code } = await outcome('endless', MESSAGES, llama.kill);
    assert.deepEqual([text[0], code], ['l', 'interrupted']);
    assert.deepEqual(await outcome('whole'), expected('', 'unreachable'));
  });
});
