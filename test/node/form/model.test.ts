import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildPrompt, dropdown, items, pluginFiles, textField, toggle, updater } from '../../support/lua-source.js';
import { driveModel, memoryStorage } from '../../support/model-user.js';

const TICKET = [textField('a'), textField('b')];

async function open(t, components, { storage, after, ...change } = {}) {
  const form = driveModel(storage);
  t.after(form.close);
  await form.set({ source: { files: pluginFiles(components, after) }, ...change });
  return form;
}

test("a form's first key takes over what was typed without one", async (t) => {
  const storage = memoryStorage();
  const form = await open(t, TICKET, { storage, values: { b: 'host' } });
  form.type('a', 'mine');
  await form.set({ draftKey: 'new' });
  assert.deepEqual(form.model.values, { a: 'mine', b: 'host' });
  form.close();
  assert.match(storage.texts.get('assistant-form:new'), /mine/);
});

test('a first key with a draft or with values is another record, and the entries wait without a key', async (t) => {
  const draft = '{"version":1,"entries":[{"name":"b","occurrence":0,"value":"stored"}]}';
  for (const change of [{ draftKey: 'old' }, { draftKey: 'next', values: { b: 'stored' } }]) {
    const form = await open(t, TICKET, { storage: memoryStorage(new Map([['assistant-form:old', draft]])) });
    form.type('a', 'mine');
    await form.set(change);
    assert.deepEqual(form.model.values, { a: '', b: 'stored' });
    await form.set({ draftKey: '' });
    assert.deepEqual(form.model.values, { a: 'mine', b: '' });
  }
});

test('entries outlast a change of key where the storage is blocked', async (t) => {
  const deny = () => assert.fail('denied');
  const form = await open(t, TICKET, { storage: { getItem: deny, setItem: deny, removeItem: deny }, draftKey: 'x' });
  form.type('a', 'mine');
  await form.set({ draftKey: 'y' });
  await form.set({ draftKey: 'x' });
  assert.equal(form.model.values.a, 'mine');
});

test('a key that changes during a reload gets its own draft over its values', async (t) => {
  const form = await open(t, TICKET, { draftKey: 'x' });
  form.type('a', 'for x');
  await form.set({ draftKey: 'y' });
  form.type('b', 'for y');
  void form.set({ reload: true });
  await form.set({ draftKey: 'x', values: { a: 'host' } });
  assert.deepEqual(form.model.values, { a: 'for x', b: '' });
});

test('values from one record that come back under the next are ignored with a warning', async (t) => {
  const form = await open(t, TICKET, { draftKey: 'x' });
  form.type('a', 'for x');
  const values = form.commit();
  await form.set({ draftKey: 'y' });
  await form.set({ values });
  assert.deepEqual([form.model.values, form.codes()], [{ a: '', b: '' }, ['stale-values']]);
});

test('a host can still empty the focused field, and restore earlier values from outside the form', async (t) => {
  const form = await open(t, TICKET);
  form.type('a', 'one');
  const values = form.commit();
  form.type('b', 'two');
  await form.set({ values: { b: '' }, focus: 'b' });
  assert.equal(form.model.values.b, '');
  form.type('a', 'three');
  await form.set({ values });
  assert.deepEqual(form.model.values, { a: 'one', b: '' });
});

test('a submit gives no prompt once the form has moved to another record', async (t) => {
  const form = await open(t, TICKET, { draftKey: 'x', after: buildPrompt('return "about " .. input.a.Value') });
  const first = form.model.actions.submit();
  void form.set({ draftKey: 'y', values: { a: 'y' } });
  const second = form.model.actions.submit();
  assert.deepEqual([await first, (await second).prompt, form.codes()], [null, 'about y', ['submit-cancelled']]);
});

test('a callback does not undo a switch or a choice that the user changed meanwhile', async (t) => {
  const multi = dropdown('many', ['x', 'y'], 'IsMultiselect = true');
  const form = await open(t, [toggle('on'), multi, updater('go', 'on = { Value = false }, many = { Value = {} }')]);
  const run = form.run('go');
  await Promise.resolve();
  form.type('on', true);
  form.type('many', ['y']);
  await run;
  assert.deepEqual(form.model.values, { on: true, many: ['y'] });
});

test('a callback that waits for its turn does not undo what the user types meanwhile', async (t) => {
  const form = await open(t, [
    ...TICKET,
    updater('first', 'a = { Value = "1" }'),
    updater('next', 'b = { Value = "2" }'),
  ]);
  const runs = [form.run('first'), form.run('next')];
  form.type('b', 'mine');
  await Promise.all(runs);
  assert.deepEqual([form.model.values, form.codes()], [{ a: '1', b: 'mine' }, ['ignored-update']]);
});

test('a choice that a callback takes off the list goes, and the host hears of it', async (t) => {
  const next = `{ Props = { Items = { ${items('x', 'z')} } } }`;
  const form = await open(t, [
    dropdown('one', ['x', 'y']),
    dropdown('many', ['x', 'y'], 'IsMultiselect = true'),
    updater('go', `one = ${next}, many = ${next}`),
  ]);
  form.type('one', 'y');
  form.type('many', ['x', 'y']);
  form.commit();
  await form.run('go');
  assert.deepEqual(form.commit(), { one: 'x', many: ['x'] });
});

test("a host's value that is not on offer applies, with one warning", async (t) => {
  const form = await open(t, [dropdown('tone', ['x'])], { values: { tone: 'odd' } });
  await form.set({ values: { tone: 'odd' } });
  assert.deepEqual([form.model.values, form.codes()], [{ tone: 'odd' }, ['not-offered']]);
  assert.match(form.model.diagnostics[0].message, /"tone".*"odd".*"x"/);
});
