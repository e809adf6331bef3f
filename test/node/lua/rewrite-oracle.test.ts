import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DiagnosticError } from '../../../src/common/diagnostic.js';
import { rewrite } from '../../../src/lua/syntax/rewrite.js';
import { TableShapes } from '../../../src/lua/syntax/table-shapes.js';
import { assertLikeLua52, assertMostlyRuns, needsOracle, samples } from './oracle.js';

const gap = fc.constantFrom(' ', ' ', '', '', '', '\n', ' --c\n', ' --[=[ ] ]=]');

/** Fills each `$x` of a template from `parts.x`, and each `_` with a gap that may be empty. */
const from = (parts, templates) =>
  fc.oneof(
    ...templates.map((template) =>
      fc
        .tuple(
          ...template
            .split(/(\$\w| _ )/)
            .map((s) => (s === ' _ ' ? gap : (parts[/^\$(\w)/.exec(s)?.[1]] ?? fc.constant(s)))),
        )
        .map((pieces) => pieces.join('')),
    ),
  );

// Expressions are typed, so that most programs run: n is a number, s text, t a table, k a key, and b a statement.
const { b: statement } = fc.letrec((tie) => {
  const parts = Object.fromEntries([...'nstkb'].map((name) => [name, tie(name)]));
  const either = (leaves, templates) =>
    fc.oneof({ maxDepth: 4, depthIdentifier: 'code' }, fc.constantFrom(...leaves), from(parts, templates));
  return {
    n: either(
      ['n', '1', '0x10', '2.', '3e0', 'u.n', '#s', 'two()'],
      ['# _ $t', '#($s)', '$n _ + _ $n', '$n _ * _ $n', '- $n', '($n)^2', '($n _ < _ $n and 1 or 2)', '#o'],
    ),
    s: either(
      ['s', '"a"', "'\\65\\x42\\z  \\\n'", '[[\nb]]', '[==[]]]==]', 'u["s"]', '(...or"v")'],
      ['$s _ .. _ $s', '$n .. _ $s', '$s .. $n', '$s _ .. _ o _ .. 1', '($s):rep(2)', 'type _ {$n}', 'tostring _ "x"'],
    ),
    k: either(['"a"', '"b"', "'\\97'", '7', 'true', '"a b"'], ['$s', '($s)']),
    t: either(
      ['{}', '{two()}', '{1,2;}', '{...}'],
      ['{ _ $n _ , _ $s _ }', '{a _ = _ $t _ ; _ [ $k ] _ = _ $n}', '{[ $k ]=1,b=2,[ $k ]=3}', 'same _ {$t}'],
    ),
    b: either(
      ['n=n+1', ';', 'same(1)', 'u.a=nil'],
      [
        'u _ . _ a _ = _ $t',
        'u _ [ $k ] _ = _ $n',
        'u.a _ , _ n _ , _ u _ [ $k ] _ = _ $s _ , _ two()',
        'n,u.n=u.n,n',
        'u.b=$s _ , _ $n',
        '; _ (u) _ .b _ = _ $s',
        'u.c={} _ (u).d=1',
        'u.c=s.."x" _ (same)(1)',
        'same(u).e _ = _ two()',
        'o _ . _ x _ = _ $n',
        'o.y,o.z=1,$n',
        'local s _ = _ $s',
        'function u _ . _ f _ ( _ ...) $b return _ ... end u.r=u.f($n)',
        'function u _ : _ m( _ ) return#self.s end u.r=u:m()',
        'u.v={} function u.v:m(a,...)return a,self end u.r=u.v:m($s)',
        'if($n>2)then $b elseif not $t then else $b end',
        'for i=1,2 do if i==2 then goto skip end do $b end ::skip:: end',
        'for _,v in ipairs{$n}do u[v..""]=v break end',
        'repeat $b until#{1}==1',
        '$b\n$b',
      ],
    ),
  };
});

const SETTING = `local n, s, u, seen = 3, "str", { n = 4, s = "t" }, {}
local function two() return 5, 6 end
local function same(...) return ... end
local o = setmetatable({}, {
  __len = function() return 9 end,
  __concat = function(a, b) return type(a) .. type(b) end,
  __newindex = function(_, key, value) seen[#seen + 1] = { key, value } end,
})
`;
const body = fc.array(statement, { minLength: 1, maxLength: 4 }).map((statements) => statements.join('\n'));

test('rewritten programs compute what Lua 5.2 computes', needsOracle, async (t) => {
  const programs = samples(body, 2000).map((code) => `${SETTING}${code}\nreturn n, s, u, seen`);
  assertMostlyRuns(await assertLikeLua52(t, programs), 0.8);
});

const TOKENS = String.raw`( ) { } [ ] [[ ]] [= " ' \ \u{41} \256 . .. ... , ; : :: = == ~ // & << <const> # - -- 1 0x 1e e end not`;
const damaged = fc
  .tuple(body, fc.nat(), fc.nat(3), fc.constantFrom('', '\n', 'return ', ...TOKENS.split(' ')))
  .map(([code, at, cut, token]) => code.slice(0, at % code.length) + token + code.slice((at % code.length) + cut));

test('damaged programs are refused exactly where Lua 5.2 refuses them', needsOracle, async (t) => {
  const outcomes = await assertLikeLua52(
    t,
    samples(damaged, 4000).map((code) => `local function never(...) ${code}\nend`),
  );
  assertMostlyRuns(outcomes, 0.05);
  assert.ok(outcomes.includes('syntax error'));
});

test('any text is rewritten on its own lines, or refused with a line', () => {
  const lineCount = (text) => text.split('\n').length;
  for (const source of samples(fc.oneof(body, damaged, fc.string({ unit: 'binary' })), 3000)) {
    try {
      assert.equal(lineCount(rewrite(source, new TableShapes(assert.fail))), lineCount(source) + 1, source);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      assert.ok(error.diagnostic.line >= 1 && error.diagnostic.line <= lineCount(source), source);
    }
  }
});
