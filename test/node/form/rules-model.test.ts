import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LIMITS } from '../../../src/common/limits.js';
import { readHostData } from '../../../src/form/host-data.js';
import { buildPrompt, component as c, pluginFiles, textField, toggle, updater } from '../../support/lua-source.js';
import { AMPLE_TIME } from '../../support/lua.js';
import { driveModel, memoryStorage } from '../../support/model-user.js';

async function open(t, components, { after = '', storage, ...change } = {}) {
  const user = driveModel(storage);
  t.after(user.close);
  await user.set({
    source: { files: pluginFiles(components, after) },
    settings: { scriptTimeout: AMPLE_TIME },
    ...change,
  });
  const isShown = (name) => user.model.state.visibility.isShown(user.model.state.named.get(name));
  return { ...user, isShown, setData: (data) => user.set({ hostData: readHostData(data) }) };
}

const CONDITIONAL = [
  toggle('on'),
  textField('more', 'ShowWhen = { on = true }, Required = true'),
  textField('note'),
  updater('hide', 'note = { Props = { Hidden = true } }'),
];

test('what is shown follows a draft, another record, a reset and its undoing', async (t) => {
  const storage = memoryStorage();
  const first = await open(t, CONDITIONAL, { storage, draftKey: 'a' });
  first.type('on', true);
  await first.run('hide');
  first.close();

  const { model, set, isShown } = await open(t, CONDITIONAL, { storage, draftKey: 'a' });
  const seen = async () => [isShown('more'), isShown('note'), Boolean(await model.actions.submit())];
  assert.deepEqual(await seen(), [true, false, false]);
  await set({ draftKey: 'b' });
  assert.deepEqual(await seen(), [false, true, true]);
  await set({ draftKey: 'a' });
  const undo = model.actions.reset();
  assert.deepEqual(await seen(), [false, true, true]);
  undo();
  assert.deepEqual(await seen(), [true, false, false]);
});

test('an edit tells only of the components that it shows or hides', async (t) => {
  const { model, type } = await open(t, CONDITIONAL);
  const told = [];
  model.subscribe((event) => event.type === 'node' && told.push(event.change.node.name));
  type('note', 'x');
  type('on', true);
  assert.deepEqual(told, ['more']);
});

test('OnChanged runs once before a submit, and not for what a host sets or a reset discards', async (t) => {
  const count = 'OnChanged = function(input) return { state = { runs = { Value = input.runs.Value .. "|" } } } end';
  const { model, set, type } = await open(t, [textField('a', count), textField('runs')]);
  const runs = async () => (await model.actions.submit()).values.runs;
  await set({ values: { a: 'host' } });
  assert.equal(await runs(), '');
  type('a', 'x');
  type('a', 'xy');
  assert.deepEqual([await runs(), await runs()], ['|', '|']);
  type('a', 'z');
  model.actions.reset();
  assert.equal(await runs(), '');
});

test('hidden attachments stay out of the messages, and come back', async (t) => {
  const { model, type } = await open(t, [
    toggle('on'),
    c('FILE_ATTACHMENTS', 'Name = "files", ShowWhen = { on = true }'),
  ]);
  const attachments = [{ kind: 'document', name: 'a.txt', text: 'Confidential' }];
  type('on', true);
  model.actions.enter(model.state.named.get('files'), { value: ['a.txt'], attachments });
  type('on', false);
  const hidden = await model.actions.submit();
  assert.deepEqual([hidden.attachments, hidden.values.files], [[], ['a.txt']]);
  assert.doesNotMatch(JSON.stringify(hidden.messages), /Confidential|a\.txt/);
  type('on', true);
  assert.deepEqual((await model.actions.submit()).attachments, attachments);
});

test('a disabled form takes no entry, callback or submit, but the values of its host', async (t) => {
  const { model, set, type, run, isShown } = await open(t, CONDITIONAL, { isDisabled: true });
  type('note', 'typed');
  await run('hide');
  await set({ values: { more: 'host' } });
  assert.deepEqual([model.values, isShown('note')], [{ on: false, more: 'host', note: '' }, true]);
  assert.equal(await model.actions.submit(), null);
  await set({ isDisabled: false });
  assert.ok(await model.actions.submit());
});

const GREETING = buildPrompt('return (HOST and HOST.user or "nobody") .. ":" .. input.a.Value');

test('other hostData runs the plugin again and keeps the entries; equal data does nothing', async (t) => {
  const { model, type, setData } = await open(t, [textField('a')], { after: GREETING });
  type('a', 'mine');
  assert.equal((await model.actions.submit()).prompt, 'nobody:mine');
  await setData({ user: '"]] .. error()', list: [1] });
  assert.equal((await model.actions.submit()).prompt, '"]] .. error():mine');
  const { state } = model;
  await setData({ list: [1], user: '"]] .. error()' });
  assert.equal(model.state, state);
});

test('hostData that is no JSON data or too much is refused by name, and the entries stay', async (t) => {
  const { model, type, setData } = await open(t, [textField('a')], { after: GREETING });
  type('a', 'mine');
  const circle = {};
  circle.self = circle;
  const refused = [
    [{ at: new Date() }, /hostData\.at is an instance of Date/],
    [{ list: [1, NaN] }, /hostData\.list\[1\] is NaN/],
    [{ run() {} }, /hostData\.run is a function/],
    [circle, /hostData\.self is nested in itself/],
    [Array.from({ length: LIMITS.nesting }).reduce((inner) => [inner], []), /deeper than the limit/],
    ['x'.repeat(LIMITS.hostDataCharacters), /larger than the limit/],
  ];
  for (const [data, message] of refused) {
    await setData(data);
    assert.deepEqual([model.error.code, await model.actions.submit()], ['invalid-host-data', null]);
    assert.match(model.error.message, message);
  }
  await setData({ user: 'Kim' });
  assert.equal((await model.actions.submit()).prompt, 'Kim:mine');
});

test('a choice among the items of hostData outlasts data that lacks it', async (t) => {
  const teams = c('DROPDOWN', 'Name = "team", Label = "Team", Default = HOST[1], Items = HOST');
  const items = (...values) => values.map((Value) => ({ Value, Display: Value }));
  const { model, type, setData } = await open(t, [teams], { hostData: readHostData(items('a', 'b')) });
  type('team', 'b');
  await setData(items('a'));
  assert.equal(model.values.team, 'a');
  await setData(items('a', 'b'));
  assert.equal(model.values.team, 'b');
});
