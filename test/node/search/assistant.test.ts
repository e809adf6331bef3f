import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { Conversation } from '../../../src/answer/conversation.js';
import { readConversation, saveConversation } from '../../../src/answer/saved-conversation.js';
import { checkPlugin } from '../../../src/check/check-plugin.js';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { answerEvents } from '../../support/chat-events.js';
import { BICYCLES, HANDBOOK, LEAVE, bikeEmbedder, searchFields } from '../../support/handbook.js';
import { component, pluginFiles } from '../../support/lua-source.js';
import { codes, openAssistant } from '../../support/open-assistant.js';
import { AMPLE, folderWith, run } from '../cli/run-command.js';

const documentOf = (text, name = 'handbook.txt') => ({ kind: 'document', name, text });

async function asked(t, question, { props, files = [documentOf(HANDBOOK)], ...options } = {}) {
  const assistant = await openAssistant(t, searchFields(props), '', options);
  assistant.attach('files', files);
  assistant.setValues({ question });
  return assistant;
}

test('only with SearchBy, and only above its limit, is anything left out', async (t) => {
  for (const props of ['', 'SearchBy = "question", SearchAbove = 100000', 'SearchBy = "nothing"']) {
    const { messages, searches } = await (await asked(t, 'bicycles', { props })).buildPrompt();
    assert.deepEqual([messages[1].content.includes(HANDBOOK), searches], [true, undefined]);
  }
  const files = [documentOf(HANDBOOK), { kind: 'image', name: 'map.png', url: 'data:image/png;base64,AA==' }];
  const { messages, attachments } = await (await asked(t, 'bicycles', { files })).buildPrompt();
  const [{ text }, image] = messages[1].content;
  assert.match(text, /Only the excerpts.*Excerpt from "handbook.txt":\n```\n.*behind the canteen/s);
  assert.deepEqual([text.includes(LEAVE), image.type, attachments], [false, 'image_url', files]);
});

test('each row searches by its own question', async (t) => {
  const rows = component('LAYOUT_STACK', 'Name = "rows", Repeat = true', ...searchFields());
  const assistant = await openAssistant(t, [rows]);
  assistant.setValues({ 'rows[0].question': 'bicycles', 'rows[1].question': 'leave' });
  for (const row of [0, 1]) assistant.attach(`rows[${row}].files`, [documentOf(HANDBOOK)]);
  const { searches } = await assistant.buildPrompt();
  assert.deepEqual([searches.map(({ question }) => question), codes(assistant)], [['bicycles', 'leave'], []]);
});

test('core takes an embedder, warns of its failure, and stops it on a reset', async (t) => {
  const working = await asked(t, 'bike?', bikeEmbedder());
  assert.ok((await working.buildPrompt()).messages[1].content.includes(BICYCLES));
  const failing = await asked(t, 'bicycles', { embedder: () => Promise.reject(new Error('Down')) });
  assert.deepEqual(
    [(await failing.buildPrompt()).searches[0].embedderError, codes(failing)],
    ['Down', ['embedder-failed']],
  );
  for (const end of ['reset', 'close']) {
    let heard;
    const embedder = (_, { signal }) => new Promise(() => ((heard = signal), hanging[end]()));
    const hanging = await asked(t, 'bike?', { embedder });
    await assert.rejects(hanging.buildPrompt(), /closed/);
    assert.ok(heard.aborted);
  }
});

test('attach() refuses what is no list of files, and keeps what the field held', async (t) => {
  const assistant = await asked(t, '');
  assert.throws(() => assistant.attach('file', []), /named "file".*files/);
  assert.throws(() => assistant.attach('question', []), /no field for attachments/);
  assert.throws(() => assistant.attach('files', [documentOf('a'), documentOf('b')]), /two files/);
  for (const files of ['a', [null], [{ name: 'a', text: 'b' }], [documentOf(Buffer.from('a'))]]) {
    assert.throws(() => assistant.attach('files', files), /takes a list/);
  }
  assert.deepEqual(assistant.values.files, ['handbook.txt']);
});

test('a follow-up question searches again, also in a saved conversation, and the request does not grow', async (t) => {
  const { messages, searches } = await (await asked(t, 'bicycles')).buildPrompt();
  let sent, end;
  const fetch = async (_url, { body }) => ((sent = JSON.parse(body).messages), new Response(answerEvents('So')));
  const host = { target: async () => ({ url: '', fetch }), onText() {}, onChange() {}, onEnd: () => end() };
  const conversation = new Conversation(host);
  const ask = (start) => new Promise((resolve) => ((end = resolve), start()));
  await ask(() => conversation.submit({ title: 'T', values: {}, messages, searches }));
  await ask(() => conversation.followUp('Shorter!'));
  assert.ok(sent[3].content.includes(BICYCLES));
  conversation.restore(readConversation(saveConversation(conversation.turns)));
  assert.ok(conversation.turns[1].reply.found[0].excerpts[0].text);
  await ask(() => conversation.followUp('Who grants leave?'));
  assert.ok(sent[5].content.startsWith('Who grants leave?') && sent[5].content.includes(LEAVE));
  assert.deepEqual(
    sent.map(({ content }) => content.includes('Excerpt from')),
    [false, false, false, false, false, true],
  );
});

test('check names a wrong SearchBy or SearchAbove, and what AI Studio ignores', async () => {
  for (const [props, expected, aiStudio] of [
    ['SearchBy = "questoin"', /names no field with a text.*question/],
    ['SearchBy = "files"', /names no field with a text/],
    ['SearchAbove = 1000', /no effect without SearchBy/],
    ['SearchBy = "question", SearchAbove = -1', /SearchAbove/],
    ['SearchBy = "question"', /AI Studio.*SearchBy/, true],
  ]) {
    const { diagnostics } = await checkPlugin(await openPlugin({ files: pluginFiles(searchFields(props)) }), {
      aiStudio,
    });
    assert.match(diagnostics.map(({ message }) => message).join('\n'), expected);
  }
});

test('prompt --attach prints the excerpts, and refuses what is not text', async (t) => {
  const windows = Buffer.from(`\ufeff${HANDBOOK.replaceAll('\n', '\r\n')}`, 'utf16le');
  const folder = folderWith(t, { ...pluginFiles(searchFields()), 'a.txt': windows, 'b.pdf': '%PDF-1.7', 'c.txt': '' });
  const prompt = (file) =>
    run(['prompt', folder, ...AMPLE, '--set', 'question=bicycles', '--attach', `files=${join(folder, file)}`]);
  const { code, stdout } = await prompt('a.txt');
  assert.deepEqual([code, stdout.includes(`${BICYCLES}\n`), stdout.includes(LEAVE)], [0, true, false]);
  for (const [file, cause] of Object.entries({ 'b.pdf': /not plain text/, 'c.txt': /empty/, 'd.txt': /d\.txt/ })) {
    const { code, stdout, stderr } = await prompt(file);
    assert.deepEqual([code, stdout], [1, '']);
    assert.match(stderr, cause);
  }
});
