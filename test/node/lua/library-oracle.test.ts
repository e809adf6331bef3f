import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { resultOf } from '../../support/lua.js';
import { assertLikeLua52, assertMostlyRuns, needsOracle, quote, samples } from './oracle.js';

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));
const call = (name, ...parameters) => fc.tuple(...parameters).map((given) => `${name}(${given.join(', ')})`);
const optional = (arbitrary) => fc.option(arbitrary, { nil: 'nil', freq: 3 });
const returned = (...calls) => fc.oneof(...calls).map((expression) => `return ${expression}`);

const text = joined([...'aaabbB12  .()[]%^-$,\n\0'], 12).map(quote);
const position = fc.oneof(fc.integer({ min: -14, max: 14 }), fc.constantFrom(1.5, -2.5, '"2"'));
const PATTERN_PIECES = [
  ...'aab1 ...**++--??()[]^$%\0',
  ...'acdglpsuwxzADSW.(]12'.split('').map((letter) => `%${letter}`),
  ...'() (.) (a*) (.-) (%w+) [ab] [^a] [a-b] [%d%s] []] [a-] [%]-a] %b() %baa %f[%w] %f[^a] %f %b'.split(' '),
];
const pattern = joined(PATTERN_PIECES, 5).map(quote);
const replacement = fc.oneof(
  joined(['x', '%0', '%1', '%2', '%%', '%', '-'], 3).map(quote),
  fc.constantFrom('7', '{ a = "A", b = false, [1] = 4 / 2, B = {} }', 'function(a, b) return b end', 'string.upper'),
);
const patternCalls = (subject, wanted, by) => [
  call('string.find', subject, wanted, optional(position), fc.constantFrom('nil', 'nil', 'true')),
  call('string.match', subject, wanted, optional(position)),
  call('string.gmatch', subject, wanted).map((iterator) => `all(${iterator})`),
  call('string.gsub', subject, wanted, by, optional(position)),
];

test('patterns match as in Lua 5.2', needsOracle, async (t) => {
  assertMostlyRuns(await assertLikeLua52(t, samples(returned(...patternCalls(text, pattern, replacement)), 8000)));
});

test('every class has the ASCII members of Lua 5.2', needsOracle, async (t) => {
  const ascii = quote(String.fromCharCode(...Array(128).keys()));
  const chunks = [...'acdglpsuwxzACDGLPSUWXZ'].map((letter) => `return (${ascii}):gsub("%${letter}", "")`);
  assertMostlyRuns(await assertLikeLua52(t, chunks), 1);
});

test('a letter of several bytes acts as a letter of one, in long strings too', async (t) => {
  const subject = fc
    .tuple(joined([...'jjkkqq 1'], 10), fc.constantFrom(1, 1, 60))
    .map(([s, n]) => `("${s}"):rep(${n})`);
  const wanted = joined('j k q . . * + ? () (.) %a %l %A [jq] [^k] %bjk %f[k] %1 $'.split(' '), 3).map(quote);
  const place = fc.oneof(position, fc.integer({ min: -300, max: 300 }));
  const calls = fc.oneof(
    ...patternCalls(subject, wanted, fc.constantFrom('"<%0>"', '"j%1"')),
    call('string.sub', subject, place, place),
    call('string.find', subject, wanted, place),
    call('string.reverse', subject),
    call('string.len', subject),
    call('string.format', fc.constantFrom('"%7s"', '"%-7.3s|"'), subject),
  );
  const chunks = samples(calls, 2000).map(
    (expression) => `InspectTable({ pcall(function() return ${expression} end) })`,
  );
  const all = 'local function all(f) local t = {} for a, b in f do t[#t + 1] = { a, b } end return t end';
  const widen = (source) => source.replace(/[jkq]/g, (letter) => ({ j: 'ö', k: 'ḁ', q: '𝐚' })[letter]);
  const run = async (change) => (await resultOf(t, `${all} result = { ${change(chunks.join(',\n'))} }`)).list;
  assert.deepEqual(await run(widen), (await run(String)).map(widen));
});

