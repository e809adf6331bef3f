import assert from 'node:assert/strict';
import { test } from 'node:test';
import { component, dropdown, pluginFiles, textField } from '../../support/lua-source.js';
import { driveModel, memoryStorage } from '../../support/model-user.js';

const COMPONENTS = [
  textField('a'),
  textField('a'),
  component('FILE_CONTENT_READER', 'Name = "doc"'),
  component('FILE_ATTACHMENTS', 'Name = "files"'),
  dropdown('city', ['none']),
];

async function visit(t, storage, { path = 'one', after = 'ID = "one"' } = {}) {
  const form = driveModel(storage);
  t.after(form.close);
  const fetch = async () => new Response(pluginFiles(COMPONENTS, after)['plugin.lua']);
  await form.set({ source: { src: `https://portal.test/${path}/` }, draftKey: 'k', settings: { fetch } });
  return form;
}

// Never change these texts: they are what version 0.2.0 stored.
const VERSION_1 = {
  'assistant-form:k:one': `{"version":1,"entries":[{"name":"a","occurrence":0,"value":"one"},{"name":"a","occurrence":1,"value":"again"},{"name":"doc","occurrence":0,"value":"Body","source":{"name":"plan.docx","notices":[{"code":"embedded","detail":"chart.bin"}]}},{"name":"files","occurrence":0,"value":["a.txt"],"attachments":[{"kind":"document","name":"a.txt","text":"AAA"}]},{"name":"city","occurrence":0,"value":"ulm","props":{"Items":[{"Value":"ulm","Display":"ULM"}]}}],"providerId":"b","profileId":"p"}`,
  'assistant-form:k': `{"version":1,"entries":[{"name":"a","occurrence":0,"value":"first"}],"origin":"https://portal.test/first/"}`,
  'assistant-form:k:https://portal.test/second/': `{"version":1,"entries":[{"name":"a","occurrence":0,"value":"second"}],"origin":"https://portal.test/second/"}`,
};

// Nor this one, of version 0.3.0.
const VERSION_2 = {
  'assistant-form:k:one': String.raw`{"version":2,"owner":"[\"k\",\"one\",\"https://portal.test\"]","entries":[{"path":"a","value":"one"},{"path":"a#2","value":"again"},{"path":"doc","value":"4-id","source":{"name":"plan.docx","notices":[{"code":"embedded","detail":"chart.bin"}]}},{"path":"files","value":["a.txt"],"attachments":[{"kind":"document","name":"a.txt","text":"AAA"}]},{"path":"city","value":"ulm","props":{"Items":[{"Value":"ulm","Display":"ULM"}]}}],"providerId":"b","profileId":"p","texts":["4-id"]}`,
  'assistant-form:k:one:4-id': 'Body',
};

for (const [version, texts] of Object.entries({ 1: VERSION_1, 2: VERSION_2 })) {
  test(`a draft of version ${version} opens whole, and so does what is saved over it`, async (t) => {
    const storage = memoryStorage(new Map(Object.entries(texts)));
    for (const a of ['one', 'edited']) {
      const { model, node, type } = await visit(t, storage);
      assert.deepEqual(model.values, { a, doc: 'Body', files: ['a.txt'], city: 'ulm' });
      assert.deepEqual(
        [node('a#2').value, node('doc').lastReading.notices[0].detail, node('files').attachments[0].text],
        ['again', 'chart.bin', 'AAA'],
      );
      assert.deepEqual([model.choices.providerId, model.choices.profileId], ['b', 'p']);
      type('a', 'edited');
      model.saveDraft();
    }
  });
}

test('plugins without an ID each find their own draft of version 1, and empty only that', async (t) => {
  const storage = memoryStorage(new Map(Object.entries(VERSION_1)));
  for (const path of ['second', 'first']) {
    const { model } = await visit(t, storage, { path, after: '' });
    assert.equal(model.values.a, path);
    model.actions.reset();
  }
  assert.deepEqual([...storage.texts.keys()], ['assistant-form:k:one']);
});

test('a key press writes no file again, whether that has found room or not', async (t) => {
  const storage = memoryStorage(new Map(), 5e6);
  const form = await visit(t, storage);
  await form.read('files', 'fits.txt')('x'.repeat(4e6));
  await form.read('files', 'big.txt')('y'.repeat(1e7));
  await form.read('doc', 'book.txt')('z'.repeat(2e6));
  assert.deepEqual([form.node('files').reads.unsaved, form.node('doc').reads.unsaved], [['big.txt'], ['book.txt']]);
  storage.written = 0;
  form.type('a', 'mine');
  form.model.saveDraft();
  assert.ok(storage.written < 1000, `${storage.written} characters`);

  const { model, node } = await visit(t, storage);
  assert.deepEqual(model.values, { a: 'mine', doc: '', files: ['fits.txt'], city: 'none' });
  assert.deepEqual([node('files').reads.missing, node('doc').reads.missing], [['big.txt'], ['book.txt']]);
  model.actions.reset();
  assert.equal(storage.texts.size, 0);
});

test('a file that fits only once the one before it has gone is stored', async (t) => {
  const storage = memoryStorage(new Map(), 5e6);
  const form = await visit(t, storage);
  await form.read('doc', 'old.txt')('x'.repeat(3e6));
  await form.read('doc', 'new.txt')('y'.repeat(3e6));
  assert.deepEqual(form.node('doc').reads.unsaved, []);
  assert.equal((await visit(t, storage)).model.values.doc, 'y'.repeat(3e6));
});

test('full storage erases nothing that it held', async (t) => {
  const storage = memoryStorage(new Map(), 200_000);
  const form = await visit(t, storage);
  const saved = 'x'.repeat(50_000);
  form.type('a', saved);
  await form.read('files', 'a.txt')('AAA');
  form.type('a', saved.repeat(4));
  form.type('a#2', 'short');
  form.model.saveDraft();
  const next = await visit(t, storage);
  assert.deepEqual([next.model.values.a, next.node('a#2').value], [saved, 'short']);

  storage.texts.set("the page's own", ' '.repeat(150_000));
  next.type('a#2', 'a little longer');
  next.model.saveDraft();
  const last = await visit(t, storage);
  assert.deepEqual([last.model.values.a, last.model.values.files], [saved, ['a.txt']]);
  assert.deepEqual([form.codes().at(-1), next.codes().at(-1)], ['draft-storage', 'draft-storage']);
});

test('a record whose file the draft cannot hold has it again after a change of key', async (t) => {
  const form = await visit(t, memoryStorage(new Map(), 200_000));
  await form.read('files', 'big.txt')('y'.repeat(1e6));
  await form.set({ draftKey: 'other' });
  await form.set({ draftKey: 'k' });
  assert.deepEqual([form.model.values.files, form.node('files').reads.unsaved], [['big.txt'], ['big.txt']]);
});
