import assert from 'node:assert/strict';
import { test } from 'node:test';
import { userMessage } from '../../../src/form/chat-messages.js';
import { buildPrompt, component as c, dropdown, textField, toggle } from '../../support/lua-source.js';
import { codes, messages, openAssistant, promptOf } from '../../support/open-assistant.js';

const FIELDS = [
  c('LAYOUT_PAPER', '', textField('a', 'PrefillText = " x "'), c('LAYOUT_STACK')),
  toggle('on', 'Disabled = true'),
  dropdown('to', ['b', 'a'], 'IsMultiselect = true'),
  c('TEXT_AREA', 'Name = "out", Label = "out", ReadOnly = true'),
];
const profiles = ['p', 'q'].map((id) => ({ id, name: id.toUpperCase(), needToKnow: `know ${id}`, actions: '' }));

test('the context format', async (t) => {
  const assistant = await openAssistant(t, FIELDS);
  assistant.setValues({ to: ['b', 'a'] });
  assert.equal(
    await promptOf(assistant),
    'context:\nAbout a.\n---\nuser prompt:\n x \n\ncontext:\non?\n---\nuser prompt:\nfalse\n\ncontext:\nPick.\n---\nuser prompt:\na\nb',
  );
  assert.deepEqual(assistant.diagnostics, []);
});

test('the tagged format', async (t) => {
  const assistant = await openAssistant(t, FIELDS, '', { promptFormat: 'tagged' });
  assert.equal(
    await promptOf(assistant),
    '[text_area]\nname: a\ncontext:\nAbout a.\nvalue:\n x \n[/text_area]\n\n\n' +
      '[switch]\nname: on\ncontext:\non?\nvalue:\nFalse\n[/switch]\n\n' +
      '[dropdown]\nname: to\ncontext:\nPick.\nvalue:\nb\n[/dropdown]\n\n' +
      '[text_area]\nname: out\ncontext:\n<not provided>\nvalue:\n<empty>\n[/text_area]\n\n\n',
  );
});

test('a field is only said to be left out where it is', async (t) => {
  const bare = c('TEXT_AREA', 'Name = "bare", Label = "bare"');
  assert.deepEqual(codes(await openAssistant(t, [textField('a'), bare])), ['not-in-prompt']);
  assert.deepEqual(codes(await openAssistant(t, [bare])), []);
  assert.deepEqual(codes(await openAssistant(t, [textField('a'), bare], buildPrompt('return "x"'))), []);
});

test('a BuildPrompt that is stopped gives way to the default prompt', async (t) => {
  const options = { scriptTimeout: 2000 };
  const assistant = await openAssistant(t, [textField('a')], buildPrompt('while true do end'), options);
  assert.match(await promptOf(assistant), /^context:/);
  assert.match(messages(assistant), /BuildPrompt.*time limit/);
});

test('the profile reaches Lua and the system message, unless the plugin forbids profiles', async (t) => {
  const build = buildPrompt('return input.profile.Name .. input.profile.Num');
  const allowed = await (await openAssistant(t, [], build, { profiles, profileId: 'q' })).buildPrompt();
  assert.deepEqual(
    [allowed.prompt, allowed.messages[0].content],
    ['Q2', 'System\n\nWhat you should know about the user:\nknow q'],
  );
  const required = c('PROFILE_SELECTION', 'ValidationMessage = "Choose."');
  const forbidden = await openAssistant(t, [required], `${build} ASSISTANT.AllowProfiles = false`, {
    profiles,
    profileId: 'q',
  });
  const { prompt, profile } = await forbidden.buildPrompt();
  assert.deepEqual([prompt, profile], ['Use no profile4294967295', null]);
  await assert.rejects((await openAssistant(t, [required], '', { profiles })).buildPrompt(), /choose a profile/);
});

test('a document cannot end its own block, and an image becomes a part', () => {
  const document = { kind: 'document', name: 'a"\n.md', text: '````\nend' };
  const text = 'Ask\n\nAttached document "a\\"\\n.md":\n`````\n````\nend\n`````';
  assert.equal(userMessage('Ask', [document]).content, text);
  assert.deepEqual(userMessage('Ask', [{ kind: 'image', name: 'b', url: 'data:,' }, document]).content, [
    { type: 'text', text },
    { type: 'image_url', image_url: { url: 'data:,' } },
  ]);
});
