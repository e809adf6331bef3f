import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { resultOf } from '../../support/lua.js';

/** Options for a test that needs the reference interpreter. */
export const needsOracle = { skip: spawnSync('lua5.2', ['-v']).status === 0 ? false : 'lua5.2 is not installed' };

/** Set LUA_FUZZ to a number for another seed and ten times the cases. */
export function samples(arbitrary, count) {
  const seed = Number(process.env.LUA_FUZZ ?? 0);
  return fc.sample(arbitrary, { seed: 52 + seed, numRuns: seed ? count * 10 : count });
}

export const quote = (text) =>
  `"${text.replace(/[^ !#-[\]-~]/g, (c) => `\\${`${c.charCodeAt(0)}`.padStart(3, '0')}`)}"`;

// Numbers are shown with a fixed format, because the dialect writes more digits than Lua 5.2 does.
const HARNESS = String.raw`
local function show(value)
  if type(value) == "number" then return value ~= value and "nan" or ("%.13g"):format(value + 0) end
  if type(value) == "string" then return (("%q"):format(value):gsub("\n", "n")) end
  if type(value) ~= "table" then return type(value) == "function" and "function" or tostring(value) end
  local parts = {}
  for key, item in pairs(value) do parts[#parts + 1] = show(key) .. "=" .. show(item) end
  table.sort(parts)
  return "{" .. table.concat(parts, ",") .. "}"
end
function all(...)
  local found = {}
  for a, b, c in ... do found[#found + 1] = { a, b, c } end
  return found
end
local lines = {}
for index, source in ipairs(cases) do
  local chunk = load(source, "=case", "t", setmetatable({}, { __index = _G }))
  local outcome = chunk and table.pack(pcall(chunk))
  lines[index] = not chunk and "syntax error" or outcome[1] and show(outcome) or "error"
end
result = table.concat(lines, "\n")
`;

/** Runs each chunk here and in `lua5.2`. They must give the same values, or both fail. Gives the outcomes. */
export async function assertLikeLua52(t, chunks) {
  const program = `local cases = {\n${chunks.map(quote).join(',\n')}}\n${HARNESS}`;
  const input = `${program} io.write(result)`;
  const expected = execFileSync('lua5.2', ['-'], { input, encoding: 'utf8', maxBuffer: 1e9 }).split('\n');
  const actual = (await resultOf(t, program)).split('\n');
  const differences = chunks
    .map((chunk, index) => ({ chunk, expected: expected[index], actual: actual[index] }))
    .filter((outcome) => outcome.actual !== outcome.expected)
    .sort((first, second) => first.chunk.length - second.chunk.length);
  assert.deepEqual(differences.slice(0, 5), []);
  assert.equal(actual.length, chunks.length);
  return actual;
}

/** Guards against a generator whose cases nearly all fail in the same way. */
export function assertMostlyRuns(outcomes, share = 0.5) {
  const ran = outcomes.filter((outcome) => outcome.startsWith('{')).length;
  assert.ok(ran >= outcomes.length * share, `only ${ran} of ${outcomes.length} cases ran`);
}
