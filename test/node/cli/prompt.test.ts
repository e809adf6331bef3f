import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { button, pluginLua, textArea } from '../../support/plugin-lua.js';
import { AMPLE, folderWith, run } from './run-command.js';

const ITEMS =
  'Default = { Value = "a", Display = "A" }, Items = { { Value = "b", Display = "B" }, { Value = "c", Display = "C" } }';
const FIELDS = `${textArea('text')} ${button('shout', 'return { state = { text = { Value = input.text.Value:upper() } } }')}
  { Type = "SWITCH", Props = { Name = "on", Value = false, UserPrompt = "on?" } },
  { Type = "DROPDOWN", Props = { Name = "many", Label = "m", UserPrompt = "many?", IsMultiselect = true, ${ITEMS} } },
  { Type = "DATE_PICKER", Props = { Name = "day", Label = "d", UserPrompt = "day?", DateFormat = "dd.MM.yyyy" } },`;
const BUILD = `function ASSISTANT.BuildPrompt(input)
  LogDebug("building")
  return table.concat({ input.text.Value, tostring(input.on.Value), table.concat(input.many.Value, "+"), input.day.Value }, "|")
end`;

const prompt = (t, args, options?, source = pluginLua(FIELDS, BUILD)) =>
  run(['prompt', folderWith(t, { 'plugin.lua': source }), ...AMPLE, ...args], options);
const set = (...pairs) => pairs.flatMap((pair) => ['--set', pair]);

test('--set takes each kind of value, and only the prompt is on standard output', async (t) => {
  const { code, stdout, stderr } = await prompt(t, set('text=a=b', 'on=true', 'many=c', 'many=b', 'day=2026-03-01'));
  assert.deepEqual([code, stdout], [0, 'a=b|true|b+c|01.03.2026']);
  assert.match(stderr, /debug: building/);
});

test("--lang is the form's language, and must be a tag", async (t) => {
  const source = pluginLua(textArea('a'), 'function ASSISTANT.BuildPrompt() return FormLanguage() end');
  assert.equal((await prompt(t, ['--lang', 'de_ch'], {}, source)).stdout, 'de-CH');
  const { code, stderr } = await prompt(t, ['--lang', 'Swiss German'], {}, source);
  assert.equal(code, 2);
  assert.match(stderr, /--lang must be a language tag/);
});

test('the prompt is exact in a pipe, and harmless in a terminal', async (t) => {
  const args = set('text= \x1b[2J\r\n\tö\n');
  assert.equal((await prompt(t, args)).stdout, ' \x1b[2J\r\n\tö\n|false|a|');
  assert.equal((await prompt(t, args, { isTTY: true })).stdout, ' \\u001b[2J\r\n\tö\n|false|a|\n');
});

test('--values comes first, from a file as Windows writes it or from standard input', async (t) => {
  const json = JSON.stringify({ text: 'Größe', on: true, many: [] });
  const file = join(folderWith(t, { 'values.json': Buffer.from(`\ufeff${json}`, 'utf16le') }), 'values.json');
  assert.equal((await prompt(t, [...set('on=false'), '--values', file])).stdout, 'Größe|false||');
  assert.equal((await prompt(t, ['--values', '-'], { input: json })).stdout, 'Größe|true||');
});

test('--set and --run apply in their order', async (t) => {
  assert.equal((await prompt(t, [...set('text=a'), '--run', 'shout'])).stdout, 'A|false|a|');
  assert.equal((await prompt(t, ['--run', 'shout', ...set('text=a')])).stdout, 'a|false|a|');
});

test('what a user could not enter is an error, and gives no prompt', async (t) => {
  const cases = [
    [set('txet=a'), /no field named "txet". Did you mean "text"/],
    [set('on=yes'), /SWITCH "on" does not fit: its value must be true or false/],
    [set('many=B'), /no item with the Value "B". It offers "a", "b", "c"/],
    [set('day=soon'), /cannot read "soon"/],
    [['--run', 'shuot'], /Did you mean "shout"/],
    [['--values', '-'], /must be text/, '{ "text": 7 }'],
    [['--values', '-'], /must be text/, '{ "text": null }'],
    [['--values', '-'], /Save it as UTF-8/, Buffer.from('{ "text": "Größe" }', 'latin1')],
    [['--values', '-'], /must hold one object/, '[]'],
    [['--values', '-'], /^standard input:2: error: It is not JSON/, '{ "text": "a",\n}'],
  ];
  for (const [args, message, input] of cases) {
    const { code, stdout, stderr } = await prompt(t, args, { input });
    assert.deepEqual([code, stdout], [1, '']);
    assert.match(stderr, message);
  }
});

test('a failed BuildPrompt fails the command, which shows what a page would send', async (t) => {
  const source = pluginLua(textArea('a'), 'function ASSISTANT.BuildPrompt() error("broken") end');
  const { code, stdout, stderr } = await prompt(t, set('a=x'), {}, source);
  assert.deepEqual([code, stdout], [1, 'context:\na?\n---\nuser prompt:\nx']);
  assert.match(stderr, /error: BuildPrompt failed.*broken/);
});

test('--json has the messages, in the format asked for', async (t) => {
  const { stdout } = await prompt(t, ['--json', '--prompt-format', 'tagged'], {}, pluginLua(textArea('a')));
  const { messages, values, diagnostics } = JSON.parse(stdout);
  assert.deepEqual([messages[0].content, values, diagnostics], ['Be exact.', { a: '' }, []]);
  assert.match(messages[1].content, /^\[text_area\]\nname: a\n/);
});
