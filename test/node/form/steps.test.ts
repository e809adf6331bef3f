import assert from 'node:assert/strict';
import { test } from 'node:test';
import { component as c, pluginFiles, textField } from '../../support/lua-source.js';
import { driveModel, memoryStorage } from '../../support/model-user.js';
import { messages, openAssistant } from '../../support/open-assistant.js';

const step = (name, props = '') =>
  c('LAYOUT_ACCORDION_SECTION', `HeaderText = "${name}", ${props}`, textField(name, 'Required = true'));
const steps = (...sections) => c('LAYOUT_ACCORDION', 'Appearance = "Steps"', ...sections);
const WIZARD = steps(step('a'), step('b', 'ShowWhen = { a = "guest" }'), step('c'));

async function openWizard(t, verdict = 'nil', storage = memoryStorage()) {
  const form = driveModel(storage);
  t.after(form.close);
  const files = pluginFiles([WIZARD], `function ASSISTANT.Validate(input) return ${verdict} end`);
  await form.set({ source: { files }, draftKey: 'k' });
  const current = () => form.model.state.steps.current.props.HeaderText;
  return { ...form, current, next: () => form.model.actions.nextStep().then(current) };
}

test('Next checks its own step with its messages of Validate, and skips a hidden one', async (t) => {
  const form = await openWizard(t, '{ "General", a = input.a.Value == "bad" and "No", c = "Later" }');
  assert.equal(await form.next(), 'a');
  form.type('a', 'bad');
  assert.equal(await form.next(), 'a');
  assert.deepEqual(
    form.events.at(-1).errors.map(({ text }) => text),
    ['No'],
  );
  form.type('a', 'staff');
  assert.equal(await form.next(), 'c');
});

test('a Validate that fails on a later empty field does not hold Next up', async (t) => {
  const form = await openWizard(t, 'tonumber(input.c.Value) > 3 and "Too many" or nil');
  form.type('a', 'guest');
  assert.deepEqual([await form.next(), form.codes()], ['b', []]);
});

test('two presses of Next at once go one step', async (t) => {
  const form = await openWizard(t);
  await form.set({ values: { a: 'guest', b: 'host' } });
  assert.deepEqual(await Promise.all([form.next(), form.next()]), ['b', 'b']);
});

test('a submit opens the first step with an error', async (t) => {
  const form = await openWizard(t);
  form.type('a', 'guest');
  assert.deepEqual([await form.model.actions.submit(), form.current()], [null, 'b']);
});

test('the step is in the draft and the state, and gives way once it is hidden', async (t) => {
  const storage = memoryStorage();
  const first = await openWizard(t, 'nil', storage);
  first.type('a', 'guest');
  await first.next();
  first.close();
  const form = await openWizard(t, 'nil', storage);
  const state = form.model.getState();
  assert.equal(form.current(), 'b');
  form.model.actions.reset();
  assert.equal(form.current(), 'a');
  form.model.setState(state);
  assert.equal(form.current(), 'b');
  await form.set({ values: { a: 'staff' } });
  assert.equal(form.current(), 'c');
});

test('a second set of steps is a plain accordion', async (t) => {
  assert.match(messages(await openAssistant(t, [WIZARD, steps(step('d'))])), /one set of Steps/);
});
