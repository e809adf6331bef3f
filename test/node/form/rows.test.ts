import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlugin } from '../../../src/check/check-plugin.js';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import {
  actionButton,
  buildPrompt,
  component as c,
  dropdown,
  pluginFiles,
  textField,
  toggle,
  updater,
} from '../../support/lua-source.js';
import { driveModel, memoryStorage } from '../../support/model-user.js';
import { codes, messages, openAssistant, promptOf } from '../../support/open-assistant.js';

const rows = (props, ...children) => c('LAYOUT_STACK', `Name = "items", Repeat = true, ${props}`, ...children);
const amount = textField('amount');
const amounts = (...texts) => Object.fromEntries(texts.map((text, at) => [`items[${at}].amount`, text]));
const validate = (verdict) => `function ASSISTANT.Validate(input) return ${verdict} end`;
const LIST = 'local all = {} for i, row in ipairs(input.items.Rows) do all[i] = row.amount.Value end';

async function openModel(t, components, { storage = memoryStorage(), after, values } = {}) {
  const form = driveModel(storage);
  t.after(form.close);
  await form.set({ source: { files: pluginFiles(components, after) }, draftKey: 'k', values });
  return { ...form, actions: form.model.actions, list: () => form.node('items') };
}

test('a path adds the rows up to it, and a plain name means the first row', async (t) => {
  const form = await openAssistant(
    t,
    [rows('MinRows = 0', amount)],
    buildPrompt(`${LIST} return input.amount.Value .. ":" .. table.concat(all, "+")`),
  );
  assert.deepEqual(form.values, {});
  form.setValues({ 'items[2].amount': '3', amount: '1' });
  assert.deepEqual(form.values, amounts('1', '', '3'));
  assert.equal(await promptOf(form), '1:1++3');
});

test('the default prompts go row by row', async (t) => {
  const components = [rows('', amount, toggle('paid'))];
  const [context, tagged] = [
    await openAssistant(t, components),
    await openAssistant(t, components, '', { promptFormat: 'tagged' }),
  ];
  for (const form of [context, tagged]) form.setValues(amounts('1', '2'));
  assert.deepEqual((await promptOf(context)).match(/.*\(\d\)/g), [
    'About amount. (1)',
    'paid? (1)',
    'About amount. (2)',
    'paid? (2)',
  ]);
  assert.deepEqual((await promptOf(tagged)).match(/(?<=name: ).*/g), [
    'items[0].amount',
    'items[0].paid',
    'items[1].amount',
    'items[1].paid',
  ]);
});

test('more rows than allowed are refused, and change nothing', async (t) => {
  const many = actionButton(
    'many',
    'local all = {} for i = 1, 4 do all[i] = {} end return { state = { items = { Rows = all } } }',
  );
  const form = await openAssistant(t, [rows('MaxRows = 3', amount), many]);
  for (const index of ['3', '4294967296', '9'.repeat(400)])
    assert.throws(() => form.setValues({ [`items[${index}].amount`]: '1' }), /at most 3 rows/);
  for (const path of ['items[-1].amount', 'items[01].amount', 'items[2].other', 'items[2]'])
    assert.throws(() => form.setValues({ [path]: '1' }), /no field named/);
  assert.throws(() => form.setValues({ 'items[2].amount': true }), /must be text/);
  await form.runCallback('many');
  await form.fill({ 'items[7].amount': '1' });
  assert.deepEqual([form.values, codes(form)], [amounts(''), ['ignored-update', 'too-many-rows']]);
  form.setState({ version: 2, entries: [{ path: 'items', rows: 1e12 }] });
  assert.deepEqual(form.values, amounts('', '', ''));
});

test('rows count towards the limit on components', async (t) => {
  const wide = Array.from({ length: 99 }, (_, at) => textField(`f${at}`));
  const form = await openAssistant(t, [rows('MaxRows = 1000', ...wide)]);
  assert.throws(() => form.setValues({ 'items[200].f0': '1' }), /larger than its limits/);
  await assert.rejects(openAssistant(t, [rows('MinRows = 201', ...wide)]), /limit of 20,000 components/);
});

test('a Repeat inside another, or without a name, is a plain layout', async (t) => {
  const inner = c('LAYOUT_PAPER', 'Name = "inner", Repeat = true, MinRows = 2', amount);
  const form = await openAssistant(t, [rows('', inner), c('LAYOUT_STACK', 'Repeat = true', textField('note'))]);
  assert.deepEqual(form.values, { ...amounts(''), note: '' });
  assert.match(messages(form), /inside another Repeat.*\n.*needs a Name/);
});

