import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { failureOf, openSandbox, resultOf } from '../../support/lua.js';
import { samples } from './oracle.js';

const KEYS = `local function keys(...) local all = {} for key in ... do all[#all + 1] = tostring(key) end
  return table.concat(all, " ") end`;

const EXPRESSIONS = {
  'numbers are doubles': [
    ['10 / 2 .. ""', '5'],
    ['0.1 + 0.2', '0.30000000000000004'],
    ['table.concat({ 10 / 2, 1.5, 1 / 3 }, 4 / 2)', '521.520.3333333333333333'],
    ['("%s %d"):format(4 / 2, 7 / 2)', '2 3'],
    ['2 ^ 53 .. " " .. 1e14 .. " " .. 1e15 .. " " .. 1.5e-7', '9007199254740992 100000000000000 1e+15 1.5e-07'],
    ['5 % 0 .. " " .. 1 / 0 .. " " .. -1 / 0', 'nan inf -inf'],
    ['#"ab" % #"" .. math.floor(2) % math.ceil(0) .. tonumber("1") % select("#")', 'nannannan'],
    ['4294967296 * 4294967296 == "4294967296" * "4294967296" and 0xffffffffffffffff > 0', 'true'],
    ['select(2, pcall(error, 8 / 2))', '4'],
  ],
  'strings are characters': [
    ['#"Größe" .. ("a😀b"):len() .. rawlen("ö") .. #"a\\0b"', '5313'],
    ['("Größe"):sub(1, 3) .. ("a😀b"):sub(-2, -2)', 'Grö😀'],
    ['("Größe ÿ"):upper() .. ("ÄΣ"):lower() .. ("a😀ö"):reverse()', 'GRÖßE Ÿäσö😀a'],
    ['("€"):byte() .. string.char(8364, 0xD83D, 0xDE00) .. ("%c"):format(246)', '8364€😀ö'],
    ['("«Größe»\\194\\160日本"):gsub("%p", ""):gsub("%s", "_"):match("%u%l+_%w+")', 'Größe_日本'],
    ['("äöü=x"):find("=") .. ("äöü"):match("()ü") .. ("ö"):gsub("", "-")', '43-ö-'],
    ['"\\228\\xE4\\226\\130\\172\\\\228" .. ("aé"):match("[\\128-\\255]")', 'ää€\\228é'],
    ['"\uFEFFa"', '\uFEFFa'],
  ],
  'string keys keep their order': [
    ['keys(pairs({ z = 1, ["a b"] = 2, 10, m = 3, 20 }))', '1 2 z a b m'],
    ['keys(next, { z = 1, [("a"):rep(2)] = 2, m = 3, [("z"):lower()] = 4 })', 'z aa m'],
    ['keys(pairs({ [30] = 1, [2] = 1, [-1] = 1, [100] = 1 }))', '-1 2 30 100'],
    ['keys(pairs(load("local t = { z = 1 } function t.y() end t.x = 1 return rawset(t, \'w\', 1)")()))', 'z y x w'],
    ['keys(pairs(setmetatable({}, { __pairs = function() return next, { b = 1, a = 2 } end })))', 'b a'],
  ],
  'nothing reaches outside': [
    ['os or io or debug or dofile or loadfile or utf8 or string.dump or package.loadlib or getmetatable(1)', 'nil'],
    ['select(2, load("\\27Lua"))', 'attempt to load a binary chunk'],
    ['(pcall(require, "os")) or (pcall(require, "debug"))', 'false'],
    [
      'keys(pairs(_G))',
      'DateTime FormLanguage InspectTable LogDebug LogError LogInfo LogWarn LogWarning Timestamp _G _VERSION assert bit32 ' +
        'collectgarbage coroutine error getmetatable ipairs load math next package pairs pcall print rawequal rawget ' +
        'rawlen rawset require select setmetatable string table tonumber tostring type xpcall',
    ],
  ],
  'load and coroutines': [
    ['load("return x / 2 .. #\'ö\'", "name", "t", { x = 6 })()', '31'],
    ['load(("return 6 / 2"):gmatch("."))()', '3'],
    ['select(2, load("return 1 // 2"))', `[string "return 1 // 2"]:1: unexpected symbol near '/'`],
    ['select(2, load(("-"):rep(11e6)))', 'the chunk is larger than the limit of 10 MB'],
    ['coroutine.wrap(function(a) return coroutine.yield(a .. "y") end)("x")', 'xy'],
    [
      'select(2, coroutine.running()) and select(2, pcall(coroutine.yield))',
      'attempt to yield from outside a coroutine',
    ],
  ],
  "AI Studio's globals": [
    ['DateTime("yyyy").formatted == tostring(DateTime().year)', 'true'],
    ['DateTime().formatted:gsub("%d", "0")', '0000-00-00 00:00:00'],
    ['Timestamp():gsub("%d", "0")', '0000-00-00T00:00:00.0000000Z'],
    [
      'InspectTable() .. InspectTable({ "ö\\n", b = {}, ["a b"] = 2 })',
      '{}{\n  [1] = "ö\\n",\n  b = {},\n  ["a b"] = 2,\n}',
    ],
    ['InspectTable(load("local t = {} t.me = t return t")())', '{\n  me = <cycle>,\n}'],
  ],
};

