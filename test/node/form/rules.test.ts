import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  actionButton,
  buildPrompt,
  component as c,
  dropdown,
  textField,
  toggle,
  updater,
} from '../../support/lua-source.js';
import { codes, messages, openAssistant, promptOf } from '../../support/open-assistant.js';

const validate = (body) => `function ASSISTANT.Validate(input) ${body} end`;
const field = (type, name, more = '') => c(type, `Name = "${name}", UserPrompt = "${name}", ${more}`);
const picker = (type, name, more) => field(type, name, `Label = "${name}", ${more}`);

/** One line for each reason why the form cannot be submitted. */
const faultsOf = (assistant) =>
  assistant.buildPrompt().then(
    () => [],
    ({ diagnostic, message }) => (assert.equal(diagnostic.code, 'blocked'), message.split('\n')),
  );
const faultyNames = async (assistant) => (await faultsOf(assistant)).map((line) => /"(\w+)"/.exec(line)[1]);

/** Makes the prompt the sorted names of what is not shown. */
const LIST_HIDDEN = buildPrompt(`local names = {}
  for name, entry in pairs(input) do if entry.Props and entry.Props.Hidden then names[#names + 1] = name end end
  table.sort(names)
  return "[" .. table.concat(names, " ") .. "]"`);

test('Required blocks on each kind of field, in form order, unless it is disabled or hidden', async (t) => {
  const fields = (more) => [
    textField('text', `PrefillText = " \\n", ${more}`),
    toggle('switch', more),
    dropdown('one', ['', 'a'], more),
    dropdown('many', ['', 'a'], `IsMultiselect = true, ${more}`),
    ...['DATE', 'DATE_RANGE', 'TIME', 'COLOR'].map((kind) => picker(`${kind}_PICKER`, kind, more)),
    ...['FILE_CONTENT_READER', 'WEB_CONTENT_READER', 'FILE_ATTACHMENTS'].map((type) => field(type, type, more)),
  ];
  const required = await openAssistant(t, fields('Required = true'));
  assert.deepEqual(await faultyNames(required), Object.keys(required.values));
  assert.equal(Object.keys(required.values).length, 11);
  for (const excuse of ['Disabled', 'Hidden']) {
    assert.deepEqual(await faultsOf(await openAssistant(t, fields(`Required = true, ${excuse} = true`))), []);
  }
});

test('bounds include their ends, and a blank value breaks none', async (t) => {
  const assistant = await openAssistant(t, [
    textField('n', 'InputType = "Number", Min = 0.1, Max = 0.7, Step = 0.2'),
    picker('DATE_PICKER', 'day', 'DateFormat = "dd.MM.yyyy", Min = "2026-02-01", Max = "2026-02-28"'),
    picker('TIME_PICKER', 'at', 'Min = "08:00", Max = "17:30"'),
  ]);
  const cases = [
    [['', '', ''], []],
    [['0.1', '01.02.2026', '08:00'], []],
    [['0.7', '28.02.2026', '17:30'], []],
    [
      ['0.09', '31.01.2026', '07:59'],
      ['n', 'day', 'at'],
    ],
    [
      ['0.9', '01.03.2026', '17:31'],
      ['n', 'day', 'at'],
    ],
    [['0.2', '', ''], ['n']],
  ];
  for (const [[n, day, at], expected] of cases) {
    assistant.setValues({ n, day, at });
    assert.deepEqual(await faultyNames(assistant), expected, n);
  }
});

