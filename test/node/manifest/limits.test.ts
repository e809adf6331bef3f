import assert from 'node:assert/strict';
import { test } from 'node:test';
import { textField } from '../../support/lua-source.js';
import { codes, openAssistant } from '../../support/open-assistant.js';

// A script that runs long on a busy machine must not be mistaken for the limit under test.
const withChildren = (t, body) =>
  openAssistant(t, [], `local list = ASSISTANT.UI.Children\n${body}`, { scriptTimeout: 60_000 });
const capped = { timeout: 120_000 };
const texts = (count, content = '"x"') =>
  `local one = { Type = "TEXT", Props = { Content = ${content} } } for i = 1, ${count} do list[i] = one end`;
const nested = (levels) =>
  `local node = ${textField('deep')} for _ = 2, ${levels} do node = { Type = "LAYOUT_STACK", Children = { node } } end list[1] = node`;

test('20,000 components load, and one more is refused by name', capped, async (t) => {
  assert.deepEqual((await withChildren(t, texts(20_000))).diagnostics, []);
  await assert.rejects(withChildren(t, texts(20_001)), /limit of 20,000 components/);
});

test('64 levels load, and one more is refused by name', capped, async (t) => {
  assert.deepEqual((await withChildren(t, nested(64))).values, { deep: '' });
  await assert.rejects(withChildren(t, nested(65)), /limit of 64 levels/);
});

test('a small file cannot describe an endless form', capped, async (t) => {
  const doubling =
    'local node = false for _ = 1, 60 do node = { Type = "LAYOUT_STACK", Children = { node, node } } end';
  await assert.rejects(withChildren(t, `${doubling} list[1] = node`), /20,000 components/);
  await assert.rejects(withChildren(t, texts(5000, 'string.rep("x", 1e6)')), /20,000,000 characters/);
  const lines = 'local items = {} for i = 1, 30000 do items[i] = { Text = "x" } end';
  await assert.rejects(
    withChildren(t, `${lines} list[1] = { Type = "LIST", Props = { Items = items } }`),
    /list items/,
  );
});

test('a component inside itself is skipped', async (t) => {
  const assistant = await withChildren(
    t,
    `list[1] = { Type = "LAYOUT_STACK" } list[1].Children = { list[1], ${textField('a')} }`,
  );
  assert.deepEqual([codes(assistant), assistant.values], [['cycle'], { a: '' }]);
});

test('1,000 diagnostics are kept, and log lines give way to faults', capped, async (t) => {
  const assistant = await withChildren(
    t,
    'for i = 1, 900 do LogInfo(i) end for i = 1, 900 do list[i] = { Type = "X" } end',
  );
  assert.equal(assistant.diagnostics.length, 1000);
  assert.match(assistant.diagnostics[0].message, /limit of 1,000/);
  assert.equal(codes(assistant).filter((code) => code === 'unknown-type').length, 900);
});
