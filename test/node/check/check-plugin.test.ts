import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlugin, isProblem } from '../../../src/check/check-plugin.js';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { AMPLE_TIME } from '../../support/lua.js';
import { button, lineOf, pluginLua, textArea } from '../../support/plugin-lua.js';

const check = async (source, others = {}) =>
  checkPlugin(await openPlugin({ files: { 'plugin.lua': source, ...others } }), { scriptTimeout: AMPLE_TIME });
const places = ({ diagnostics }) => diagnostics.map(({ code, file, line }) => `${file}:${line} ${code}`);

test('each fault of a component is on the line of its own prop', async () => {
  const source = pluginLua(`{
    Type = "BUTTON",
    Props = {
      Name = "go", Text = [[two
      lines]], Action = function() local Size = 1 end,
      ["IconSize"] = "Huge",
      Size = "Huge",
      Colour = "Primary", -- Size = {
      StartIcon = "Icons.Material.Filled.Nope",
      Class = "ma-99",
    },
  },
  {
    Type = "SWICH",
  },`);
  const at = (text, code) => `plugin.lua:${lineOf(source, text)} ${code}`;
  assert.deepEqual(places(await check(source)), [
    at('IconSize', 'invalid-value'),
    at(' Size = "Huge"', 'invalid-value'),
    at('Colour', 'unknown-prop'),
    at('Nope', 'unknown-icon'),
    at('ma-99', 'unknown-class'),
    at('SWICH', 'unknown-type'),
  ]);
});

test('a fault in a module names that file, once however often its function ran', async () => {
  const module =
    'return function(text)\n  return { Type = "TEXT", Props = {\n    Content = text,\n    Bold = true } }\nend';
  const result = await check(pluginLua('require("lib/note")("a"), require("lib/note")("b")'), {
    'lib/note.lua': module,
  });
  assert.deepEqual(places(result), ['lib/note.lua:4 unknown-prop']);
});

test('every callback is tried, each on the initial values', async () => {
  const body =
    'LogInfo(input.a.Value .. input.a.Props.Label) return { state = { a = { Value = "x", Props = { Label = "y" } } } }';
  const source = pluginLua(
    [
      textArea('a', 'PrefillText = "first"'),
      button('one', body),
      button('two', body),
      '{ Type = "SWITCH", Props = { Name = "s", Value = false, UserPrompt = "s", OnChanged = function() error("broken") end } },',
      button('three', 'return { state = { a = { Props = { AdornmentIcon = "Nope" } }, b = { Value = "" } } }'),
    ].join('\n'),
    'function ASSISTANT.BuildPrompt(input) return input.a.Value .. input.nope.Value end',
  );
  const { loads, diagnostics } = await check(source);
  assert.equal(loads, true);
  assert.deepEqual(
    diagnostics.map(({ code, line, message }) => (code === 'plugin-log' ? message : `${line} ${code}`)),
    [
      `${lineOf(source, 'PrefillText')} unknown-icon`,
      'firsta',
      'firsta',
      `${lineOf(source, 'broken')} lua-error`,
      `${lineOf(source, 'three')} ignored-update`,
      `${lineOf(source, 'BuildPrompt')} lua-error`,
    ],
  );
});

test('a blank prompt for an empty form is a note, and no prompt at all an error', async () => {
  for (const [result, level] of [
    ['input.a.Value', 'info'],
    ['nil', 'error'],
  ]) {
    const source = pluginLua(textArea('a'), `function ASSISTANT.BuildPrompt(input) return ${result} end`);
    const { diagnostics } = await check(source);
    assert.deepEqual(
      diagnostics.map((found) => [found.level, found.line]),
      [[level, lineOf(source, 'BuildPrompt')]],
    );
  }
});

test('a flood of log lines hides no problem', async () => {
  const source = pluginLua(
    button('a', 'LogError("bad")') +
      [...'bcd'].map((name) => button(name, `for i = 1, 900 do print("${name}" .. i) end`)).join(''),
  );
  assert.ok((await check(source)).diagnostics.some(isProblem));
});
