import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { luaList, luaRecord } from '../../../src/common/lua-value.js';
import { unflatten } from '../../../src/lua/flat-values.js';
import { inputChanges } from '../../../src/lua/input-changes.js';
import { failureOf, openSandbox, resultOf } from '../../support/lua.js';

const record = (fields) => luaRecord(Object.entries(fields));
const entry = (Value, Props = record({ Label: 'L' })) => record({ Type: 'TEXT_AREA', Value, Props });

async function openFunction(t, source) {
  const { sandbox, ...rest } = openSandbox(t, source);
  const f = (await sandbox.load(['f'])).get('f');
  return { sandbox, ...rest, call: (input = {}) => sandbox.call(f, new Map(Object.entries(input))) };
}

test('tables arrive with order, identity and origin, and without metamethods', async (t) => {
  const result = await resultOf(t, {
    'plugin.lua': `local shared = require("part")
      result = setmetatable({ "a\\0b", nil, false, [9] = 1.5, [0] = 0, [2.5] = 0, z = shared, __proto__ = shared, f = print },
        { __index = error, __pairs = error, __len = error })
      result.me = result`,
    'part.lua': '\n\nreturn {}',
  });
  assert.deepEqual(result.list, ['a\0b', false, 1.5]);
  assert.deepEqual([...result.fields.keys()], ['z', '__proto__', 'f', 'me']);
  assert.deepEqual(result.fields.get('z'), { list: [], fields: new Map(), file: 'part.lua', line: 3 });
  assert.equal(result.fields.get('z'), result.fields.get('__proto__'));
  assert.equal(result.fields.get('me'), result);
  assert.deepEqual([result.file, result.line], ['plugin.lua', 2]);
});

