import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DiagnosticError } from '../../../src/common/diagnostic.js';
import { BLANK_ROW, FormOracle } from '../../support/form-oracle.js';
import { component, pluginFiles, textField, updater } from '../../support/lua-source.js';
import { driveModel, inTime, memoryStorage } from '../../support/model-user.js';

const FIELDS = ['a', 'b'];
const MAX_ROWS = 4;
const reader = (name) => component('FILE_CONTENT_READER', `Name = "${name}", UserPrompt = "Text."`);
const section = (name, props, ...children) =>
  component('LAYOUT_ACCORDION_SECTION', `Name = "${name}", HeaderText = "${name}", ${props}`, ...children);
const ROWS = component(
  'LAYOUT_STACK',
  `Name = "items", Repeat = true, MinRows = 1, MaxRows = ${MAX_ROWS}`,
  textField('x'),
  reader('scan'),
  component(
    'BUTTON',
    'Name = "markRow", Text = "Mark", Action = function(_, row) return { state = { x = { Value = row.x.Value .. "!" } } } end',
  ),
);
const COMPONENTS = [
  component(
    'LAYOUT_ACCORDION',
    'Name = "steps", Appearance = "Steps"',
    section('first', '', ...FIELDS.map((name) => textField(name)), reader('doc')),
    section('second', 'ShowWhen = { a = "" }'),
    section('third', '', ROWS),
  ),
  updater('mark', 'b = { Value = input.b.Value .. "!" }'),
  updater('rotate', 'items = { Rows = { table.remove(input.items.Rows), table.unpack(input.items.Rows) } }'),
];
const PLUGINS = { one: 'ID = "one"', two: 'ID = "two"', three: '', four: '', impostor: 'ID = "one"' };
/** The last one, on a plugin without an `ID`, spells the storage key of `x` on the first plugin. */
const KEYS = ['x', 'y', 'x:one'];
const PROFILES = ['p', 'q'].map((id) => ({ id, name: id, needToKnow: '', actions: '' }));
const sourceOf = (plugin) => ({ src: `https://${plugin === 'impostor' ? 'other' : 'portal'}.test/${plugin}/` });

const field = fc.constantFrom(...FIELDS);
const hostChange = fc.record(
  { plugin: fc.constantFrom(...Object.keys(PLUGINS)), key: fc.constantFrom('', ...KEYS), field },
  { requiredKeys: [] },
);
const steps = (weight, names, argument = fc.constant(undefined)) => ({
  weight,
  arbitrary: fc.tuple(fc.constantFrom(...names), argument),
});
const step = fc.oneof(
  steps(6, ['host', 'host', 'hostInRead'], hostChange),
  steps(5, ['type', 'type', 'typeInReload', 'typeInCallback', 'echo', 'fill'], field),
  steps(4, ['addRow', 'addRow', 'removeRow', 'restoreRow', 'rotateRows', 'moveInWork'], fc.nat(MAX_ROWS)),
  steps(3, ['typeInRow', 'hostInRow', 'fillRow'], fc.nat(MAX_ROWS)),
  steps(3, ['next', 'next', 'back']),
  steps(1, ['leaveCallback'], fc.constantFrom(...KEYS)),
  steps(1, ['profile'], fc.constantFrom('p', 'q')),
  steps(2, ['submitInRead'], fc.constantFrom('ends', 'fails', 'reset', 'reload')),
  steps(2, ['revisit'], fc.constantFrom('plain', 'reset', 'setState', 'submit', 'forged')),
  steps(5, [
    'callback',
    'reset',
    'undo',
    'failedLoad',
    'move',
    'submit',
    'getState',
    'setState',
    'withdraw',
    'lateKey',
  ]),
);

