import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { pluginFiles, textField, updater } from '../../support/lua-source.js';
import { driveModel, memoryStorage } from '../../support/model-user.js';

const FIELDS = ['a', 'b'];
const components = [...FIELDS.map((name) => textField(name)), updater('mark', 'b = { Value = input.b.Value .. "!" }')];
const PLUGINS = { one: 'ID = "one"', two: 'ID = "two"', three: '', four: '' };
const sourceOf = (plugin) => ({ src: `https://portal.test/${plugin}/` });

/** What a form should hold, by the rules alone. */
class Oracle {
  plugin = 'one';
  key = 'x';
  /** What the host has set since the form came to this record. */
  hostValues = {};
  #entries = new Map();

  get entries() {
    const owner = `${this.key} ${this.plugin}`;
    return this.#entries.get(owner) ?? this.#entries.set(owner, {}).get(owner);
  }

  get values() {
    return { a: '', b: '', ...this.hostValues, ...this.entries };
  }

  host({ plugin = this.plugin, key = this.key, values }) {
    // Without a key, entries last as long as their plugin is shown.
    if (plugin !== this.plugin && !this.key && !key) this.reset();
    const isSameRecord = plugin === this.plugin && key === this.key;
    // The host's values are parked along with the entries that have no key, and are in no draft.
    if (!isSameRecord && !this.key && key) Object.assign(this.entries, { ...this.hostValues, ...this.entries });
    Object.assign(this, { plugin, key, hostValues: { ...(isSameRecord && this.hostValues), ...values } });
    if (isSameRecord) for (const name in values) delete this.entries[name];
  }

  reset() {
    for (const name of FIELDS) delete this.entries[name];
    this.hostValues = {};
  }

  leavePage() {
    for (const plugin in PLUGINS) this.#entries.delete(` ${plugin}`);
    this.hostValues = {};
  }
}

const field = fc.constantFrom(...FIELDS);
const hostChange = fc.record(
  { plugin: fc.constantFrom(...Object.keys(PLUGINS)), key: fc.constantFrom('', 'x', 'y'), field },
  { requiredKeys: [] },
);
const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('host'), hostChange) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('type', 'type', 'typeInReload', 'typeInCallback', 'echo'), field) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('leaveCallback'), fc.constantFrom('x', 'y')) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('callback', 'reset', 'undo', 'failedLoad', 'move', 'revisit')) },
);

async function play(steps) {
  const oracle = new Oracle();
  const storage = memoryStorage();
  let isDown = false;
  const fetch = async (url) => {
    const source = pluginFiles(components, PLUGINS[new URL(url).pathname.split('/')[1]])['plugin.lua'];
    return new Response(source, { status: isDown ? 503 : 200 });
  };
  let form;
  const visit = async () => {
    form = driveModel(storage);
    await form.set({ draftKey: oracle.key || 'x' });
    await form.set({ source: sourceOf(oracle.plugin), draftKey: oracle.key, settings: { fetch } });
  };
  let count = 0;
  const type = (name) => form.type(name, (oracle.entries[name] = `typed ${++count}`));
  const mark = () => (oracle.entries.b = `${oracle.values.b}!`);
  const host = ({ plugin, key, field }) => {
    const values = field && { [field]: `host ${++count}` };
    oracle.host({ plugin, key, values });
    return form.set({ source: sourceOf(oracle.plugin), draftKey: oracle.key, values });
  };
  const actions = {
    host,
    type,
    callback: () => (mark(), form.run('mark')),
    typeInReload: (name) => (void form.set({ reload: true }), type(name)),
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
    reset: () => (oracle.reset(), form.model.reset()),
    undo: () => form.model.reset()?.(),
    async failedLoad() {
      isDown = true;
      await form.set({ reload: true });
      assert.deepEqual([form.model.status, form.model.values], ['error', oracle.values]);
      isDown = false;
      await form.set({ reload: true });
    },
    move: () => (form.close(), form.set({ isActive: true })),
    revisit: () => (form.close(), oracle.leavePage(), visit()),
  };
  await visit();
  try {
    for (const [name, argument] of steps) {
      await actions[name](argument);
      await form.model.work.done();
      assert.deepEqual([form.model.status, form.model.values], ['ready', oracle.values]);
    }
  } finally {
    form.close();
  }
}

test('no entry is lost, and none shows under another key or plugin', () =>
  fc.assert(fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 24 }), play), {
    seed: Number(process.env.SEED ?? 12),
    numRuns: Number(process.env.RUNS ?? 30),
  }));
