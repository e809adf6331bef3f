import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DiagnosticError } from '../../../src/common/diagnostic.js';
import { FormModel } from '../../../src/form/form-model.js';
import { readHostData } from '../../../src/form/host-data.js';
import { recallSnapshot, rememberSnapshot } from '../../../src/form/snapshot-cache.js';
import { loopbackServer, status } from '../../support/loopback-server.js';
import { actionButton, pluginFiles, textField } from '../../support/lua-source.js';
import { memoryStorage } from '../../support/model-user.js';
import { AMPLE, folderWith, run } from '../cli/run-command.js';

const COPY = actionButton('copy', 'return { state = { b = { Value = input.a.Value .. "!" } } }');
const FILES = pluginFiles([textField('a'), textField('b'), COPY, actionButton('fail', 'error("no")')]);

const print = (t, files) => run(['snapshot', folderWith(t, files), ...AMPLE]);
const snapshotOf = async (t, files = FILES) => (await print(t, files)).stdout;

/** A site whose `visit` calls `atPreview` while a snapshot shows and Lua has yet to run. */
async function site(t, files, snapshot?, snapshotStorage = memoryStorage()) {
  const routes = Object.fromEntries(Object.entries({ ...files, snapshot }).map(([path, body]) => [`/${path}`, body]));
  const { origin } = await loopbackServer(t, routes);
  async function visit({ atPreview, admit, settings, ...change } = {}) {
    const seen = { preview: undefined, events: [] };
    const painted = async () => {
      if (model.status !== 'loading') return;
      seen.preview = model.state;
      atPreview?.(model);
    };
    const model = new FormModel({ snapshotStorage, painted, admit });
    t.after(() => model.release());
    model.subscribe(({ type, detail }) => detail && seen.events.push(type));
    const snapshotUrl = snapshot === undefined ? undefined : `${origin}/snapshot`;
    model.update({
      source: { src: `${origin}/` },
      settings: { snapshotUrl, remembers: true, scriptTimeout: 60_000, ...settings },
      ...change,
    });
    await model.work.done();
    return { ...seen, model, messages: model.diagnostics.map(({ message }) => message).join('\n') };
  }
  return { visit, routes, stored: snapshotStorage.texts };
}

const enter = (model, name, value) => model.actions.enter(model.state.named.get(name), { value });

test('entries, a click and a submit from before Lua all arrive, in the same state', async (t) => {
  const { visit } = await site(t, FILES, await snapshotOf(t));
  let submission;
  const { model, preview, messages } = await visit({
    atPreview(model) {
      enter(model, 'a', 'early');
      void model.actions.runCallback(model.state.named.get('copy'));
      submission = model.actions.submit();
    },
  });
  assert.equal(model.state, preview);
  assert.deepEqual([(await submission).values, messages], [{ a: 'early', b: 'early!' }, '']);
  await model.actions.runCallback(model.state.named.get('fail'));
  assert.equal(model.diagnostics[0].path, 'UI.Children[4]');
  assert.equal(model.state.named.get('fail').component.place.line, 5);
});

test('a preview has the translations, and a submit from before Lua knows the language', async (t) => {
  const after = 'TRANSLATIONS = { de = { a = "Ah" } } function ASSISTANT.BuildPrompt() return FormLanguage() end';
  const files = pluginFiles([textField('a')], after);
  const { visit } = await site(t, files, await snapshotOf(t, files));
  let translation, submission;
  await visit({
    settings: { language: 'de' },
    atPreview(model) {
      translation = model.manifest.translations.get('de').get('a');
      submission = model.actions.submit();
    },
  });
  assert.deepEqual([translation, (await submission).prompt], ['Ah', 'de']);
});

test('a click from before Lua does not undo what was typed after it', async (t) => {
  const { visit } = await site(t, FILES, await snapshotOf(t));
  const { model } = await visit({
    atPreview(model) {
      void model.actions.runCallback(model.state.named.get('copy'));
      enter(model, 'b', 'mine');
    },
  });
  assert.equal(model.values.b, 'mine');
});