test('ShowWhen matches each kind of value, and what is not shown matches nothing', async (t) => {
  const when = (name, condition) => textField(name, `ShowWhen = { ${condition} }`);
  const assistant = await openAssistant(
    t,
    [
      when('early', 'on = true, kind = { "b", "c" }'),
      toggle('on'),
      dropdown('kind', ['a', 'b', 'c']),
      dropdown('tags', ['', 'x', 'y'], 'IsMultiselect = true'),
      textField('n', 'InputType = "Number"'),
      when('tagged', 'tags = "y"'),
      when('counted', 'n = 2'),
      c('LAYOUT_STACK', 'Name = "box", ShowWhen = { on = true }', toggle('inner')),
      when('chained', 'inner = false'),
    ],
    LIST_HIDDEN,
  );
  assert.equal(await promptOf(assistant), '[box chained counted early inner tagged]');
  assistant.setValues({ on: true, tags: ['x', 'y'], n: '2.0' });
  assert.equal(await promptOf(assistant), '[early]');
  assistant.setValues({ kind: 'c', inner: true });
  assert.equal(await promptOf(assistant), '[chained]');
  assistant.reset();
  assert.equal(await promptOf(assistant), '[box chained counted early inner tagged]');
  assert.deepEqual(codes(assistant), []);
});

test('a condition takes spaces for an empty field, as Required does', async (t) => {
  const assistant = await openAssistant(t, [textField('a'), textField('b', 'ShowWhen = { a = "" }')], LIST_HIDDEN);
  assistant.setValues({ a: ' ' });
  assert.equal(await promptOf(assistant), '[]');
  assistant.setValues({ a: ' x' });
  assert.equal(await promptOf(assistant), '[b]');
});

test('an address loses the spaces around it, and plain text keeps them', async (t) => {
  const fields = [textField('mail', 'InputType = "Email"'), textField('url', 'InputType = "Url"'), textField('text')];
  const assistant = await openAssistant(t, fields);
  assistant.setValues({ mail: ' a@b.org ', url: 'https://b.org\t', text: ' x ' });
  assert.deepEqual((await assistant.buildPrompt()).values, { mail: 'a@b.org', url: 'https://b.org', text: ' x ' });
});

test('a hidden entry stays in the values, and out of both default prompts', async (t) => {
  for (const promptFormat of ['context', 'tagged']) {
    const components = [
      toggle('on'),
      textField('more', 'ShowWhen = { on = true }'),
      textField('off', 'Disabled = true'),
    ];
    const assistant = await openAssistant(t, components, '', { promptFormat });
    assistant.setValues({ more: 'secret', off: 'counts' });
    const { prompt, values } = await assistant.buildPrompt();
    assert.deepEqual([values.more, prompt.includes('secret'), prompt.includes('counts')], ['secret', false, true]);
  }
});

test('callbacks write rules, but not the fixed ones, and a hidden or disabled button cannot run', async (t) => {
  const assistant = await openAssistant(t, [
    textField('a'),
    textField('b', 'ShowWhen = { a = "go" }, Required = true'),
    updater(
      'strict',
      'a = { Props = { Required = true, InputType = "Url" } }, strict = { Props = { Disabled = true } }',
    ),
    updater('fill', 'a = { Value = "go" }, fill = { Props = { Hidden = true } }'),
  ]);
  await assistant.runCallback('strict');
  assert.deepEqual(await faultyNames(assistant), ['a']);
  assert.match(messages(assistant), /InputType is not writable/);
  await assistant.runCallback('fill');
  assert.deepEqual(await faultyNames(assistant), ['b']);
  for (const name of ['strict', 'fill']) await assert.rejects(assistant.runCallback(name), /hidden or disabled/);
});

const SENSELESS = [
  [[textField('n', 'InputType = "Number", Min = 5, Max = 1, PrefillText = "9"')], /"n": Min \(5\) is above Max \(1\)/],
  [[textField('n', 'Min = 1')], /"n": Min, .* no effect without InputType/],
  [[textField('n', 'Lines = 4, MaxLines = 2')], /"n": MaxLines \(2\) is below Lines \(4\)/],
  [[picker('TIME_PICKER', 't', 'Min = "18:00", Max = "09:00"')], /"t": Min \(18:00\) is after Max/],
  [[toggle('urgent'), textField('a', 'ShowWhen = { urgnet = true }')], /"a": ShowWhen names "urgnet".*"urgent"/],
  [[textField('a', 'ShowWhen = { b = "x" }'), textField('b', 'ShowWhen = { a = "x" }')], /circle \(a → b → a\)/],
  [[c('LAYOUT_STACK', 'Name = "box", ShowWhen = { on = true }', toggle('on'))], /"box": .*circle \(box → on → box\)/],
];

