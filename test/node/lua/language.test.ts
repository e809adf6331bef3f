// Corners in which Lua 5.4, or the rewriting for it, departs from Lua 5.2.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { resultOf } from '../../support/lua.js';
import { assertLikeLua52, needsOracle, quote } from './oracle.js';

const RANKS = `local meta = {}
  local function rank(n) return setmetatable({ n }, meta) end
  local function value(x) return type(x) == "table" and x[1] or tonumber(x) end
  function meta.__lt(a, b) return value(a) < value(b) end`;
const problem = (code) => `return select(2, pcall(function() ${code} end))`;
const refusal = (source) => `return select(2, load(${quote(source)}, "=text"))`;

const CHUNKS = {
  '<= and >= fall back to __lt': [
    [`${RANKS} return rank(1) <= rank(1) and rank(1) <= rank(2) and not (rank(1) >= rank(2))`, 'true'],
    [`${RANKS} return 1 <= rank(2) and rank(2) >= 2 and "3" >= rank(2) and not (1 + 2 <= rank(2))`, 'true'],
    [`${RANKS} function meta.__le() return nil end return rank(1) <= rank(2)`, 'false'],
    [`${RANKS} meta.__lt = coroutine.yield return coroutine.wrap(function() return 5 <= rank(7) end)()[1]`, '7'],
    ['return 0 / 0 <= 0 / 0 or 1 <= 2 == false', 'false'],
    [problem('return setmetatable({}, {}) <= 1'), 'case:1: attempt to compare table with number'],
    [problem('local a return a >= a'), 'case:1: attempt to compare two nil values'],
  ],
  'a goto finds the innermost label': [
    ['local n = 0 ::again:: n = n + 1 do goto again n = 9 ::again:: end return n', '1'],
    ['local n = 0 ::a:: n = n + 1 do ::b:: if n < 3 then goto a end end ::b:: return n', '3'],
    ['local n = 0 repeat ::x:: do goto x ::x:: end n = n + 1 until n > 1 return n', '2'],
    [refusal('::a:: ::a:: x = 1'), "text:1: label 'a' already defined on line 1"],
    [`${refusal('::a:: return function() goto a end')}:match("no visible label 'a'")`, "no visible label 'a'"],
  ],
  'a comparison can be a key': [
    ['local t = { [true] = "y", [false] = "n" } return (function(a) return t[a < 2] .. t[(a == 2)] end)(1)', 'yn'],
    ['local t = {}; (function(a) t[a > 0] = "y" t[not (a > 0)], a = "n", 0 end)(1) return t[true] .. t[false]', 'yn'],
  ],
  'an assignment knows its variable': [
    ['local a = 1 do local a = a a = 2 end function f(a) a = 3 end f() return a .. tostring(_ENV.a)', '1nil'],
    [
      'for i = 1, 1 do i = 2 end i = 3 repeat local r until (function() r = 1 end)() == nil return i .. type(r)',
      '3nil',
    ],
    ['local t = {} do local _ENV = t a, b = 1, 2 function c() end end return t.a .. t.b .. type(t.c)', '12function'],
    ['local function f() f = 1 end f() local t = {} function t:m() self = 2 end t:m() return f .. type(self)', '1nil'],
    [problem('local a; (function() a.b = 1 end)()') + `:match("upvalue 'a'")`, "upvalue 'a'"],
    [problem('local t = {} setmetatable(t, { __newindex = t }).x = 1'), 'case:1: loop in settable'],
  ],
  'the library has the habits of 5.2': [
    ['return ("%x %u"):format(2 ^ 63, 2 ^ 64 - 2048)', '8000000000000000 18446744073709549568'],
    ['return type(tostring(setmetatable({}, { __tostring = function() return {} end })))', 'table'],
    ['local kilobytes, bytes = collectgarbage("count") return kilobytes % 1 * 1024 == bytes', 'true'],
    ['return collectgarbage("step", 1e6) and collectgarbage("step", 1e6)', 'true'],
    ['return coroutine.wrap(function() return #setmetatable({ 4 }, { __len = coroutine.yield }) end)()[1]', '4'],
    ['local step = pairs({}) return step({ a = 1 }) .. select(2, step({ 5, 6 }, 1))', 'a6'],
    [`local a = 1 return #(${'a .. '.repeat(189)}a)`, '190'],
    ['return (pcall(next, { a = 1 }, "b"))', 'false'],
    [
      'local weak = setmetatable({ [{}] = 1 }, { __mode = "k" }) next(weak) collectgarbage() return next(weak) == nil',
      'true',
    ],
  ],
  'a long number in a text does not wrap around': [
    ['return tonumber("0xffffffffffffffff") == 2 ^ 64 and tonumber(" -0X10000000000000000 ") == -2 ^ 64', 'true'],
    ['return tonumber("8000000000000000", 16) == 2 ^ 63 and tonumber("1" .. ("0"):rep(70), 2) == 2 ^ 70', 'true'],
    ['return tonumber("100000000000000000000", 10) == 1e20 and tonumber("-zz", 36) == -1295', 'true'],
    ['local x = "0x10000000000000000" return x + 0 == 2 ^ 64 and x / 2 == 2 ^ 63 and x ^ 1 == - -x', 'true'],
    ['return 1 / tonumber("-0") < 0 and tonumber("010") + tonumber("0x1p4") + tonumber(2.5) + "0xe"', '42.5'],
  ],
  'a syntax error names its place': [
    [`${refusal('x = "\\x5g"')}:match("near.*")`, "near '\\x5g'"],
    [refusal('x = "open'), 'text:1: unfinished string near <eof>'],
    [`${refusal('\n\r+')}:match("%d")`, '2'],
    [`${refusal(`x = ${'x .. '.repeat(300)}x`)}:match("levels")`, 'levels'],
    [`${refusal(`${'x, '.repeat(300)}x = 1`)}:match("levels")`, 'levels'],
  ],
};

for (const [name, cases] of Object.entries(CHUNKS))
  test(name, async (t) => {
    const run = ([chunk]) => `tostring((load(${quote(chunk)}, "=case", "t", setmetatable({}, { __index = _G }))()))`;
    const { list } = await resultOf(t, `result = { ${cases.map(run)} }`);
    assert.deepEqual(
      cases.map(([chunk], index) => [chunk, list[index]]),
      cases,
    );
  });

test('lua5.2 agrees with all of these', needsOracle, async (t) => {
  await assertLikeLua52(
    t,
    Object.values(CHUNKS).flatMap((cases) => cases.map(([chunk]) => chunk)),
  );
});

test('positions stay right in many long texts, while garbage is collected', async (t) => {
  const source = `local texts = {}
    for round = 1, 3000 do
      local slot, before = round % 20 + 1, round * 37 % 500
      texts[slot] = { ("ö"):rep(before) .. "€x" .. ("é"):rep(500 - before), before }
      local text, count = table.unpack(texts[round * 7 % 20 + 1] or texts[slot])
      assert(#text == 502 and text:find("x") == count + 2 and text:sub(count + 1, count + 1) == "€")
      assert(text:gmatch("()€")() == count + 1 and text:byte(count + 2) == 120)
      if round % 50 == 0 then collectgarbage() end
    end
    result = ("ɐa"):rep(9000):upper():reverse():sub(-3)`;
  assert.equal(await resultOf(t, source), 'ⱯAⱯ');
});
