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
  const image = 'local one = { Type = "IMAGE", Props = { Src = string.rep("x", 1e6) } }';
  await assert.rejects(withChildren(t, `${image} for i = 1, 5000 do list[i] = one end`), /20,000,000 characters/);
  const lines = 'local items = {} for i = 1, 30000 do items[i] = { Text = "x" } end';
  await assert.rejects(
    withChildren(t, `${lines} list[1] = { Type = "LIST", Props = { Items = items } }`),
    /list items/,
  );
});

test('text that would block the page while it is laid out is refused by name', capped, async (t) => {
  const long = 'string.rep("x", 100001)';
  const item = `{ Value = "v", Display = ${long} }`;
  for (const body of [
    texts(1, long),
    `list[1] = ${textField('a')} list[1].Props.Label = ${long}`,
    `list[1] = { Type = "LIST", Props = { Items = { { Text = ${long} } } } }`,
    `list[1] = { Type = "DROPDOWN", Props = { Name = "d", Items = { ${item} } } }`,
    `ASSISTANT.Description = ${long}`,
    `DEPRECATION_MESSAGE = ${long}`,
  ]) {
    await assert.rejects(withChildren(t, body), /100,000 characters in one text on screen/, body);
  }
  await assert.rejects(withChildren(t, texts(11, 'string.rep("x", 1e5)')), /1,000,000 characters in long texts/);
});

test('many short texts load, and so do long ones that are not laid out whole', capped, async (t) => {
  assert.deepEqual((await withChildren(t, texts(20_000, 'string.rep("x", 200)'))).diagnostics, []);
  const { values } = await withChildren(
    t,
    `local long = string.rep("x", 2e6) ASSISTANT.SystemPrompt = long
    list[1] = ${textField('a', 'PrefillText = long')} list[1].Props.UserPrompt = long`,
  );
  assert.equal(values.a.length, 2e6);
});

test('200 static pickers load, and one more is refused by name', capped, async (t) => {
  const props = 'Name = "d" .. i, Label = "Day", UserPrompt = "Day.", PickerVariant = "static"';
  const pickers = (count) => `for i = 1, ${count} do list[i] = { Type = "DATE_PICKER", Props = { ${props} } } end`;
  assert.deepEqual((await withChildren(t, pickers(200))).diagnostics, []);
  await assert.rejects(withChildren(t, pickers(201)), /20,000 components.*a static picker counts as 100/);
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

test('a list counts as shown although a prop that shows nothing has it too', capped, async (t) => {
  const body = `local items = { { Value = "v", Display = string.rep("x", 100001) } }
    list[1] = { Type = "TEXT", Props = { Content = "", Data = items } }
    list[2] = { Type = "DROPDOWN", Props = { Name = "d", Items = items } }`;
  await assert.rejects(withChildren(t, body), /100,000 characters in one text on screen/);
});

test('a picker that is static by default counts as static', capped, async (t) => {
  const body = 'for i = 1, 201 do list[i] = { Type = "COLOR_PICKER", Props = { Name = "c" .. i, Label = "C" } } end';
  await assert.rejects(withChildren(t, body), /a static picker counts as 100/);
});
