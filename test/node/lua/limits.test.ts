import assert from 'node:assert/strict';
import { test } from 'node:test';
import { luaRecord } from '../../../src/common/lua-value.js';
import { AMPLE_TIME, failureOf, openSandbox, resultOf } from '../../support/lua.js';

const input = new Map([['note', luaRecord([['Value', 'mine']])]]);
const TIME = { code: 'script-timeout', message: /time limit of 200 ms/, limit: 200 };
const MEMORY = { code: 'script-memory', message: /memory limit of 256 MB/ };
const STACK = { code: 'lua-error', message: /stack overflow/ };

for (const [name, body, { code, message, limit = AMPLE_TIME }] of [
  ['a loop in pcall', 'while true do pcall(function() while true do end end) end', TIME],
  ['a loop in a coroutine', 'coroutine.wrap(function() while true do end end)()', TIME],
  ['a loop in __gc', 'setmetatable({}, { __gc = function() while true do end end }) collectgarbage()', TIME],
  ['a loop in __tostring', 'error(setmetatable({}, { __tostring = function() while true do end end }))', TIME],
  ['a slow pattern', 'string.find(string.rep("a", 30000), ".-.-.-.-b")', TIME],
  ['a flood of log lines', 'while true do LogInfo("x") end', TIME],
  ['many strings', 'local t, s = {}, ("x"):rep(1e7) for i = 1, 1e9 do t[i] = s .. i end', MEMORY],
  ['one huge string', 'local s = ("x"):rep(1e12)', MEMORY],
  ['a huge replacement', 'local s = ("x"):rep(1e5) s:gsub(".", function() return s end)', MEMORY],
  [
    'nested replacements',
    'local s = ("x"):rep(2e7) local function f() ("ab"):gsub(".", function(c) return c == "a" and s or f() end) end f()',
    MEMORY,
  ],
  ['a huge pattern', 'string.match("", ("[a]"):rep(1e6))', MEMORY],
  ['endless recursion', 'local function f() return 1 + f() end f()', STACK],
  ['recursion through sort', 'local function f() table.sort({ 1, 2 }, f) end f()', STACK],
  [
    'recursion through format',
    'local m = {} function m:__tostring() return ("%s"):format(self) end print(setmetatable({}, m))',
    STACK,
  ],
  [
    'a huge result',
    'local t = {} for i = 1, 4e6 do t[i] = true end return t',
    { code: 'too-large', message: /limit of 3,000,000/ },
  ],
])
  test(`after ${name} the plugin goes on`, async (t) => {
    let timeout = AMPLE_TIME;
    const source = `print("loaded") function bad() ${body} end function good(input) return input.note.Value end`;
    const { sandbox, logs } = openSandbox(t, source, { timeout: () => timeout });
    const globals = await sandbox.load(['bad', 'good']);
    timeout = limit;
    const failure = await failureOf(sandbox.call(globals.get('bad'), input));
    assert.match(failure.message, message);
    assert.equal(failure.code, code);
    timeout = AMPLE_TIME;
    assert.equal(await sandbox.call(globals.get('good'), input), 'mine');
    assert.equal(logs.filter((line) => line.message === 'loaded').length, 1);
    assert.ok(logs.length <= 202);
  });

test('a load that never ends is stopped', async (t) => {
  const { sandbox } = openSandbox(t, 'while true do end', { timeout: () => 200 });
  assert.equal((await failureOf(sandbox.load([]))).code, 'script-timeout');
});

test('long and many log lines are cut, and the cut is named', async (t) => {
  const { sandbox, logs } = openSandbox(t, 'print(("ö"):rep(1e6)) for i = 1, 1000 do print(i) end');
  await sandbox.load([]);
  assert.deepEqual([logs.length, logs[0].message.length], [201, 20_001]);
  assert.match(logs.at(-1).message, /limit of 200 lines/);
});

test('garbage does not count against the memory limit', async (t) => {
  const source = `local keep, s = {}, ("x"):rep(1e7)
    for i = 1, 12 do keep[i] = s .. i end
    for i = 1, 30 do result = #(("%s%s"):format(s, i):rep(2)) end`;
  assert.equal(await resultOf(t, source), 20_000_004);
});

test('walking megabytes of non-ASCII text by position stays linear', async (t) => {
  const source = `local text, words, letters, at = ("Größe "):rep(200000), 0, 0, 1
    for i = 1, #text, 3 do if text:sub(i, i) == "ß" and i <= #text then letters = letters + 1 end end
    while true do
      local _, last = text:find("%a+", at)
      if not last then break end
      words, at = words + 1, last + 1
    end
    result = words .. " " .. letters .. " " .. #text:match("^%s*(.-)%s*$")`;
  assert.equal(await resultOf(t, source), '200000 200000 1199999');
});
