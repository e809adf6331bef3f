import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  actionButton,
  buildPrompt,
  component as c,
  dropdown,
  items,
  textField,
  toggle,
  updater,
} from '../../support/lua-source.js';
import { codes, messages, openAssistant, promptOf } from '../../support/open-assistant.js';

const date = c('DATE_PICKER', 'Name = "due", Label = "Due", UserPrompt = "Due.", Value = "2026-03-04"');

async function after(t, components, updates, build) {
  const assistant = await openAssistant(t, [...components, updater('go', updates)], build && buildPrompt(build));
  await assistant.runCallback('go');
  return assistant;
}

test('input holds the props as given and as updated, without callbacks or unknown ones', async (t) => {
  const assistant = await after(
    t,
    [textField('a', 'Adornment = "end", Nope = 1')],
    'a = { Props = { HelperText = "new" } }',
    `local p = input.a.Props
     return table.concat({ p.Adornment, p.HelperText, tostring(p.Nope), tostring(p.ReadOnly), tostring(input.go.Props.Action) }, " ")`,
  );
  assert.equal(await promptOf(assistant), 'end new nil nil nil');
});

for (const [updates, message] of [
  ['b = { Value = "x" }', /no component named "b"/],
  ['a = "x"', /"a" must be a table/],
  ['a = { Value = 5 }', /"a".*must be text/],
  ['a = { value = "x" }', /"value".*Value and Props/],
  ['a = { Props = { Style = "color: red" } }', /Style is not writable/],
  ['a = { Props = { ReadOnly = "maybe" } }', /ReadOnly must be true or false/],
  ['a = { Props = { Lable = "x" } }', /"Lable".*"Label"/],
  ['go = { Value = "x" }', /"go".*has no value/],
  ['due = { Value = "2026-02-30" }', /"due".*cannot read/],
  ['files = { Value = { "secret.txt" } }', /"files".*only the user/],
])
  test(`${updates} is ignored by name, and the rest applies`, async (t) => {
    const files = c('FILE_ATTACHMENTS', 'Name = "files", UserPrompt = "Files."');
    const assistant = await after(t, [textField('a'), date, files, toggle('on')], `${updates}, on = { Value = true }`);
    assert.deepEqual(codes(assistant), ['ignored-update']);
    assert.match(messages(assistant), /^Action of BUTTON "go"/);
    assert.match(messages(assistant), message);
    assert.deepEqual(assistant.values, { a: '', due: '2026-03-04', files: [], on: true });
  });

for (const update of ['Value = long', 'Props = { Label = long }'])
  test(`${update} is refused by the name of its limit`, async (t) => {
    const go = actionButton('go', `local long = string.rep("x", 21e6) return { state = { a = { ${update} } } }`);
    const assistant = await openAssistant(t, [textField('a', 'PrefillText = "mine"'), go], '', {
      scriptTimeout: 60_000,
    });
    await assistant.runCallback('go');
    assert.match(messages(assistant), /"a".*20,000,000 characters/);
    assert.deepEqual(assistant.values, { a: 'mine' });
  });

test('a callback can fill a field with a long document, but not a label or a dropdown', async (t) => {
  const long = 'string.rep("x", 2e6)';
  const updates = `a = { Value = ${long}, Props = { HelperText = ${long} } }, d = { Value = ${long} }`;
  const assistant = await after(t, [textField('a'), dropdown('d', ['one'])], updates);
  assert.deepEqual([assistant.values.a.length, assistant.values.d.length < 4], [2e6, true]);
  assert.match(messages(assistant), /"HelperText".*100,000 characters[^]*Value for "d".*100,000 characters/);
});

test('a multi-select takes a list or one string, sorted and without repeats', async (t) => {
  const multi = (name) => dropdown(name, ['b', 'a', 'Z'], 'IsMultiselect = true');
  const assistant = await after(
    t,
    [multi('x'), multi('y'), multi('z')],
    'x = { Value = { "b", "a", "Z", "a" } }, y = { Value = "a" }, z = { Value = {} }',
  );
  assert.deepEqual(assistant.values, { x: ['Z', 'a', 'b'], y: ['a'], z: [] });
});

test('new props carry the value along', async (t) => {
  const assistant = await after(
    t,
    [date, dropdown('one', ['a']), dropdown('many', ['b'], 'IsMultiselect = true'), dropdown('city', ['none'])],
    `due = { Props = { DateFormat = "dd/MM/yyyy" } }, one = { Props = { IsMultiselect = true } },
     many = { Props = { IsMultiselect = false } }, city = { Value = "ulm", Props = { Items = { ${items('ulm')} } } }`,
    'return input.city.Display',
  );
  assert.deepEqual(assistant.values, { due: '04/03/2026', one: ['a'], many: 'b', city: 'ulm' });
  assert.equal(await promptOf(assistant), 'ULM');
});

test('callbacks run in order, each on the result of the one before', async (t) => {
  const append = (letter) => updater(letter, `a = { Value = input.a.Value .. "${letter}" }`);
  const assistant = await openAssistant(
    t,
    [textField('a'), append('x'), append('y')],
    buildPrompt('return input.a.Value'),
  );
  const runs = ['x', 'y', 'x'].map((name) => assistant.runCallback(name));
  assert.equal(await promptOf(assistant), 'xyx');
  await Promise.all(runs);
});

test('an update fires no OnChanged, and the older result works', async (t) => {
  const assistant = await openAssistant(t, [
    toggle('on', 'OnChanged = function() error("fired") end'),
    actionButton('go', 'return { fields = { on = not input.fields.on } }'),
  ]);
  await assistant.runCallback('go');
  assert.deepEqual([assistant.values, assistant.diagnostics], [{ on: true }, []]);
});

test('a failure names its component and line, and reset drops a running result', async (t) => {
  const assistant = await openAssistant(t, [
    textField('a'),
    actionButton('bad', 'error("boom")'),
    updater('go', 'a = { Value = "x" }'),
  ]);
  await assert.rejects(assistant.runCallback('bad'), /"bad".*boom/);
  assert.equal(assistant.diagnostics[0].line, 3);
  const run = assistant.runCallback('go');
  assistant.reset();
  await run;
  assert.deepEqual(assistant.values, { a: '' });
});

test('a host learns of unknown names and wrong types', async (t) => {
  const assistant = await openAssistant(t, [textField('topic'), toggle('on')]);
  assert.throws(() => assistant.setValues({ topik: 'x', on: 'yes', topic: 'set' }), /"topik".*"topic".*true or false/);
  assert.equal(assistant.values.topic, 'set');
  await assert.rejects(assistant.runCallback('topic'), /no component named "topic" with a callback/);
});