test('a senseless rule gives a warning that names it, and neither hides nor blocks', async (t) => {
  for (const [components, warning] of SENSELESS) {
    const assistant = await openAssistant(t, components, LIST_HIDDEN);
    assert.deepEqual([...new Set(codes(assistant))], ['invalid-rule']);
    assert.match(messages(assistant), warning);
    assert.equal(await promptOf(assistant), '[]');
  }
});

test('a condition that can never hold gives a warning, unless a callback could add the item', async (t) => {
  const warningOf = async (condition, ...more) => {
    const fields = [
      toggle('on'),
      dropdown('kind', ['damage', 'injury']),
      textField('a', `ShowWhen = { ${condition} }`),
    ];
    return messages(await openAssistant(t, [...fields, ...more]));
  };
  assert.match(await warningOf('kind = "INJURY"'), /"a": ShowWhen waits for DROPDOWN "kind" to be "INJURY".*"injury"/);
  assert.match(await warningOf('on = "yes"'), /SWITCH "on" to be "yes"/);
  assert.match(await warningOf('kind = {}'), /an empty list/);
  assert.equal(await warningOf('kind = "later"', actionButton('add', '')), '');
});

test('a callback that sets Min above Max gets a warning', async (t) => {
  const components = [textField('n', 'InputType = "Number", Max = 3'), updater('raise', 'n = { Props = { Min = 4 } }')];
  const assistant = await openAssistant(t, components);
  await assistant.runCallback('raise');
  assert.match(messages(assistant), /Action of BUTTON "raise": for "n", Min \(4\) is above Max \(3\)/);
});

test('Validate runs once the props hold, and speaks of fields or of the form', async (t) => {
  const assistant = await openAssistant(
    t,
    [textField('a', 'Required = true'), textField('b'), textField('gone', 'Hidden = true')],
    validate(`return ({
      fields = { b = "Second", a = "First", gone = "Hidden", nobody = "Unknown" },
      text = "All wrong", mended = { a = false }, odd = 5,
    })[input.a.Value]`),
  );
  const faultsFor = (a) => (assistant.setValues({ a }), faultsOf(assistant));
  assert.deepEqual(await faultyNames(assistant), ['a']);
  assert.deepEqual(await faultsFor('fields'), ['TEXT_AREA "a": First', 'TEXT_AREA "b": Second', 'Hidden', 'Unknown']);
  assert.deepEqual(await faultsFor('text'), ['All wrong']);
  assert.deepEqual([await faultsFor('mended'), await faultsFor('fine'), codes(assistant)], [[], [], []]);
  assert.match((await faultsFor('odd'))[0], /Validate failed: It returned .*5/);
});

test('a Validate that fails blocks, and is logged', async (t) => {
  const assistant = await openAssistant(t, [textField('a')], validate('error("boom")'));
  assert.match((await faultsOf(assistant))[0], /Validate failed: .*boom/);
  assert.match(messages(assistant), /Validate failed, so the submit was blocked/);
});

test('BuildSystemPrompt gives the system prompt, and SystemPrompt stands in for a failure', async (t) => {
  const build =
    'function ASSISTANT.BuildSystemPrompt(input) return assert(input.a.Value ~= "fail") and input.a.Value end';
  const assistant = await openAssistant(t, [textField('a')], build);
  for (const [a, expected, logged] of [
    ['Own', 'Own', 0],
    [' ', 'System', 1],
    ['fail', 'System', 2],
  ]) {
    assistant.setValues({ a });
    const { systemPrompt, messages } = await assistant.buildPrompt();
    assert.deepEqual([systemPrompt, messages[0].content, codes(assistant).length], [expected, expected, logged]);
  }
});