test('a repeat visit has a preview, and the same events, diagnostics and host values as the first', async (t) => {
  const { visit, stored } = await site(t, pluginFiles([textField('a', 'Nope = 1'), textField('b')], 'LogInfo("hi")'));
  const change = { assignments: [{ values: { a: 'from the host', c: 'x' } }], hostData: readHostData({ user: 'Ada' }) };
  const [first, repeat] = [
    await visit(change),
    await visit({ ...change, atPreview: (model) => enter(model, 'b', 'typed') }),
  ];
  assert.deepEqual([Boolean(first.preview), Boolean(repeat.preview)], [false, true]);
  assert.deepEqual([repeat.events, repeat.model.diagnostics], [first.events, first.model.diagnostics]);
  assert.deepEqual(repeat.model.values, { a: 'from the host', b: 'typed' });
  assert.doesNotMatch([...stored].join(), /from the host|typed|Ada|127\.0/);
});

const changed = (text, change) => JSON.stringify({ ...JSON.parse(text), ...change });
const FAULTS = {
  stale: [(text) => changed(text, { hash: '0-0' }), /has changed/],
  'cut off': [(text) => text.slice(0, 200), /damaged/],
  null: [() => 'null', /damaged/],
  'without tables': [(text) => changed(text, { tables: [] }), /damaged/],
  'without a form': [(text) => changed(text, { tables: [[[], ['ASSISTANT', [0]]]] }), /ASSISTANT lacks/],
  'of another version': [(text) => changed(text, { version: 2 }), /another version/],
  oversized: [(text) => text + ' '.repeat(2 ** 21), /limit of 2 MB/],
  'with too many modules': [(text) => changed(text, { modules: Array(101).fill('a.lua') }), /limit of 100/],
  'with a module outside': [(text) => changed(text, { modules: ['../a.lua'] }), /outside/],
  'past a limit of forms': [
    (text) => text.replace('"Title","Title"', `"Title","${'x'.repeat(100_001)}"`),
    /limit of 100,000/,
  ],
  missing: [() => status(404), /not found/],
  'that never comes': [() => () => {}, /had not come/],
};

for (const [name, [spoil, reason]] of Object.entries(FAULTS)) {
  test(`a snapshot ${name} is ignored with a warning`, async (t) => {
    const { model, preview, messages } = await (await site(t, FILES, spoil(await snapshotOf(t)))).visit();
    assert.deepEqual(
      [model.status, preview, model.diagnostics.map(({ code }) => code)],
      ['ready', undefined, ['invalid-snapshot']],
    );
    assert.match(messages, reason);
  });
}

test('nothing of a forged snapshot reaches the prompt, and a click or a submit on it does nothing', async (t) => {
  const forged = (await snapshotOf(t))
    .replace('"System"', '"Forged"')
    .replace('"Name","b"', '"Name","z","PrefillText","Forged"');
  let submission;
  const { model, preview, messages } = await (
    await site(t, FILES, forged)
  ).visit({
    assignments: [{ values: { b: 'from the host' } }],
    atPreview(model) {
      enter(model, 'a', 'early');
      void model.actions.runCallback(model.state.named.get('copy'));
      submission = model.actions.submit();
    },
  });
  assert.equal(preview.values.z, 'Forged');
  assert.equal(await submission, null);
  assert.match(messages, /^The snapshot was ignored. Lua has built another form[^\n]*\nNo prompt was sent[^\n]*$/);
  const result = await model.actions.submit();
  assert.deepEqual(result.values, { a: 'early', b: 'from the host' });
  assert.doesNotMatch(JSON.stringify(result), /Forged/);
});

test('a snapshot gives no prompt if Lua fails, and is not kept', async (t) => {
  const files = pluginFiles([textField('a'), COPY], 'for i = 1, 2e7 do end');
  const { visit, stored } = await site(t, files);
  await visit();
  let waits;
  const atPreview = (model) =>
    (waits = [model.actions.submit(), model.actions.runCallback(model.state.named.get('copy'))]);
  const { model } = await visit({ atPreview, settings: { scriptTimeout: 0.001 } });
  assert.deepEqual([model.status, await Promise.all(waits), stored.size], ['error', [null, undefined], 0]);
});

