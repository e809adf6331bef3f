import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlugin, isProblem } from '../../../src/check/check-plugin.js';
import { readHostData } from '../../../src/form/host-data.js';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { AMPLE_TIME } from '../../support/lua.js';
import { button, lineOf, pluginLua, textArea } from '../../support/plugin-lua.js';

const THERE = { aiStudio: true };
const HOSTED = { hostData: readHostData({ user: 'Kim' }) };

async function check(source, options = {}) {
  const files = await openPlugin({ files: { 'plugin.lua': source } });
  return (await checkPlugin(files, { scriptTimeout: AMPLE_TIME, ...options })).diagnostics;
}

const problems = async (source, options?) => (await check(source, options)).filter(isProblem);
const define = (name, body) => `function ASSISTANT.${name}(input) ${body} end\n`;

async function assertOneProblem(source, options, culprit, message) {
  const found = await problems(source, options);
  assert.equal(found.length, 1, JSON.stringify(found));
  assert.match(found[0].message, message);
  assert.equal(found[0].line, lineOf(source, culprit));
}

test('the rules that AI Studio ignores are notes, one for each component', async () => {
  const source = pluginLua(
    `${textArea('a', 'Required = true, Lines = 2')}
     { Type = "HEADING", Props = { Text = "More", ShowWhen = { a = "x" } } },
     { Type = "SWITCH", Props = { Name = "s", Value = true, Disabled = true } },`,
    define('Validate', '') + define('BuildSystemPrompt', 'return "s"') + define('BuildPrompt', 'return "p"'),
  );
  const notes = (await check(source, THERE)).filter(({ message }) => message.includes('ignores'));
  assert.deepEqual(
    notes.map(({ level, line, message }) => [level, line, message]),
    [
      ['Lines', 'TEXT_AREA "a": AI Studio ignores Required, Lines.'],
      ['HEADING', 'HEADING: AI Studio ignores ShowWhen, and always shows it.'],
      ['Validate', 'AI Studio ignores Validate, and submits whatever was entered.'],
      ['BuildSystemPrompt', 'AI Studio ignores BuildSystemPrompt, and sends SystemPrompt.'],
    ].map(([culprit, message]) => ['info', lineOf(source, culprit), message]),
  );
});

test('a senseless rule is reported on its own line', async () => {
  await assertOneProblem(pluginLua(textArea('a', '\nShowWhen = { b = 1 }')), {}, 'ShowWhen', /names "b"/);
});

test('required fields get sample values, so that the functions of a submit are tried', async () => {
  const required = (type, name, more = '') =>
    `{ Type = "${type}", Props = { Name = "${name}", Label = "x", Required = true, ${more} } },`;
  const fields = [
    ...['Text', 'Email', 'Url', 'Phone'].map((kind) => required('TEXT_AREA', kind, `InputType = "${kind}"`)),
    required('TEXT_AREA', 'n', 'InputType = "Number", Min = 5'),
    required('SWITCH', 's', 'Value = false'),
    required('DROPDOWN', 'd', 'Default = { Value = "", Display = "" }, Items = { { Value = "a", Display = "A" } }'),
    required('DATE_PICKER', 'day', 'DateFormat = "d MMM yyyy", Max = "2020-01-01"'),
    ...['DATE_RANGE', 'TIME', 'COLOR'].map((kind) => required(`${kind}_PICKER`, kind)),
    '{ Type = "FILE_ATTACHMENTS", Props = { Name = "f", Required = true } },',
  ].join('\n');
  for (const name of ['Validate', 'BuildPrompt', 'BuildSystemPrompt']) {
    const source = pluginLua(fields, define('BuildPrompt', 'return "p"') + define(name, 'return input.tpyo.Value'));
    await assertOneProblem(source, {}, 'tpyo', new RegExp(`^${name} failed`));
  }
});

test('a BuildPrompt that relies on a rule is at fault only in AI Studio', async () => {
  const double = define('BuildPrompt', 'return tostring(tonumber(input.a.Value) * 2)');
  const refuse = define('Validate', 'if not tonumber(input.a.Value) then return "A number, please." end');
  for (const source of [
    pluginLua(textArea('a', 'Required = true'), double),
    pluginLua(textArea('a'), double + refuse),
  ]) {
    assert.deepEqual(await problems(source), []);
    await assertOneProblem(
      source,
      THERE,
      '* 2',
      /AI Studio enforces no rules, and on the initial values BuildPrompt failed/,
    );
  }
});