async function play(steps) {
  const oracle = new FormOracle({ a: '', b: '', doc: '' });
  const [storage, snapshotStorage] = [memoryStorage(), memoryStorage()];
  const world = { isDown: false, isApproved: true, atPreview: undefined };
  const fetch = async (url) => {
    const source = pluginFiles(COMPONENTS, PLUGINS[new URL(url).pathname.split('/')[1]])['plugin.lua'];
    return new Response(source, { status: world.isDown ? 503 : 200 });
  };
  const environment = {
    snapshotStorage,
    admit: async (files) => (world.isApproved ? files : Promise.reject(new DiagnosticError('not-approved', 'No.'))),
    painted: async () => form.model.status === 'loading' && world.atPreview?.(),
  };
  const settings = { fetch, remembers: true, profiles: PROFILES, scriptTimeout: 60_000 };
  let form;
  const visit = (isKeyLate) => {
    form?.close();
    oracle.leavePage();
    form = driveModel(storage, environment);
    if (!isKeyLate) void form.set({ draftKey: oracle.key || 'x' });
    return form.set({ source: sourceOf(oracle.plugin), draftKey: isKeyLate ? '' : oracle.key, settings });
  };
  const currentStep = () => form.model.state.steps.current.name;
  const submit = async () => {
    const result = await inTime(form.model.actions.submit());
    return result && { ...result.values, profile: result.profile?.id ?? '', step: currentStep() };
  };

  let count = 0;
  let saved = { state: { version: 2, entries: [] }, entries: {} };
  const type = (name) => form.type(name, (oracle.entries[name] = `typed ${++count}`));
  const mark = () => (oracle.entries.b = `${oracle.shown.b}!`);
  const read = () => {
    const [{ entries }, end] = [oracle, form.read('doc', 'a.txt')];
    return (isReadable = true) => end(isReadable ? (entries.doc = `read ${++count}`) : undefined);
  };
  const host = ({ plugin, key, field }) => {
    const values = field && { [field]: `host ${++count}` };
    oracle.host({ plugin, key, values });
    return form.set({ source: sourceOf(oracle.plugin), draftKey: oracle.key, values });
  };
  const reset = () => (oracle.replace({}), form.model.actions.reset());
  const setState = () => (oracle.replace({ ...saved.entries }), form.model.setState(saved.state));

  const list = () => form.node('items');
  const existing = (at) => at % oracle.rows.length;
  const stepBeside = (offset) => oracle.steps[oracle.steps.indexOf(oracle.shown.step) + offset];

  const actions = {
    typeInRow: (at) => type(`items[${existing(at)}].x`),
    addRow() {
      if (oracle.rows.length < MAX_ROWS) oracle.rows = [...oracle.rows, BLANK_ROW];
      form.model.actions.addRow(list());
    },
    removeRow(at) {
      form.model.actions.removeRow(list().rows[existing(at)]);
      if (oracle.rows.length > 1) oracle.rows = oracle.rows.toSpliced(existing(at), 1);
    },
    restoreRow(at) {
      if (oracle.rows.length === 1) return;
      oracle.rows = [...oracle.rows];
      form.model.actions.removeRow(list().rows[existing(at)]);
      form.model.actions.restoreRow(list());
    },
    rotateRows() {
      const { rows } = oracle;
      if (rows.length > 1) oracle.rows = [rows.pop(), ...rows];
      return form.run('rotate');
    },
    async moveInWork(number) {
      const [{ rows }, at, scan] = [oracle, existing(number), `read ${++count}`];
      oracle.rows = [{ x: `${rows[at].x}!`, scan }, ...rows.toSpliced(at, 1)];
      const end = form.read(`items[${at}].scan`, 'a.txt');
      void form.run(`items[${at}].markRow`);
      await Promise.resolve();
      form.model.actions.moveRow(list().rows[at], 0);
      await end(scan);
    },
    hostInRow(at) {
      const values = { [`items[${at}].x`]: `host ${++count}` };
      if (at < MAX_ROWS && oracle.entries.rows) Object.assign(oracle.entries, values);
      else if (at < MAX_ROWS) oracle.host({ values });
      return form.set({ values });
    },
    fillRow(at) {
      const values = { [`items[${at}].x`]: `filled ${++count}` };
      const isNew = at >= oracle.rows.length;
      if (at < MAX_ROWS) Object.assign(oracle.entries, values);
      if (at < MAX_ROWS && isNew) oracle.rows = [...oracle.rows];
      form.model.actions.fill(values);
    },
    next() {
      if (stepBeside(1)) oracle.entries.step = stepBeside(1);
      return form.model.actions.nextStep();
    },
    back() {
      if (!stepBeside(-1)) return;
      oracle.entries.step = stepBeside(-1);
      form.model.actions.goToStep(form.model.state.steps.previous);
    },
    host,
    type,
    reset,
    setState,
    getState() {
      const rows = oracle.rows.length > 1 && { rows: oracle.rows.length };
      saved = { state: form.model.getState(), entries: { ...oracle.hostValues, ...oracle.entries, ...rows } };
    },
    profile: (id) => form.model.actions.select('profile', (oracle.entries.profile = id)),
    fill: (name) => form.model.actions.fill({ [name]: (oracle.entries[name] = `filled ${++count}`) }),
    callback: () => (mark(), form.run('mark')),
    submit: async () => assert.deepEqual(await submit(), oracle.shown),
    typeInReload: (name) => (void form.set({ reload: true }), type(name)),
    move: () => (form.close(), form.set({ isActive: true })),
    undo() {
      const undo = form.model.actions.reset();
      return undo ? undo() : oracle.replace({});
    },
    async typeInCallback(name) {
      mark();
      void form.run('mark');
      await Promise.resolve();
      type(name);
    },
    leaveCallback(key) {
      if (key === oracle.key) return;
      void form.run('mark');
      return host({ key });
    },
    echo(name) {
      type(name);
      const sent = structuredClone(form.commit());
      for (const other of FIELDS) type(other);
      return form.set({ values: sent, focus: name });
    },
    async hostInRead(change) {
      const end = read();
      void host(change);
      await end();
    },
    async submitInRead(event) {
      const [end, submission] = [read(), submit()];
      if (event === 'reload') void form.set({ reload: true });
      if (event === 'reset') reset();
      if (event === 'fails') oracle.entries.step = 'first';
      await end(event !== 'fails');
      assert.deepEqual(await submission, ['fails', 'reset'].includes(event) ? null : oracle.shown);
    },
    async failedLoad() {
      world.isDown = true;
      await form.set({ reload: true });
      const { status, values } = form.model;
      assert.deepEqual(
        [status, { ...values, profile: oracle.shown.profile, step: currentStep() }],
        ['error', oracle.shown],
      );
      world.isDown = false;
      await form.set({ reload: true });
    },
    async withdraw() {
      world.isApproved = false;
      await form.model.recheckApproval();
      await form.settled();
      const retry = form.set({ reload: true });
      assert.equal(form.model.manifest, undefined);
      await Promise.all([retry, form.run('mark')]);
      assert.deepEqual([form.model.error.code, await submit()], ['not-approved', null]);
      world.isApproved = true;
      await form.model.recheckApproval();
    },
    async lateKey() {
      oracle.key = `new ${++count}`;
      await visit(true);
      type('a');
      const end = read();
      mark();
      void form.run('mark');
      void form.set({ draftKey: oracle.key });
      await end();
    },
    async revisit(event) {
      const snapshots = snapshotStorage.texts;
      if (event === 'forged')
        snapshots.forEach((text, key) => snapshots.set(key, text.replace('"System"', '"Forged"')));
      let submission;
      if (event === 'submit' || event === 'forged') world.atPreview = () => void (submission = submit());
      const loaded = visit();
      if (event === 'reset') reset();
      if (event === 'setState') setState();
      await loaded;
      if (world.atPreview) assert.deepEqual(await submission, event === 'forged' ? null : oracle.shown);
      world.atPreview = undefined;
    },
  };
  await visit();
  try {
    for (const [name, argument] of steps) {
      await actions[name](argument);
      await form.settled();
      const { status, values, choices } = form.model;
      assert.deepEqual(
        [status, { ...values, profile: choices.profileId, step: currentStep() }],
        ['ready', oracle.shown],
      );
    }
  } finally {
    form.close();
  }
}

test('no entry, row or step is lost, none shows under another key or plugin, and a submit sends what shows', () =>
  fc.assert(fc.asyncProperty(fc.array(step, { minLength: 16, maxLength: 32 }), play), {
    seed: Number(process.env.SEED ?? 12),
    numRuns: Number(process.env.RUNS ?? 40),
    endOnFailure: Boolean(process.env.CI),
  }));