for (const [name, cases] of Object.entries(EXPRESSIONS))
  test(name, async (t) => {
    const { list } = await resultOf(t, `${KEYS} result = { ${cases.map(([code]) => `tostring((${code}))`)} }`);
    assert.deepEqual(
      cases.map(([code], index) => [code, list[index]]),
      cases,
    );
  });

test('pairs, next and the host see keys in the order of a Map, whatever was added and removed', async (t) => {
  const step = fc.tuple(fc.nat(40), fc.constantFrom('add', 'add', 'remove', 'peek', 'walk'));
  const histories = samples(fc.array(step, { maxLength: 400, size: 'max' }), 60);
  const programs = histories.map((steps) => {
    const lines = steps.map(
      ([key, action]) =>
        ({ add: `t.k${key} = 1`, remove: `t["k" .. ${key}] = nil`, peek: 'next(t)', walk: 'keys(next, t)' })[action],
    );
    return `(function() local t = { k7 = 1, k3 = 1 } ${lines.join(' ')} return { keys(pairs(t)), keys(next, t), t } end)()`;
  });
  const { list } = await resultOf(t, `${KEYS} result = { ${programs} }`);
  histories.forEach((steps, index) => {
    const model = new Set(['k7', 'k3']);
    for (const [key, action] of steps) {
      if (action === 'add') model.add(`k${key}`);
      if (action === 'remove') model.delete(`k${key}`);
    }
    const [byPairs, byNext, table] = list[index].list;
    assert.deepEqual([byPairs, byNext, [...table.fields.keys()].join(' ')], Array(3).fill([...model].join(' ')));
  });
});

test('keys can be removed during a walk, and next sees what table.insert adds', async (t) => {
  const source = `${KEYS}
    local t, seen = { 1, 2, c = 3, b = 4, a = 5 }, {}
    for key in next, t do
      if key ~= "c" then t[key] = nil end
      seen[#seen + 1] = key
      assert(next(t))
    end
    table.insert(t, "new")
    table.sort(seen, function(a, b) return tostring(a) < tostring(b) end)
    result = table.concat(seen) .. " " .. keys(next, t)`;
  assert.equal(await resultOf(t, source), '12abc 1 c');
});

for (const [source, line, message, code = 'lua-error'] of [
  ['local a = "x" .. 1\n\nlocal b\nlocal c = b.field', 4, /^attempt to index a nil value \(local 'b'\)$/],
  ['local t = {}\nreturn "a" ..\n  t.name ..\n  "b"', 3, /^attempt to concatenate a nil value \(field 'name'\)$/],
  ['local t = {}\nreturn #t["items"]', 2, /^attempt to get length of a nil value \(field 'items'\)$/],
  ['\nmissing.x = 1', 2, /^attempt to index a nil value \(global 'missing'\)$/],
  ['local t = {}\nt[nil] = 1', 2, /^table index is nil$/],
  ['\nreturn pairs(nil)', undefined, /^bad argument #1 to 'pairs' \(table expected, got nil\)$/],
  ['\nfor _ in ipairs(nil) do end', 2, /^bad argument #1 to 'ipairs'/],
  ['\nstring.sub()', 2, /^bad argument #/],
  ['\nDateTime("%")', 2, /not a valid date format/],
  ['local t = setmetatable({}, { __newindex = function() error("read-only", 2) end })\nt.x = 1', 2, /^read-only$/],
  ['\nerror({})', 2, /table value/],
  ['\nerror(setmetatable({}, { __tostring = function() return "mine" end }))', 2, /^mine$/],
  ['coroutine.wrap(function()\nerror("inner")\nend)()', 2, /^inner$/],
  ['\nload("error(\'x\')", "=text")()', 2, /^text:1: x$/],
  ['x = [[\n]]\nx = 1 // 2', 3, /near '\/'/, 'lua-syntax'],
  ['x = 1 & 2', 1, /near '&'/, 'lua-syntax'],
  ['local x <close> = nil', 1, /near '<'/, 'lua-syntax'],
  ['x = {\n a = 1\n b = 2 }', 3, /^'}' expected \(to close '{' at line 1\) near 'b'$/, 'lua-syntax'],
  ['\nbreak\n', 2, /break outside loop/, 'lua-syntax'],
  ['\nx = { Title = „Hallo“ }', 2, /„ is a typographic quote/, 'lua-syntax'],
  ['x = { Title = "Hallo”,\n}', 1, /^unfinished string.*” is a typographic quote/, 'lua-syntax'],
  ['x = { Title = "Hallo”, Label = "Welt" }', 1, /” is a typographic quote/, 'lua-syntax'],
  ['x\u00a0= 1', 1, /U\+00A0/, 'lua-syntax'],
  [`x = ${'{'.repeat(500)}`, 1, /nested too deeply.*64 levels/, 'lua-syntax'],
])
  test(`the error in ${JSON.stringify(source.slice(0, 60))} has its cause and line`, async (t) => {
    const failure = await failureOf(openSandbox(t, source).sandbox.load([]));
    assert.match(failure.message, message);
    assert.deepEqual([failure.code, failure.file, failure.line], [code, line && 'plugin.lua', line]);
  });
