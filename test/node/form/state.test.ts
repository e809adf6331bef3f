import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadAssistant } from '../../../src/core.js';
import { readHostData } from '../../../src/form/host-data.js';
import { component, dropdown, items, pluginFiles, textField, toggle, updater } from '../../support/lua-source.js';
import { driveModel } from '../../support/model-user.js';

const CITIES = `city = { Props = { Items = { ${items('ulm', 'bonn')} } } }`;
const COMPONENTS = [
  textField('country', `OnChanged = function() return { state = { ${CITIES} } } end`),
  dropdown('city', ['none']),
  textField('extra', 'Hidden = true'),
  updater('more', 'extra = { Props = { Hidden = false } }'),
];
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

async function open(t, components = COMPONENTS) {
  const assistant = await loadAssistant({ files: pluginFiles(components) }, { scriptTimeout: 60_000 });
  t.after(assistant.close);
  return assistant;
}

test("fill() lets one field's OnChanged give the next its items, and warns of what does not fit", async (t) => {
  const assistant = await open(t);
  await assistant.fill({ country: 'de', nope: '', city: 'bonn', extra: true });
  assert.deepEqual(assistant.values, { country: 'de', city: 'bonn', extra: '' });
  assert.deepEqual(codes(assistant), ['unknown-name', 'invalid-value']);
});

test("a state gives the same messages in another form, with the host's values and what callbacks wrote", async (t) => {
  const [first, second] = [await open(t), await open(t)];
  await first.fill({ country: 'de', city: 'ulm' });
  await first.runCallback('more');
  first.setValues({ extra: 'Taxi' });
  second.setValues({ country: 'to be replaced' });
  second.setState(JSON.parse(JSON.stringify(first.getState())));
  assert.deepEqual((await second.buildPrompt()).messages, (await first.buildPrompt()).messages);
  assert.deepEqual([second.getState(), codes(second)], [first.getState(), []]);
});

test('a damaged state changes nothing', async (t) => {
  const assistant = await open(t);
  assistant.setValues({ country: 'de' });
  const damaged = [null, '{}', { version: 3, entries: [] }, { version: 2, entries: [{ path: 'country', value: 7 }] }];
  for (const state of damaged) assistant.setState(state);
  assert.deepEqual([assistant.values.country, codes(assistant)], ['de', damaged.map(() => 'invalid-state')]);
});

test('what a changed plugin has no place for is named, and stays in the state', async (t) => {
  const [first, second] = [await open(t), await open(t, [textField('extra')])];
  first.setValues({ country: 'de', extra: 'Taxi' });
  second.setState(first.getState());
  assert.deepEqual([second.values, second.getState()], [{ extra: 'Taxi' }, first.getState()]);
  assert.match(second.diagnostics[0].message, /no place for the state of "country"/);
});

const picker = (format) =>
  component('DATE_PICKER', `Name = "x", Label = "x", UserPrompt = "Day.", DateFormat = "${format}"`);
const several = (...values) => dropdown('x', values, 'IsMultiselect = true');
const attachments = component('FILE_ATTACHMENTS', 'Name = "x", Heading = "x"');

test('a date stays the same day when the plugin has changed its format', async (t) => {
  const [first, second] = [await open(t, [picker('dd/MM/yyyy')]), await open(t, [picker('MM/dd/yyyy')])];
  await first.fill({ x: '2026-04-03' });
  second.setState(first.getState());
  assert.deepEqual([first.values, second.values], [{ x: '03/04/2026' }, { x: '04/03/2026' }]);
  second.setState({ version: 2, entries: [{ path: 'x', value: '2026-12-24', format: '"\\' }] });
  assert.deepEqual(second.values, { x: '12/24/2026' });
});