test('Rows replaces all rows, with at least MinRows', async (t) => {
  const form = await openAssistant(t, [
    rows('MinRows = 2', amount),
    updater('three', 'items = { Rows = { { amount = "5" }, {}, { amount = { Value = "7" } } } }'),
    updater('none', 'items = { Rows = {} }'),
    updater('wrong', 'items = { Rows = { "5" } }'),
  ]);
  form.setValues(amounts('1', '2'));
  await form.runCallback('three');
  await form.runCallback('wrong');
  assert.deepEqual([form.values, codes(form)], [amounts('5', '', '7'), ['ignored-update']]);
  await form.runCallback('none');
  assert.deepEqual(form.values, amounts('', ''));
});

test('rows of input that a callback hands back keep their files, and a copy is a new row', async (t) => {
  const swap = actionButton(
    'swap',
    'local r = input.items.Rows r[1].amount.Value = "9" return { state = { items = { Rows = { r[2], r[1], r[1] } } } }',
  );
  const why = textField('why', 'ShowWhen = { amount = "x" }');
  const form = await openModel(t, [
    rows('MinRows = 2', amount, why, c('FILE_ATTACHMENTS', 'Name = "scans", UserPrompt = "Scans."')),
    swap,
  ]);
  await form.read('items[0].scans', 'scan.txt')('one');
  await form.read('items[1].scans', 'scan.txt')('two');
  await form.run('swap');
  const { state } = form.model;
  assert.deepEqual(
    state.attachments.map(({ text }) => text),
    ['two', 'one'],
  );
  assert.deepEqual(
    [0, 1, 2].map((at) => state.values[`items[${at}].amount`]),
    ['', '9', '9'],
  );
  form.type('items[2].amount', 'x');
  assert.deepEqual(
    [1, 2].map((at) => state.visibility.isShown(form.node(`items[${at}].why`))),
    [false, true],
  );
});

test("a callback's updates follow its row, and Rows never undo what the user did meanwhile", async (t) => {
  const mark = c(
    'BUTTON',
    'Name = "mark", Text = "Mark", Action = function(input, row) return { state = { amount = { Value = row.amount.Value .. "!" } } } end',
  );
  const form = await openModel(t, [rows('', amount, mark), updater('clear', 'items = { Rows = {} }')], {
    values: amounts('a', 'b'),
  });
  const marking = form.run('items[1].mark');
  await Promise.resolve();
  form.actions.moveRow(form.list().rows[1], 0);
  await marking;
  assert.deepEqual(form.model.values, amounts('b!', 'a'));
  const clearing = form.run('clear');
  form.type('items[1].amount', 'typed');
  await clearing;
  assert.deepEqual([form.model.values, form.codes()], [amounts('b!', 'typed'), ['ignored-update']]);
});

test("the list's OnChanged hears of a removal and of its undo", async (t) => {
  const total = `OnChanged = function(input) ${LIST} return { state = { total = { Value = table.concat(all, "+") } } } end`;
  const form = await openModel(t, [rows(total, amount), textField('total')], { values: amounts('1', '2', '3') });
  form.actions.removeRow(form.list().rows[1]);
  await form.settled();
  assert.equal(form.model.values.total, '1+3');
  form.actions.restoreRow(form.list());
  await form.settled();
  assert.deepEqual(form.model.values, { ...amounts('1', '2', '3'), total: '1+2+3' });
});

test("Validate's messages reach the row of their number", async (t) => {
  const form = await openAssistant(
    t,
    [rows('MinRows = 4', amount)],
    validate('{ items = { [4] = { amount = "Four" }, [2] = { amount = "Two" }, [9] = { amount = "Gone" } } }'),
  );
  await assert.rejects(form.buildPrompt(), {
    message: 'LAYOUT_STACK "items": Gone\nTEXT_AREA "items[1].amount": Two\nTEXT_AREA "items[3].amount": Four',
  });
});

test('a condition outside the rows looks at the first, and fails without one', async (t) => {
  const form = await openModel(t, [
    rows('MinRows = 0', dropdown('kind', ['a', 'b'])),
    textField('why', 'ShowWhen = { kind = "a" }'),
  ]);
  const isShown = () => form.model.state.visibility.isShown(form.node('why'));
  assert.deepEqual([isShown(), form.codes()], [false, []]);
  form.actions.addRow(form.list());
  assert.equal(isShown(), true);
});

test('a draft has the rows as the user left them, though the host sets its own again', async (t) => {
  const options = { storage: memoryStorage(), values: { ...amounts('1', '2', '3'), 'items[0].note': 'first' } };
  const components = [rows('', amount, textField('note'))];
  const first = await openModel(t, components, options);
  first.actions.moveRow(first.list().rows[0], 1);
  first.actions.removeRow(first.list().rows[2]);
  first.close();
  const { model } = await openModel(t, components, options);
  assert.deepEqual(model.values, { ...amounts('2', '1'), 'items[0].note': '', 'items[1].note': 'first' });
});