test('an unguarded HOST is reported, also in a branch that no trial takes', async () => {
  for (const read of ['HOST.user', 'HOST["user"]', '#HOST', 'pairs(HOST)']) {
    const source = pluginLua(button('b', `if false then\nlocal user = ${read} end`));
    assert.deepEqual(await problems(source), []);
    await assertOneProblem(source, THERE, read, /HOST is nil in AI Studio/);
  }
  const atLoad = await problems(pluginLua('', 'local user = HOST.user'), THERE);
  assert.deepEqual(atLoad.map(({ code }) => code).sort(), ['ai-studio-host', 'lua-error']);
});

test('a guarded HOST is no problem', async () => {
  const guards = [
    'local user = HOST and HOST.user',
    'local isHosted = HOST ~= nil if isHosted then print(HOST.user) end',
    'HOST = HOST or {} local user = HOST.user',
    'pcall(function() return HOST.user end)',
    'local own = { HOST = {} } local user = own.HOST.user -- HOST.user',
  ];
  for (const lua of guards) assert.deepEqual(await problems(pluginLua('', lua), THERE), [], lua);
});

test("with the host's data, what fails without it is a warning about AI Studio", async () => {
  const source = pluginLua('', 'local host = HOST\nlocal user = host.user');
  assert.deepEqual(await problems(source, HOSTED), []);
  await assertOneProblem(source, { ...HOSTED, ...THERE }, 'host.user', /^HOST is nil in AI Studio, and then: /);
});

test('a category of its own takes both CUSTOM and its names', async () => {
  const plugin = (categories, own) => pluginLua('', `CATEGORIES = { ${categories} }\nCUSTOM_CATEGORIES = ${own}`);
  const accepted = [
    ['"CUSTOM"', '{ "Purchasing" }'],
    ['"COMMON"', 'nil'],
    ['"BUSINESS"', '{}'],
  ];
  for (const [categories, own] of accepted) assert.deepEqual(await problems(plugin(categories, own), THERE), []);
  for (const own of ['{}', '"Purchasing"', '{ "Purchasing", " " }', '{ 7 }']) {
    await assertOneProblem(plugin('"CUSTOM"', own), THERE, 'CUSTOM_', /refuses.*must be a list of one or more names/);
  }
  await assertOneProblem(plugin('"CUSTOM"', 'nil'), THERE, '"CUSTOM"', /refuses.*CUSTOM_CATEGORIES must be/);
  await assertOneProblem(plugin('"BUSINESS"', '{ "Purchasing" }'), THERE, 'CUSTOM_', /needs "CUSTOM" in CATEGORIES/);
});

test('a format with the letters of another notation is named', async () => {
  const picker = (type, format) =>
    pluginLua(`{ Type = "${type.toUpperCase()}_PICKER", Props = { Name = "p", Label = "P", UserPrompt = "P",
      ${type}Format = "${format}" } },`);
  for (const [type, format, message] of [
    ['Date', 'YYYY-MM-DD', /"p": DateFormat .* Did you mean "yyyy"/],
    ['Date', 'dd.mm.yyyy', /The month is "M"/],
    ['Time', 'HH:MM', /The minute is "m"/],
    ['Time', 'hh:mm', /14:30 like 2:30/],
  ])
    await assertOneProblem(picker(type, format), {}, `${type}Format`, message);
  for (const [type, format] of [
    ['Date', 'D'],
    ['Date', "'ADDED' dd.MM.yyyy HH:mm"],
    ['Time', 'h:mm tt'],
    ['Time', 'mm:ss'],
  ])
    assert.deepEqual(await problems(picker(type, format)), []);
});

test('a Lucide icon must be in lower case for AI Studio', async () => {
  const withIcon = (name) => pluginLua(textArea('a', `AdornmentIcon = "${name}"`));
  await assertOneProblem(withIcon('Lucide:House'), THERE, 'AdornmentIcon', /Write "lucide:house"/);
  assert.deepEqual(await problems(withIcon('lucide:house'), THERE), []);
});