for (const [change, before, value, after, shown] of [
  ['has lost one of the chosen items', several('a', 'b'), ['a', 'b'], several('a'), ['a']],
  ['has become a text', toggle('x'), true, textField('x'), ''],
  ['has become a list of files', textField('x'), 'Taxi', attachments, []],
  ['has become a choice', textField('x'), 'Taxi', several('a'), []],
]) {
  test(`a field that ${change} is named, and its value stays in the state`, async (t) => {
    const [first, second] = [await open(t, [before]), await open(t, [after])];
    await first.fill({ x: value });
    second.setState(first.getState());
    assert.deepEqual([second.values, second.getState()], [{ x: shown }, first.getState()]);
    assert.match(second.diagnostics.at(-1).message, /no place for the state of "x"/);
  });
}

test("chosen items wait for the host's data, also when a callback has changed their dropdown's props", async (t) => {
  const offered = 'Items = HOST or {}';
  const files = pluginFiles([
    dropdown('one', ['none'], offered),
    dropdown('many', ['none'], `${offered}, IsMultiselect = true`),
  ]);
  const form = driveModel();
  t.after(form.close);
  await form.set({ source: { files } });
  const entries = [
    { path: 'one', value: 'ulm', props: { Label: 'Town' } },
    { path: 'many', value: ['bonn', 'ulm'] },
  ];
  form.model.setState({ version: 2, entries });
  await form.set({ hostData: readHostData(['bonn', 'ulm'].map((town) => ({ Value: town, Display: town }))) });
  assert.deepEqual([form.model.values, form.node('one').props.Label], [{ one: 'ulm', many: ['bonn', 'ulm'] }, 'Town']);
});

test('a state from before the load opens, whatever the host has set', async (t) => {
  const components = [textField('amount', 'InputType = "Number", IsSingleLine = true'), textField('note')];
  const form = driveModel();
  await form.set({ values: { amount: 12.5, note: 'Taxi', nothing: null, ticket: { id: 7 } } });
  const assistant = await open(t, components);
  assistant.setState(form.model.getState());
  assert.deepEqual([assistant.values, codes(assistant)], [{ amount: '12.5', note: 'Taxi' }, []]);
});

test("a name that spells another component's path keeps its entry", async (t) => {
  const components = [textField('a#2'), textField('a'), textField('a')];
  const [first, second] = [await open(t, components), await open(t, components)];
  await first.fill({ 'a#2': 'Taxi' });
  second.setState(first.getState());
  assert.deepEqual(second.values, { 'a#2': 'Taxi', a: '' });
});

test('buildPrompt() waits for a fill(), and gives no prompt after a reset meanwhile', async (t) => {
  const assistant = await open(t);
  void assistant.fill({ country: 'de', city: 'bonn' });
  assert.equal((await assistant.buildPrompt()).values.city, 'bonn');
  void assistant.fill({ country: 'at', city: 'ulm' });
  const prompt = assistant.buildPrompt();
  assistant.reset();
  await assert.rejects(prompt, /closed or reset/);
});

test('attach() adds the rows up to its path, or says that there is no room', async (t) => {
  const list = component('LAYOUT_STACK', 'Name = "rows", Repeat = true, MinRows = 0, MaxRows = 2', attachments);
  const assistant = await open(t, [list]);
  const files = [{ kind: 'document', name: 'a.txt', text: 'Taxi' }];
  assistant.attach('rows[1].x', files);
  assert.throws(() => assistant.attach('rows[2].x', files), /no room for the row of "rows\[2\]\.x"/);
  assert.throws(() => assistant.attach('x', [{ ...files[0], name: ' ' }]), /takes a list/);
  const { values, attachments: sent } = await assistant.buildPrompt();
  assert.deepEqual([values, sent], [{ 'rows[0].x': [], 'rows[1].x': ['a.txt'] }, files]);
});

// Never change this text: it is what version 0.3.1 stored.
const STORED = `{"version":2,"entries":[{"path":"x","value":"03/04/2026","format":"dd/MM/yyyy"},{"path":"city","value":"ulm","unlisted":["ulm"]}]}`;

test("a stored state opens with its date's format, and with a value that no list offered", async (t) => {
  const assistant = await open(t, [picker('MM/dd/yyyy'), dropdown('city', ['none'])]);
  assistant.setState(JSON.parse(STORED));
  assert.deepEqual([assistant.values, codes(assistant)], [{ x: '04/03/2026', city: 'ulm' }, []]);
});