test('a draft from before the plugin had rows opens in the first', async (t) => {
  const draft = { version: 1, entries: [{ name: 'amount', occurrence: 0, value: '12' }] };
  const storage = memoryStorage(new Map([['assistant-form:k', JSON.stringify(draft)]]));
  assert.deepEqual((await openModel(t, [rows('MinRows = 0', amount)], { storage })).model.values, amounts('12'));
});

test('values that a host hands back late do not bring a removed row back', async (t) => {
  const form = await openModel(t, [rows('', amount)], { values: amounts('1', '2') });
  form.type('items[1].amount', '3');
  const sent = form.commit();
  form.actions.removeRow(form.list().rows[0]);
  await form.set({ values: sent, focus: 'items[0].amount' });
  assert.deepEqual(form.model.values, amounts('3'));
});

test('the checker tries a list that starts empty with and without a row, and says what AI Studio ignores', async () => {
  const fails = textField('amount', 'OnChanged = function(input, row) return row.missing.Value end');
  const files = await openPlugin({
    files: pluginFiles([rows('MinRows = 0', fails)], buildPrompt('return "Sum: " .. input.amount.Value')),
  });
  const found = (await checkPlugin(files, { aiStudio: true })).diagnostics
    .map(({ level, message }) => `${level} ${message}`)
    .join('\n');
  assert.match(found, /error OnChanged of TEXT_AREA "amount" failed.*missing/);
  assert.match(found, /error Without rows: BuildPrompt failed/);
  assert.match(found, /info .*AI Studio ignores Repeat, MinRows\. It has one row there/);
});

test('rows and steps can be used on a snapshot, before Lua has loaded', async (t) => {
  const section = (name, ...children) =>
    c('LAYOUT_ACCORDION_SECTION', `Name = "${name}", HeaderText = "${name}"`, ...children);
  const total = `OnChanged = function(input) ${LIST} return { state = { total = { Value = table.concat(all, "+") } } } end`;
  const sections = [section('one', rows(total, amount)), section('two', textField('total'))];
  const files = pluginFiles([c('LAYOUT_ACCORDION', 'Appearance = "Steps"', ...sections)]);
  const snapshotStorage = memoryStorage();
  const visit = async (atPreview) => {
    const painted = async () => form.model.status === 'loading' && atPreview?.(form);
    const form = driveModel(memoryStorage(), { snapshotStorage, painted });
    t.after(form.close);
    const settings = { fetch: async () => new Response(files['plugin.lua']), remembers: true };
    await form.set({ source: { src: 'https://portal.test/rows/' }, settings });
    return form.model;
  };
  await visit();
  const { values, state } = await visit(({ model, node, type }) => {
    type('items[0].amount', '1');
    model.actions.addRow(node('items'));
    type('items[1].amount', '2');
    void model.actions.nextStep();
  });
  assert.deepEqual([values, state.steps.current.name], [{ ...amounts('1', '2'), total: '1+2' }, 'two']);
});

test('Input and CompareWith mean the first row', async (t) => {
  const after = 'ASSISTANT.Input = "amount" ASSISTANT.Result = { Format = "Text", CompareWith = "amount" }';
  const form = await openAssistant(t, [rows('', amount)], after);
  assert.equal((await form.buildPrompt()).result.compareWith, 'items[0].amount');
  const { diagnostics } = await checkPlugin(await openPlugin({ files: pluginFiles([rows('', amount)], after) }));
  assert.deepEqual(
    diagnostics.filter(({ code }) => code === 'unknown-name'),
    [],
  );
});

test('rows that are numbered from 0, or with gaps, are an error and change nothing', async (t) => {
  const form = await openAssistant(
    t,
    [
      rows('', amount),
      updater('gap', 'items = { Rows = { [2] = { amount = "9" } } }'),
      updater('zero', 'items = { Rows = { [0] = {}, {} } }'),
      updater('both', 'items = { Rows = { {}, {} } }, amount = { Value = "first" }'),
    ],
    validate('{ items = { [0] = { amount = "Wrong" } } }'),
  );
  form.setValues(amounts('1', '2', '3'));
  for (const name of ['gap', 'zero']) await assert.rejects(form.runCallback(name), /from 1, without gaps/);
  await assert.rejects(form.buildPrompt(), /numbered from 1/);
  assert.deepEqual(form.values, amounts('1', '2', '3'));
  await form.runCallback('both');
  assert.deepEqual(form.values, amounts('first', ''));
});
