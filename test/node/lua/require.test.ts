import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { DiagnosticError } from '../../../src/common/diagnostic.js';
import { literalRequires } from '../../../src/lua/literal-requires.js';
import { AMPLE_TIME, failureOf, openSandbox, resultOf } from '../../support/lua.js';

test('a module runs once, under either spelling, in the dialect', async (t) => {
  const files = {
    'plugin.lua':
      'result = require("lib.a") .. require "lib/a" .. runs .. tostring(require("empty")) .. require("v1.2")',
    'lib/a.lua': 'runs = (runs or 0) + 1 return #"ö" .. 4 / 2',
    'lib.a.lua': 'error("the folder comes first")',
    'empty.lua': '',
    'v1.2.lua': 'return ...',
  };
  assert.equal(await resultOf(t, files), '12121truev1.2');
});

test('computed names work in callbacks, pcall, nested coroutines and other modules', async (t) => {
  const { sandbox } = openSandbox(t, {
    'plugin.lua': `local calls = 0
      local function get(name) return require("lang." .. name) end
      function f()
        calls = calls + 1
        local inner = coroutine.wrap(function() coroutine.yield(get("de")) return get("fr") end)
        local _, both = coroutine.resume(coroutine.create(function() return inner() .. inner() end))
        return calls .. both .. select(2, pcall(get, "en")) .. tostring(pcall(get, "none"))
      end`,
    'lang/de.lua': 'return "D"',
    'lang/fr.lua': 'return require("lang." .. "de") .. require("lang." .. "it")',
    'lang/it.lua': 'return "I"',
    'lang/en.lua': 'return "E"',
  });
  const f = (await sandbox.load(['f'])).get('f');
  assert.equal(await sandbox.call(f, new Map()), '1DDIEfalse');
  assert.equal(await sandbox.call(f, new Map()), '2DDIEfalse');
});

test('where Lua cannot pause, a literal name works and a computed one says why not', async (t) => {
  const inGsub = (name) => ({
    'plugin.lua': `result = ("a"):gsub(".", function(x) return coroutine.wrap(function() return require(${name}) end)() end)`,
    'a.lua': 'return "module"',
  });
  assert.equal(await resultOf(t, inGsub('"a"')), 'module');
  assert.match((await failureOf(resultOf(t, inGsub('x')))).message, /'a' cannot be downloaded.*Require it earlier/);
});

for (const [name, expected, message] of [
  ['gone', { code: 'module-not-found', file: 'plugin.lua', line: 2 }, /module 'gone' not found.*gone\.lua/],
  ['../other', { code: 'outside-plugin', file: 'plugin.lua', line: 2 }, /\.\.\/other/],
  ['refused', { code: 'html-reply', file: 'plugin.lua', line: 2 }, /^a sign-in page$/],
  ['broken', { code: 'lua-syntax', file: 'broken.lua', line: 3 }, /unexpected symbol/],
  ['x'.repeat(80), { code: 'lua-error', file: `${'x'.repeat(80)}.lua`, line: 1 }, /^inside$/],
  ['loop', { code: 'lua-error', file: 'loop.lua', line: 1 }, /requires itself/],
])
  test(`requiring ${name.slice(0, 10)} fails with ${expected.code}`, async (t) => {
    const { sandbox, reads } = openSandbox(t, {
      'plugin.lua': `\nrequire("${name}")`,
      'refused.lua': () => Promise.reject(new DiagnosticError('html-reply', 'a sign-in page')),
      'broken.lua': '\n\nreturn +',
      [`${'x'.repeat(80)}.lua`]: 'error("inside")',
      'loop.lua': 'require("loop")',
    });
    const { code, file, line, message: text } = await failureOf(sandbox.load([]));
    assert.deepEqual({ code, file, line }, expected);
    assert.match(text, message);
    assert.ok(!reads.some((path) => path.includes('other')));
  });

test('package.path, searchpath and searchers find modules, and only Lua files of the plugin', async (t) => {
  const { sandbox, reads } = openSandbox(t, {
    'plugin.lua': `package.path = "../?.lua;/?.lua;x/../../?.lua;C:/?.lua;?.txt;./lib/?.lua;lib/?/init.lua;" .. package.path
      table.insert(package.searchers, function(name) return name == "made" and function(_, extra) return extra end, "!" end)
      result = { require("a.b"), require("c"), require("top"), require("made"), package.config:sub(1, 1),
        package.searchpath("a-b", package.path, "-"), select(2, package.searchpath("none", "?.lua;lib/?.lua")) }
      function missing() require("none") end`,
    'lib/a/b.lua': 'return table.concat({ ... }, " ")',
    'lib/c/init.lua': 'return "init"',
    'top.lua': 'return "top"',
    'top.txt': 'return "text"',
  });
  const globals = await sandbox.load(['result', 'missing']);
  const tried = "\n\tno file 'none.lua'\n\tno file 'lib/none.lua'";
  assert.deepEqual(globals.get('result').list, ['a.b lib/a/b.lua', 'init', 'top', '!', '/', './lib/a/b.lua', tried]);
  const { code, line, message } = await failureOf(sandbox.call(globals.get('missing'), new Map()));
  assert.deepEqual([code, line], ['module-not-found', 5]);
  assert.match(message, /lib\/none\/init\.lua/);
  assert.deepEqual(
    reads.filter((path) => !/^\w[\w/]*(\.b)?\.lua$/.test(path)),
    [],
  );
});

test('a failed download is tried again, and its time does not count', async (t) => {
  let [tries, limit] = [0, AMPLE_TIME];
  const files = {
    'plugin.lua': 'function f() return require("sl" .. "ow") end',
    'slow.lua': () => (tries++ ? setTimeout(2200, 'return "here"') : Promise.reject(new Error('offline'))),
  };
  const { sandbox } = openSandbox(t, files, { timeout: () => limit });
  const f = (await sandbox.load(['f'])).get('f');
  assert.equal((await failureOf(sandbox.call(f, new Map()))).message, 'offline');
  limit = 2000;
  assert.equal(await sandbox.call(f, new Map()), 'here');
});

test('requiring without end is refused', async (t) => {
  const { sandbox } = openSandbox(t, 'for i = 1, 2100 do pcall(require, "m" .. i) end require("m" .. 0)');
  assert.match((await failureOf(sandbox.load([]))).message, /limit of 2000/);
});

test('literalRequires finds spelled-out names, outside comments and strings', () => {
  const source = String.raw`
    require("a") require 'b' require [[c]] require ( --[[ why ]] "d.e" -- so
    ) pcall(require, "f") x = "" ..require"g" require("a")
    -- require("comment")
    --[==[ ]] require("long comment") ]==]
    y = 'it\'s require("string")' .. [[ require("long string") ]]
    require("computed" .. x) t.require("field") t:require("method") my_require("other") required("other")
    require("h")`;
  assert.deepEqual(literalRequires(source), ['a', 'b', 'c', 'd.e', 'f', 'g', 'h']);
  assert.deepEqual(literalRequires(`"${'\\"'.repeat(1e6)} --[[ require`), []);
});