test('functions are numbered breadth first in the order of their keys, as snapshots store them', async (t) => {
  const names = [...'zyxwvutsrq'];
  const made = names.map((name) => `${name} = function() end`);
  const { fields } = await resultOf(t, `result = { inner = { function() end }, ${made} }`);
  const ids = [...names.map((name) => fields.get(name)), fields.get('inner').list[0]].map((f) => f.functionId);
  assert.deepEqual(ids, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
});

test('depth is no problem, written out or built', async (t) => {
  const depthOf = (table) => {
    let depth = 0;
    for (; table; table = table.list[0] ?? table.fields.get('Children')) depth++;
    return depth;
  };
  const written = `result = ${'{ ["Type"] = "LAYOUT_STACK", ["Children"] = {'.repeat(70)}${'} }'.repeat(70)}`;
  assert.equal(depthOf(await resultOf(t, written)), 140);
  assert.equal(depthOf(await resultOf(t, 'for _ = 1, 100000 do result = { result } end')), 100_000);
});

test('each call gets a fresh input, with what changed, in form order', async (t) => {
  const { call } = await openFunction(
    t,
    `function f(input)
      local all = {}
      for name, entry in pairs(input) do
        all[#all + 1] = name .. "=" .. entry.Value .. entry.Props.Label
        entry.Value, entry.Props.Label, input[name] = "spoilt", "spoilt", nil
      end
      return table.concat(all, " ")
    end`,
  );
  const [z, a] = [entry('1'), entry('ö')];
  assert.equal(await call({ z, a }), 'z=1L a=öL');
  assert.equal(await call({ z, a }), 'z=1L a=öL');
  assert.equal(await call({ z: entry('2', z.fields.get('Props')), a }), 'z=2L a=öL');
  assert.equal(await call({ a: entry('ö', record({ Label: 'M' })), b: z }), 'a=öM b=1L');
  assert.equal(await call({ z }), 'z=1L');
});

test('input is an ordinary table, also when it is kept for a later call', async (t) => {
  for (const [code, expected] of [
    ['next(input)', 'z'],
    ['rawget(input, "a").Value', '2'],
    ['setmetatable(input, nil).a.Value', '2'],
    ['input.a == input.a and input.a == select(2, next(input, "z"))', true],
    ['InspectTable(input):match("%d")', '1'],
    ['next(rawset(input, "z", nil))', 'a'],
    ['load("local input = ... input.z = nil return input.z or next(input)")(input)', 'a'],
    ['first.z.Value .. first.fields.z .. input.z.Value', '001'],
  ]) {
    const source = `function f(input) if first then return ${code} end first = input end`;
    const { call, sandbox } = await openFunction(t, source);
    await call({ z: entry('0') });
    assert.equal(await call({ z: entry('1'), a: entry('2') }), expected, code);
    sandbox.release();
  }
});

test('lists arrive whole and in order, however they were built', async (t) => {
  const source = `result = {}
    for length = 0, 70 do
      local grown, backwards, shrunk = {}, {}, {}
      for i = 1, length do grown[#grown + 1], backwards[length + 1 - i] = i, length + 1 - i end
      for i = 1, 128 do shrunk[i] = i end
      for i = 127, length + 1, -1 do shrunk[i] = nil end
      shrunk[128] = nil
      local _ = #shrunk
      rawset(shrunk, 128, length + 1)
      table.insert(result, { grown, backwards, shrunk })
    end`;
  const upTo = (length) => Array.from({ length }, (_, index) => index + 1);
  assert.deepEqual(
    (await resultOf(t, source)).list.map(({ list }) => list.map((built) => built.list)),
    upTo(71).map((count) => [upTo(count - 1), upTo(count - 1), upTo(count)]),
  );
});

test('long keys and many keys keep their order', async (t) => {
  const keys = Array.from({ length: 40 }, (_, index) => `${'k'.repeat(index * 3 + 1)}`).reverse();
  const written = `{ ${keys.map((key) => `${key} = 1`)} }`;
  const { list } = await resultOf(t, `result = { ${written}, ${written} } result[2].last = 1`);
  assert.deepEqual(
    list.map(({ fields }) => [...fields.keys()]),
    [keys, [...keys, 'last']],
  );
});

test('only what changed is sent', () => {
  const [a, b] = [entry('1'), entry('2')];
  const now = new Map(Object.entries({ a, b: entry('3', b.fields.get('Props')) }));
  const { names, entries } = inputChanges(new Map(Object.entries({ a, b })), now);
  assert.equal(names, undefined);
  assert.deepEqual(unflatten(entries), record({ b: entry('3', true) }));
});

test('the older input.fields and input.meta are there, hidden, unless a component has that name', async (t) => {
  const { call } = await openFunction(t, 'function f(input) return { input.fields, input.meta, input } end');
  const Props = record({ UserPrompt: 'U', Other: 1, Label: 'L' });
  const input = {
    z: entry(false, Props),
    a: entry(luaList(['x'])),
    go: record({ Type: 'BUTTON' }),
    profile: record({}),
  };
  const [fields, meta, whole] = (await call(input)).list;
  assert.deepEqual(
    [...fields.fields],
    [
      ['z', false],
      ['a', luaList(['x'])],
    ],
  );
  assert.deepEqual([...meta.fields.keys()], ['z', 'a']);
  assert.deepEqual([...meta.fields.get('z').fields.values()], ['TEXT_AREA', 'L', 'U']);
  assert.deepEqual([...whole.fields], Object.entries(input));
  assert.deepEqual((await call({ fields: entry('mine') })).list[0], entry('mine'));
});

test('calls run in order in one state, which outlives an error and is not shared', async (t) => {
  const source = 'count = 0 function f(input) count = count + 1 assert(not input.bad, "no") return count end';
  const [first, second] = [await openFunction(t, source), await openFunction(t, source)];
  const runs = [first.call(), failureOf(first.call({ bad: entry('') })), first.call(), second.call()];
  assert.deepEqual(
    (await Promise.all(runs)).map((result) => result.message ?? result),
    [1, 'no', 3, 1],
  );
});

test('a plugin that replaces globals does not break the sandbox', async (t) => {
  const { call, logs } = await openFunction(
    t,
    `local log, require, all = LogInfo, require, {}
    for name, value in pairs(_G) do all[name] = value end
    for name in all.pairs(all) do _ENV[name] = nil end
    for _, library in all.pairs({ all.string, all.table, all.coroutine }) do
      for name in all.pairs(library) do library[name] = nil end
    end
    function f(input) log({ #input.fields.a }) return all.load("return 1 .. 2")() .. all.tostring(all.pcall(require, "x" .. 1)) end`,
  );
  assert.equal(await call({ a: entry('ö') }), '12false');
  assert.equal(logs[0].message, '{\n  [1] = 1,\n}');
});

test('log lines have their level and place', async (t) => {
  const { logs } = await openFunction(
    t,
    'LogDebug("a") LogInfo(1, nil)\nLogWarning("c") LogWarn("d")\nLogError("e") print()',
  );
  assert.deepEqual(
    logs.map(({ level, code, message, file, line }) => `${level} ${code} ${file}:${line} ${message}`),
    ['debug 1 a', 'info 1 1\tnil', 'warning 2 c', 'warning 2 d', 'error 3 e', 'info 3 '].map((line) =>
      line.replace(' ', ' plugin-log plugin.lua:'),
    ),
  );
});

test('release rejects pending runs; a later call restarts without downloads or repeated logs', async (t) => {
  const { sandbox, call, logs, reads } = await openFunction(t, {
    'plugin.lua': 'print("loaded") local lot = math.random() function f(input) while input.spin do end return lot end',
  });
  const lot = await call();
  const pending = [call({ spin: entry('') }), call()].map(failureOf);
  await new Promise(setImmediate);
  sandbox.release();
  assert.deepEqual(
    (await Promise.all(pending)).map(({ code }) => code),
    ['sandbox-released', 'sandbox-released'],
  );
  assert.equal(await call(), lot);
  assert.deepEqual([logs.length, reads], [1, ['plugin.lua']]);
});

test('release does not wait for a download', async (t) => {
  const { sandbox } = openSandbox(t, { 'plugin.lua': () => new Promise(() => {}) });
  const loading = failureOf(sandbox.load([]));
  await new Promise(setImmediate);
  sandbox.release();
  assert.equal((await loading).code, 'sandbox-released');
});

test('a worker that is used again holds nothing of the plugin before', async (t) => {
  for (let round = 0; round < 3; round++) {
    assert.equal(await resultOf(t, 'result = (secret or string.secret) == nil secret, string.secret = 1, 1'), true);
  }
});

test('a Node process waits for a run, and not for idle workers', () => {
  const script = `
    import { prepareSandbox, Sandbox } from ${JSON.stringify(new URL('../../../src/lua/sandbox.ts', import.meta.url))};
    prepareSandbox();
    const sandbox = new Sandbox({ entry: 'a.lua', readSource: async () => 'a = "done"', report() {}, timeout: () => 1e5 });
    console.log((await sandbox.load(['a'])).get('a'));`;
  const flags = ['--import', 'tsx', '--input-type=module', '-e', script];
  assert.equal(execFileSync(process.execPath, flags, { encoding: 'utf8', timeout: 120_000 }), 'done\n');
});
