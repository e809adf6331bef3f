import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadAssistant } from '../../../src/core.js';
import { dropdown, items, pluginFiles, textField, updater } from '../../support/lua-source.js';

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
