import assert from 'node:assert/strict';
import { test } from 'node:test';
import { captureEntries, restoreEntries } from '../../../src/form/entries.js';
import { FormModel } from '../../../src/form/form-model.js';
import { actionButton, component, pluginFiles, textField } from '../../support/lua-source.js';
import { messages, openAssistant } from '../../support/open-assistant.js';

const NAMES = Array.from({ length: 12 }, (_, index) => `c${index + 1}`);
const TEXTS = NAMES.map((name) => component('TEXT', `Name = "${name}", Content = ""`));
const LONG = 'string.rep("x", 1e5)';
const options = { scriptTimeout: 60_000 };

/** Each click gives the update to the next component. */
const stepper = (update) => actionButton('next', `n = (n or 0) + 1 return { state = { ["c" .. n] = ${update} } }`);

async function press(assistant, name, times = 1) {
  for (let count = 0; count < times; count++) await assistant.runCallback(name);
}

test('the texts of several callbacks add up, and a text that is replaced makes room', async (t) => {
  const clear = actionButton('clear', 'return { state = { c1 = { Props = { Content = "" } } } }');
  const assistant = await openAssistant(
    t,
    [...TEXTS, stepper(`{ Props = { Content = ${LONG} } }`), clear],
    '',
    options,
  );
  await press(assistant, 'next', 10);
  assert.equal(messages(assistant), '');
  await press(assistant, 'next');
  assert.match(messages(assistant), /"c11".*1,000,000 characters in long texts/);
  await press(assistant, 'clear');
  await press(assistant, 'next');
  assert.equal(assistant.diagnostics.length, 1);
});

test('a callback can replace the same long text any number of times', async (t) => {
  const again = actionButton(
    'again',
    `return { state = { c1 = { Props = { Content = ${LONG} } }, a = { Value = ${LONG} } } }`,
  );
  const assistant = await openAssistant(t, [TEXTS[0], textField('a'), again], '', options);
  await press(assistant, 'again', 25);
  assert.equal(messages(assistant), '');
});

test('the items of callbacks add to those that the form was loaded with', async (t) => {
  const lists = ['c1', 'c2'].map((name) => component('LIST', `Name = "${name}", Items = {}`));
  const after = `items = {} for i = 1, 8000 do items[i] = { Text = "x" } end
    table.insert(ASSISTANT.UI.Children, { Type = "LIST", Props = { Items = items } })`;
  const assistant = await openAssistant(t, [...lists, stepper('{ Props = { Items = items } }')], after, options);
  await press(assistant, 'next', 2);
  assert.match(messages(assistant), /^[^\n]*"c2".*20,000 components and list items\.$/);
});

test('the values of callbacks add up, and those of the user do not count', async (t) => {
  const fields = NAMES.map((name) => textField(name));
  const assistant = await openAssistant(t, [...fields, stepper(`{ Value = ${LONG} }`)], '', options);
  await press(assistant, 'next', 11);
  assert.match(messages(assistant), /"c11".*1,000,000 characters/);
  assert.equal(assistant.values.c11, '');
  assistant.setValues({ c1: 'y'.repeat(2e6), c11: 'y'.repeat(2e6) });
  await press(assistant, 'next');
  assert.equal(assistant.values.c12.length, 1e5);
});

test('restored props add up too, and restored values stay whole', async (t) => {
  const model = new FormModel();
  t.after(() => model.release());
  model.update({ source: { files: pluginFiles([...TEXTS, textField('a')]) }, settings: options });
  await model.work.done();
  const entries = NAMES.map((path) => ({ path, props: { Content: 'x'.repeat(1e5) } }));
  restoreEntries(model.state, [...entries, { path: 'a', value: 'y'.repeat(2e6) }]);
  assert.equal(captureEntries(model.state).filter(({ props }) => props).length, 10);
  assert.equal(model.values.a.length, 2e6);
});

test('the radio buttons of dropdowns add up, also from a callback, and the items of menus do not', async (t) => {
  const dropdowns = (count, appearance) => `items = {} for i = 1, 50 do items[i] = { Value = "v" .. i } end
    for i = 1, ${count} do table.insert(ASSISTANT.UI.Children, { Type = "DROPDOWN", Props = { Name = "c" .. i,
      Label = "D", Appearance = "${appearance}", Default = items[1], Items = i > 2 and items or {} } }) end`;
  const open = (...form) => openAssistant(t, [stepper('{ Props = { Items = items } }')], dropdowns(...form), options);
  assert.equal(messages(await open(300, 'Menu')), '');
  await assert.rejects(open(300, 'list'), /20,000 components.*a radio button or checkbox counts as 2/);
  const assistant = await open(199, 'List');
  await press(assistant, 'next', 2);
  assert.match(messages(assistant), /^[^\n]*"c2".*20,000 components[^\n]*$/);
});
