import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Conversation } from '../../../src/answer/conversation.js';
import { readConversation, saveConversation } from '../../../src/answer/saved-conversation.js';
import { answerEvents, chunk } from '../../support/chat-events.js';

const promptOf = (content, result) => ({ title: 'T', values: {}, messages: [{ role: 'user', content }], result });
const JSON_RESULT = { format: 'Json', schema: { required: ['a'] } };

/** `ask(start, ...replies)` starts a request, and resolves to its reply. */
function setUp() {
  const [requests, replies] = [[], []];
  let end;
  const fetch = async (_url, { body }) => {
    requests.push(JSON.parse(body));
    const reply = replies.shift();
    return typeof reply === 'string' ? new Response(reply) : reply;
  };
  const host = {
    target: async () => ({ url: '', fetch }),
    onText() {},
    onChange() {},
    onEnd: (_, reply) => end(reply),
  };
  const conversation = new Conversation(host);
  const ask = (start, ...next) => (replies.push(...next), new Promise((resolve) => ((end = resolve), start())));
  return { conversation, requests, ask, texts: () => conversation.turns.map(({ reply }) => reply.text) };
}

test('after a new submit has failed, a follow-up goes on from the finished answer and its prompt', async () => {
  const { conversation, requests, ask, texts } = setUp();
  await ask(() => conversation.submit(promptOf('Old')), answerEvents('First'));
  await ask(() => conversation.submit(promptOf('New')), chunk('Half'));
  await ask(() => conversation.followUp('Why?'), answerEvents('Because'));
  assert.deepEqual(
    requests[2].messages.map(({ content }) => content),
    ['Old', 'First', 'Why?'],
  );
  await ask(() => conversation.retry(), answerEvents('Whole'));
  assert.deepEqual([requests[3].messages[0].content, texts()], ['New', ['Whole']]);
});

test('a JSON result that does not fit keeps its text, and does not replace one that does', async () => {
  const { conversation, ask, texts } = setUp();
  const { error } = await ask(() => conversation.submit(promptOf('Q', JSON_RESULT)), answerEvents('{}'));
  assert.deepEqual([error.code, texts(), conversation.latest], ['invalid-result', ['{}'], undefined]);
  assert.deepEqual((await ask(() => conversation.retry(), answerEvents('{"a":1}'))).data, { a: 1 });
  await ask(() => conversation.retry(), answerEvents('No'));
  assert.deepEqual([texts(), conversation.turns[0].attempt.text], [['{"a":1}'], 'No']);
});

test('a server that refuses response_format is asked again without it', async () => {
  const { conversation, requests, ask } = setUp();
  const refusal = Response.json({ error: { message: 'This response_format type is unavailable' } }, { status: 400 });
  const { data } = await ask(() => conversation.submit(promptOf('Q', JSON_RESULT)), refusal, answerEvents('{"a":1}'));
  assert.deepEqual([data, requests.map((body) => body.response_format?.type)], [{ a: 1 }, ['json_schema', undefined]]);
});

/** Users have this in store, so it must open in every later release. */
const VERSION_1 = {
  version: 1,
  prompt: {
    title: 'Risks',
    pluginId: 'p',
    messages: [
      { role: 'system', content: 'Be brief.' },
      {
        role: 'user',
        content: [
          { type: 'text', text: 'Q' },
          { type: 'image_url', image_url: { url: 'data:,' } },
        ],
      },
    ],
    values: { note: 'N', isUrgent: true, tags: ['a'] },
    result: JSON_RESULT,
  },
  turns: [
    {
      status: 'done',
      text: '{"a":1}',
      sources: [{ url: 'https://example.org/', title: 'S' }],
      provider: { id: 'i', name: 'N', model: 'm' },
    },
    { question: 'More', status: 'error', text: '{', sources: [], error: { code: 'interrupted', detail: 'Why' } },
  ],
};

test('a conversation of version 1 opens whole', () => {
  const turns = readConversation(VERSION_1);
  assert.deepEqual([saveConversation(turns), turns[0].reply.data], [VERSION_1, { a: 1 }]);
});

test('a damaged conversation is refused by its damaged part', () => {
  for (const [saved, cause] of [
    [JSON.stringify(VERSION_1), /not an object/],
    [{ ...VERSION_1, version: 2 }, /version is not 1/],
    [
      { ...VERSION_1, prompt: { ...VERSION_1.prompt, result: { format: 'Json', schema: { anyOf: 3 } } } },
      /schema is damaged/,
    ],
    [{ ...VERSION_1, turns: [] }, /turns is damaged/],
    [{ ...VERSION_1, turns: VERSION_1.turns.toReversed() }, /turns is damaged/],
    [{ ...VERSION_1, turns: [{ ...VERSION_1.turns[0], text: '{' }] }, /turns.0.text is damaged/],
  ])
    assert.throws(() => readConversation(saved), cause);
});