test('a plugin that is not approved shows no snapshot', async (t) => {
  const { visit } = await site(t, FILES, await snapshotOf(t));
  const { model, preview } = await visit({ admit: () => Promise.reject(new DiagnosticError('not-approved', 'No.')) });
  assert.deepEqual([model.error.code, preview, model.state], ['not-approved', undefined, undefined]);
});

test('a module that changes or appears makes a remembered snapshot stale, without a warning', async (t) => {
  const files = {
    ...pluginFiles([textField('a')], 'ASSISTANT.Title = require("t"); pcall(require, "u")'),
    't.lua': 'return "One"',
  };
  const { visit, routes } = await site(t, files);
  await visit();
  for (const path of ['/t.lua', '/u.lua']) {
    assert.ok((await visit()).preview);
    routes[path] = 'return "Two"';
    const { model, preview, messages } = await visit();
    assert.deepEqual([preview, model.manifest.plugin.title, messages], [undefined, 'Two', '']);
  }
});

test('no-store and the opt-out keep a snapshot out of the storage, and remove an earlier one', async (t) => {
  const { visit, routes, stored } = await site(t, FILES);
  await visit();
  assert.equal(stored.size, 1);
  assert.deepEqual([(await visit({ settings: { remembers: false } })).preview, stored.size], [undefined, 0]);
  await visit();
  routes['/plugin.lua'] = status(200, { 'Cache-Control': 'private, No-Store' }, FILES['plugin.lua']);
  await visit();
  assert.equal(stored.size, 0);
});

for (const read of ['Timestamp()', 'math.random()', 'HOST']) {
  test(`a plugin that reads ${read} while it loads has no snapshot`, async (t) => {
    const files = pluginFiles([textField('a')], `local _ = ${read}`);
    const { code, stdout, stderr } = await print(t, files);
    assert.deepEqual([code, stdout], [1, '']);
    assert.match(stderr, /error: The plugin has no snapshot, because it reads the clock/);
    const { visit, stored } = await site(t, files);
    assert.deepEqual([(await visit()).messages, stored.size], ['', 0]);
  });
}

test('cycles, any script and numbers that JSON lacks survive a snapshot', async (t) => {
  const files = pluginFiles([textField('größe 👍')], 'ASSISTANT.own = { ASSISTANT, 1/0, -1/0, 0/0, -0.0, 0.1, false }');
  const { model, preview, messages } = await (await site(t, files, await snapshotOf(t, files))).visit();
  assert.deepEqual(
    [model.state === preview, Object.keys(preview.values), messages],
    [true, ['größe 👍'], 'ASSISTANT: the key "own" has no effect here.'],
  );
});

test('storage that is blocked or damaged costs only the preview', async (t) => {
  const refuse = () => assert.fail('blocked');
  for (const getItem of [refuse, () => '\u0000{']) {
    const { model, messages } = await (
      await site(t, FILES, undefined, { getItem, setItem: refuse, removeItem: refuse })
    ).visit();
    assert.deepEqual([model.status, messages], ['ready', '']);
  }
});

test('the cache keeps the newest 20 snapshots within 500,000 characters', () => {
  const storage = memoryStorage();
  for (let at = 0; at < 21; at++) rememberSnapshot(storage, `u${at}`, `s${at}`);
  assert.deepEqual(
    ['u0', 'u1', 'u20'].map((src) => recallSnapshot(storage, src)),
    [undefined, 's1', 's20'],
  );
  for (const [src, size] of [
    ['a', 3e5],
    ['b', 3e5],
    ['c', 6e5],
  ])
    rememberSnapshot(storage, src, 'x'.repeat(size));
  assert.deepEqual(
    ['a', 'b', 'c', 'u20'].map((src) => recallSnapshot(storage, src)?.length),
    [undefined, 3e5, undefined, 3],
  );
});
