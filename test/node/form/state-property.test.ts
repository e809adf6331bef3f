// Whatever users, hosts and callbacks have done to a form, a state, a draft and a reload give the same form again.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { actionButton, component, dropdown, items, pluginFiles, textField, toggle } from '../../support/lua-source.js';
import { driveModel, memoryStorage } from '../../support/model-user.js';

const picker = (type, name, format) => component(type, `Name = "${name}", Label = "${name}", ${format}`);
const files = pluginFiles(
  [
    textField('script'),
    actionButton('run', 'return { state = load("return " .. input.script.Value)() }'),
    textField('text'),
    toggle('flag'),
    dropdown('one', ['a', 'b', 'c']),
    dropdown('many', ['a', 'b', 'c'], 'IsMultiselect = true'),
    picker('DATE_PICKER', 'date', 'DateFormat = "dd/MM/yyyy", Value = "01/02/2026"'),
    picker('TIME_PICKER', 'time', 'Value = "13:05"'),
    component(
      'LAYOUT_STACK',
      'Name = "rows", Repeat = true, MinRows = 0, MaxRows = 3',
      textField('note', 'PrefillText = "blank"'),
      dropdown('pick', ['a', 'b']),
    ),
  ],
  'function ASSISTANT.BuildPrompt(input) return InspectTable(input) end',
);

const oneOf = (...choices) => fc.constantFrom(...choices);
const letters = fc.subarray(['a', 'b', 'c', 'd']);
const letter = oneOf('a', 'b', 'c', 'd');
const entryFor = (names, value) => fc.tuple(oneOf(...names), value);
const entry = fc.oneof(
  entryFor(['text', 'rows[0].note', 'rows[2].note'], oneOf('', 'one', '12')),
  entryFor(['flag'], fc.boolean()),
  entryFor(['one', 'many', 'rows[1].pick'], letter),
  entryFor(['one', 'many'], letters),
  entryFor(['date'], oneOf('', '2026-04-03')),
  entryFor(['time'], oneOf('', '01:30')),
);
const props = (names, source) => entryFor(names, source).map(([name, lua]) => `{ ${name} = { Props = { ${lua} } } }`);
const script = fc.oneof(
  props(
    ['one', 'many', 'pick'],
    fc.oneof(
      letters.map((values) => `Items = { ${items(...values)} }`),
      fc.tuple(letters, letter).map(([all, first]) => `Items = { ${items(...all)} }, Default = ${items(first)}`),
      fc.boolean().map((isOn) => `IsMultiselect = ${isOn}`),
    ),
  ),
  props(['date'], oneOf('DateFormat = "MM/dd/yyyy"', 'DateFormat = "MM/yyyy"', 'DateFormat = "dd/MM/yyyy"')),
  props(['time'], oneOf('AmPm = true', 'AmPm = false', 'TimeFormat = "hh:mm"', 'TimeFormat = "HH:mm"')),
  props(['text', 'note'], oneOf('Hidden = true', 'Hidden = false', 'Required = true', 'PrefillText = "other"')),
  entryFor(['one', 'many', 'text'], letter).map(([name, value]) => `{ ${name} = { Value = "${value}" } }`),
  fc.array(letter, { maxLength: 3 }).map((all) => `{ rows = { Rows = { ${all.map((x) => `{ pick = "${x}" }`)} } } }`),
);
const step = fc.oneof(
  fc.tuple(oneOf('fill', 'host'), entry),
  fc.tuple(oneOf('run'), script),
  fc.tuple(oneOf('run'), script),
  fc.tuple(oneOf('addRow', 'removeRow')),
);

async function outcomeOf({ model }) {
  const { result, errors } = await model.actions.assemble();
  return { values: model.values, prompt: result?.prompt, errors: errors?.map(({ node }) => node.path) };
}

async function play(steps) {
  const [storage, forms] = [memoryStorage(), []];
  const open = async (draftKey) => {
    forms.unshift(driveModel(storage));
    await forms[0].set({ source: { files }, draftKey, settings: { scriptTimeout: 60_000 } });
    return forms[0];
  };
  try {
    const form = await open('k');
    const { actions } = form.model;
    const perform = {
      fill: ([name, value]) => actions.fill({ [name]: value }),
      host: ([name, value]) => form.set({ values: { [name]: value } }),
      run: (source) => (form.type('script', source), form.run('run')),
      addRow: () => actions.addRow(form.node('rows')),
      removeRow: () => form.node('rows').rows[0] && actions.removeRow(form.node('rows').rows[0]),
    };
    for (const [name, argument] of steps) await Promise.resolve(perform[name](argument)).then(form.settled);
    const expected = await outcomeOf(form);

    const other = await open('');
    other.model.setState(JSON.parse(JSON.stringify(form.model.getState())));
    assert.deepEqual([await outcomeOf(other), other.codes().includes('unmatched-state')], [expected, false], 'state');
    form.model.saveDraft();
    // A draft leaves out what the host has set.
    if (steps.every(([name]) => name !== 'host')) assert.deepEqual(await outcomeOf(await open('k')), expected, 'draft');
    await form.set({ reload: true });
    assert.deepEqual(await outcomeOf(form), expected, 'reload');
  } finally {
    for (const form of forms) form.close();
  }
}

test('a state, a draft and a reload give the same values and the same input', () =>
  fc.assert(fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 14, size: 'max' }), play), {
    seed: Number(process.env.SEED ?? 22),
    numRuns: Number(process.env.RUNS ?? 25),
    examples: [[['hh:mm', 'HH:mm'].map((format) => ['run', `{ time = { Props = { TimeFormat = "${format}" } } }`])]],
    endOnFailure: Boolean(process.env.CI),
  }));
