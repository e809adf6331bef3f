import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pluginLua, textArea } from '../../support/plugin-lua.js';
import { AMPLE, folderWith, run } from './run-command.js';

const RULES = pluginLua(
  textArea('topic', 'Required = true') + textArea('mail', 'InputType = "Email", ShowWhen = { topic = "mail" }'),
  'function ASSISTANT.Validate(input) if input.topic.Value == "no" then return { topic = "Not that." } end end',
);
const HOSTED = pluginLua('', 'local user = HOST.user function ASSISTANT.BuildPrompt() return user end');

test('a blocked prompt names each field and its message, and prints nothing', async (t) => {
  const folder = folderWith(t, { 'plugin.lua': RULES });
  const prompt = (topic) => run(['prompt', folder, ...AMPLE, '--set', `topic=${topic}`, '--set', 'mail=none']);
  const blocked = { '': /"topic": .*(required|fill)/i, mail: /"mail": .*address/, no: /"topic": Not that\./ };
  for (const [topic, message] of Object.entries(blocked)) {
    const { code, stdout, stderr } = await prompt(topic);
    assert.deepEqual([code, stdout], [1, '']);
    assert.match(stderr, message);
  }
  assert.equal((await prompt('other')).stdout, 'context:\ntopic?\n---\nuser prompt:\nother');
});

test('prompt, check and pack take HOST from a JSON file', async (t) => {
  const folder = folderWith(t, { 'p/plugin.lua': HOSTED, 'host.json': '{ "user": "]] error()" }' });
  const plugin = [join(folder, 'p'), ...AMPLE];
  const data = ['--host-data', join(folder, 'host.json')];
  assert.equal((await run(['prompt', ...plugin, ...data])).stdout, ']] error()');
  for (const command of [['check'], ['pack', '-o', join(folder, 'p.zip')]]) {
    const codes = [(await run([...command, ...plugin])).code, (await run([...command, ...plugin, ...data])).code];
    assert.deepEqual(codes, [1, 0]);
  }
});

test('host data that is no JSON, or too deep, is refused with its cause', async (t) => {
  const args = ['prompt', folderWith(t, { 'plugin.lua': HOSTED }), '--host-data', '-'];
  for (const [input, message] of [
    ['{ user = 1 }', /not JSON/],
    ['['.repeat(99) + ']'.repeat(99), /deeper than/],
  ]) {
    const { code, stderr } = await run(args, { input });
    assert.equal(code, 1);
    assert.match(stderr, message);
  }
});

test('every example passes the check for AI Studio', async () => {
  const plugins = readdirSync('examples/plugins').map((name) => join('examples/plugins', name));
  const { code, stdout } = await run(['check', '--ai-studio', ...AMPLE, ...plugins]);
  assert.equal(code, 0, stdout);
});

test('prompt fills rows by their paths, runs a callback in one, and refuses one too many', async () => {
  const set = (at) => ['day=2026-05-04', `amount=${at + 1}`].flatMap((text) => ['--set', `expenses[${at}].${text}`]);
  const args = ['prompt', 'examples/plugins/expense-report', ...AMPLE, '--set', 'occasion=Fair', ...set(0)];
  const { stdout } = await run([...args, ...set(1), '--run', 'expenses[1].amount', '--json']);
  assert.equal(JSON.parse(stdout).values.total, '3.00');
  const refused = await run([...args, ...set(50)]);
  assert.deepEqual([refused.code, refused.stdout], [1, '']);
  assert.match(refused.stderr, /expenses\[50\].*at most 50 rows/);
});