test('string functions work as in Lua 5.2', needsOracle, async (t) => {
  const subject = fc.oneof(text, fc.constantFrom('10 / 2', '1.5', 'nil'));
  const calls = returned(
    call('string.sub', subject, position, optional(position)),
    call('string.byte', subject, optional(position), optional(position)),
    call('string.rep', subject, position, optional(subject)),
    call('string.char', fc.integer({ min: -1, max: 127 }), fc.constantFrom(65, 66.5)),
    ...['len', 'upper', 'lower', 'reverse'].map((name) => call(`string.${name}`, subject)),
    call('tonumber', joined([...'0019.ex-+ f'], 4).map(quote)),
    call('tonumber', fc.constantFrom('"ff"', '"101"', '101', '"z"'), fc.constantFrom(2, 16, 36)),
    call('select', position, text, text, text),
  );
  assertMostlyRuns(await assertLikeLua52(t, samples(calls, 3000)));
});

test('string.format works as in Lua 5.2', needsOracle, async (t) => {
  const size = fc.constantFrom('', '', '1', '7', '12');
  const format = fc
    .tuple(joined([...'-+ #0'], 2), size, size, fc.constantFrom(...'diuoxXeEfgGssqy%'))
    .map(([flags, width, precision, letter]) => `"<%${flags}${width}${precision && `.${precision}`}${letter}>"`);
  const value = fc.constantFrom(0, 1, -7, 255, 3.75, -0.5, 123456789, '8 / 2', '"12"', '"a b"', '"\\n\\""', 'true');
  assertMostlyRuns(await assertLikeLua52(t, samples(returned(call('string.format', format, value)), 3000)));
});

test('table functions work as in Lua 5.2', needsOracle, async (t) => {
  const item = fc.constantFrom(1, 2, 2.5, '6 / 2', -4);
  const list = fc.constant('t');
  const step = fc.oneof(
    call('table.insert', list, item),
    call('table.insert', list, fc.constantFrom(1, 1.5, 2, 4, 0, '#t + 1'), item),
    call('table.remove', list, optional(fc.constantFrom(1, 2.5, 3, '#t', '#t + 1'))),
    call('table.concat', list, optional(text), optional(fc.constantFrom(1, 2, 2.5)), optional(fc.constantFrom(0, 2))),
    call('table.unpack', list, optional(position), optional(position)),
    call('table.sort', list, fc.constantFrom('nil', 'function(a, b) return a > b end')),
    fc.constantFrom(
      '#t',
      'rawlen(t)',
      'all(ipairs(t))',
      'all(pairs(t))',
      'all(next, t)',
      'table.pack(table.unpack(t))',
    ),
  );
  const chunk = fc
    .tuple(fc.array(item, { maxLength: 5 }), fc.array(step, { maxLength: 5 }))
    .map(([items, steps]) => `local t = { ${items} } return ${steps.map((each) => `{ ${each} }, `).join('')} t`);
  assertMostlyRuns(await assertLikeLua52(t, samples(chunk, 2000)));
});

test('bit32 and math work as in Lua 5.2', needsOracle, async (t) => {
  const bits = fc.oneof(fc.integer({ min: -(2 ** 33), max: 2 ** 33 }), fc.constantFrom(0, -1, 2 ** 31, 1.5, 2.5, 2.7));
  const by = fc.integer({ min: -40, max: 40 });
  const field = fc.integer({ min: -1, max: 32 });
  const real = fc.constantFrom(0, 1, -1, 2, 8, 0.5, -2.5, 3.7, 1e15, 1e-300, '2 ^ 62', '"3"', '1 / 0');
  const calls = returned(
    ...['band', 'bor', 'bxor', 'btest'].map((name) => call(`bit32.${name}`, bits, bits, bits)),
    ...['lshift', 'rshift', 'arshift', 'lrotate', 'rrotate', 'bnot'].map((name) => call(`bit32.${name}`, bits, by)),
    call('bit32.extract', bits, field, optional(field)),
    call('bit32.replace', bits, bits, field, optional(field)),
    ...'abs ceil floor modf frexp cosh sinh tanh sqrt exp log'.split(' ').map((name) => call(`math.${name}`, real)),
    ...'pow atan2 fmod max min'.split(' ').map((name) => call(`math.${name}`, real, real)),
    call('math.ldexp', real, by),
    fc.tuple(real, fc.constantFrom(...'+-*/^'), real).map(([a, operator, b]) => `(${a}) ${operator} (${b})`),
    fc.tuple(by, fc.constantFrom(0, 3, -3, 0.5, '"0"')).map(([a, b]) => `"${a}" % ${b}`),
  );
  assertMostlyRuns(await assertLikeLua52(t, samples(calls, 4000)));
});
