import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { checkPlugin, isProblem } from '../../../src/check/check-plugin.js';
import { parseSource } from '../../../src/check/parse-source.js';
import { SourceOutline } from '../../../src/check/source-outline.js';
import { explainSyntaxError } from '../../../src/check/syntax-slips.js';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { AMPLE_TIME } from '../../support/lua.js';
import { button, lineOf, pluginLua, textArea } from '../../support/plugin-lua.js';

async function problems(source, others = {}) {
  const files = await openPlugin({ files: { 'plugin.lua': source, ...others } });
  return (await checkPlugin(files, { scriptTimeout: AMPLE_TIME })).diagnostics.filter(isProblem);
}

const dropdown = (more = '') => `{ Type = "DROPDOWN", Props = { Name = "kind", Label = "Kind", UserPrompt = "Kind?",
  Default = { Value = "injury", Display = "Someone is hurt" }, Items = { { Value = "fire", Display = "Smoke" } },
  ${more} } },`;
const withProp = (prop, more = '') => [
  pluginLua(`${dropdown()}\n${textArea('a', prop)}\n${button('b', '')}`, more),
  prop,
];
const withItems = (prop) => [pluginLua(dropdown(prop)), prop];
const withCode = (code) => [
  pluginLua(textArea('topic'), `function ASSISTANT.BuildPrompt(input)\n  ${code}\nend`),
  code,
];

const SLIPS = [
  [withProp('Required = True'), /name True.*Write true/],
  [withProp('ShowWhen = { kind = injury }'), /"injury" in quotes/],
  [withProp('HelperText = HINTS', 'HINT = "a"'), /Did you mean HINT\?/],
  [withProp('OnChanged = later', 'function later() end'), /only line \d+ defines it/],
  [withProp('HelperText = hint', 'local hint = "a"'), /only line \d+ defines it/],
  [withProp('ShowWhen = { kind = "Smoke" }'), /"Smoke".*Did you mean "fire"/],
  [withProp('HelperText: "a"'), /by =, not by a colon/],
  [withProp('"HelperText" = "a"'), /key has no quotes/],
  [withProp('HelperText = "say "hi" now"'), /quote/],
  [withProp('HelperText = "a" Required = true'), /comma is missing before Required/],
  [withProp('Required true'), /An = .* after Required/],
  [withProp('ShowWhen = { kind = ["fire"] }'), /braces/],
  [withProp('ShowWhen = { "kind" }'), /not a list/],
  [withItems('Items = { "a", "b" }'), /entry 1 is "a"/],
  [withItems('Items = { Value = "a" }'), /another pair of braces/],
  [withItems('Items = { { Value = "a" }, { Display = "b" } }'), /entry 2 has no Value/],
  [withCode('return "About " + input.topic.Value'), /joins texts with two dots/],
  [withCode('return input.topic.Value == "x" and "a" + "b" or "c"'), /joins texts with two dots/],
  [withCode('return "About " .. input.topic'), /input\.topic\.Value/],
  [withCode('return input.tpoic.Value'), /Did you mean "topic"/],
  [withCode('if input.topic.Value != "" then return "a" end'), /~=/],
  [withCode('if input.topic.Value = "" then return "a" end'), /compared with ==/],
  [[pluginLua(textArea('a'), 'ASSISTANT.Temperature = 0'), 'Temperature'], /"Temperature" has no effect/],
];

for (const [[source, culprit], message] of SLIPS) {
  test(`${culprit} is the one problem, in plain words on its line`, async () => {
    const found = await problems(source);
    assert.equal(found.length, 1, JSON.stringify(found));
    assert.match(found[0].message, message);
    assert.equal(found[0].line, lineOf(source, culprit));
  });
}

test('a label is explained once in a plugin without callbacks too', async () => {
  const found = await problems(pluginLua(dropdown() + textArea('a', 'ShowWhen = { kind = "Smoke" }')));
  assert.deepEqual(
    found.map(({ message }) => /Did you mean "fire"/.test(message)),
    [true],
  );
});

test('tests for nil, and names that are defined somehow, are no problem', async () => {
  const source = `require("names") _G["MA" .. "DE"] = "a" local own = "a" FIRST, SECOND = "a", "b"
    local kept = { HOST, print, MADE, own, FIRST, SECOND, SHARED, CUSTOM or "a", maybe = OPTIONAL, off = ABSENT == nil }
    if OPTIONAL then print(#"text" + 1) end
    local function build(text) return { text, LATER } end
    LATER = "a"
    ${pluginLua(textArea('a'))}`;
  assert.deepEqual(await problems(source, { 'names.lua': 'SHARED = "a"' }), []);
});

test('a slip in a module is explained in that file', async () => {
  const [{ file, line, message }] = await problems(pluginLua('require("lib")'), {
    'lib.lua': 'return {\n  a = 1\n  b = 2,\n}',
  });
  assert.deepEqual([file, line, message], ['lib.lua', 2, 'A comma is missing at the end of this line.']);
});

test('a file without indentation gets no guess at the line', async () => {
  const [{ message }] = await problems(
    pluginLua(`${textArea('a').replace('} }', '}')}\n${textArea('b')}`).replace(/^ +/gm, ''),
  );
  assert.match(message, /\} is missing, and the indentation does not show where/);
});

test('each brace, comma and "end" that is taken from an example or doubled in it is found within a line', () => {
  const source = readFileSync('examples/plugins/travel-request/plugin.lua', 'utf8');
  const words = { '{': /brace/, '}': /brace/, ',': /comma/, end: /"end"/ };
  let tried = 0;
  for (const { kind, start, end, line } of new SourceOutline(source).tokens) {
    if (!words[kind]) continue;
    for (const written of ['', `${kind} ${kind}`]) {
      const broken = source.slice(0, start) + written + source.slice(end);
      const { error } = parseSource(broken);
      if (!error) continue;
      const text = { sources: new Map([['a.lua', broken]]) };
      const found = explainSyntaxError({ ...error, level: 'error', code: 'lua-syntax', file: 'a.lua' }, text);
      const isFound = Math.abs(found.line - line) <= 1 && words[kind].test(found.message);
      assert.ok(isFound, `"${written}" for ${kind} on line ${line} gave ${found.line}: ${found.message}`);
      tried++;
    }
  }
  assert.ok(tried > 300);
});
