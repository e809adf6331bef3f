import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { loadAssistant } from '../../../src/core.js';
import { luaList, luaRecord } from '../../../src/common/lua-value.js';
import { defaultPrompt } from '../../../src/form/default-prompt.js';
import { FormState } from '../../../src/form/form-state.js';
import { COMPONENT_TYPES } from '../../../src/manifest/component-types.js';
import { readComponents } from '../../../src/manifest/read-components.js';
import { component as c, dropdown, textField, toggle } from '../../support/lua-source.js';
import { codes, messages, openAssistant } from '../../support/open-assistant.js';

const FAULTS = [
  ['unknown-type', c('TEXTAREA', 'Name = "a"'), /"a".*"TEXTAREA".*"TEXT_AREA"/, {}],
  ['unknown-type', '{ Props = {} }', /no Type/, {}],
  ['missing-name', c('TEXT_AREA', 'Label = "a"'), /TEXT_AREA.*Name/, {}],
  ['type-case', textField('a').replace('TEXT_AREA', 'Text_Area'), /"Text_Area"/, { a: '' }],
  ['unknown-prop', textField('a', 'Singleline = true'), /"Singleline".*"IsSingleLine"/, { a: '' }],
  ['unknown-prop', '{ Type = "LIST", Items = {} }', /"Items".*belongs in Props/, {}],
  ['unknown-prop', textField('a', 'constructor = 1'), /"constructor"/, { a: '' }],
  ['invalid-value', textField('a', 'PrefillText = {}'), /"a".*PrefillText must be text/, { a: '' }],
  ['invalid-value', textField('a', 'Adornment = "Up"'), /Start, End, None/, { a: '' }],
  ['invalid-value', textField('a', 'MaxLength = 1.5'), /whole number/, { a: '' }],
  ['invalid-value', c('BUTTON', 'Name = "b", Text = "b", Action = "run"'), /"b".*Action must be a function/, {}],
  ['invalid-value', c('DATE_PICKER', 'Name = "d", Label = "d", Value = "soon"'), /"soon"/, { d: '' }],
  ['missing-prop', c('SWITCH', 'Name = "s"'), /"s".*Value/, { s: false }],
  ['invalid-child', c('LAYOUT_GRID', '', textField('a')), /"a".*only LAYOUT_ITEM/, {}],
  ['invalid-child', c('TEXT', 'Content = "t"', textField('a')), /no children/, {}],
  ['invalid-child', '"words"', /"words" is no component/, {}],
  ['single-child', `{ Type = "LAYOUT_PAPER", Children = ${textField('a')} }`, /only child/, { a: '' }],
  ['duplicate-name', `${textField('a')}, ${toggle('a')}`, /SWITCH "a"/, { a: '' }],
  ['reserved-name', textField('profile'), /input\.profile/, { profile: '' }],
  ['unknown-class', textField('a', 'Class = "mb-3 fancy"'), /"fancy"/, { a: '' }],
  ['style-url', textField('a', 'Style = "background: url(/x)"'), /only data:/, { a: '' }],
  ['unknown-icon', textField('a', 'AdornmentIcon = "Icons.Material.Filled.Nope"'), /Nope/, { a: '' }],
  ['invalid-image', c('IMAGE', 'Src = "plugin://gone.png"'), /gone\.png/, {}],
  ['invalid-image', c('IMAGE', 'Src = "plugin://../out.png"'), /outside/, {}],
  ['invalid-link', c('LIST', 'Items = { { Type = "LINK", Text = "x", Href = "file:///x" } }'), /file:/, {}],
];

for (const [code, source, message, values] of FAULTS)
  test(`${code}: ${message}`, async (t) => {
    const assistant = await openAssistant(t, [source]);
    assert.deepEqual(codes(assistant), [code]);
    assert.match(messages(assistant), message);
    assert.deepEqual(assistant.values, values);
    const [{ level, file, line, path }] = assistant.diagnostics;
    assert.deepEqual([level, file, line <= 3], ['warning', 'plugin.lua', true]);
    assert.match(path, /^UI\.Children\[\d\]/);
  });

test('harmless spellings give no warning', async (t) => {
  const assistant = await openAssistant(t, [
    textField('a', 'Adornment = "eND", IsSingleLine = "true", MaxLength = "6", PrefillText = 42'),
    'false',
    'nil',
    c('LAYOUT_STACK', '', c('BUTTON_GROUP'), dropdown('d', ['x'], 'IconPosition = "Start"')),
    c('WEB_CONTENT_READER', 'Name = "w", UserPrompt = "Page.", PreselectContentCleaner = true'),
    c('DROPDOWN', 'Name = "n", Label = "n", UserPrompt = "N.", Default = { Value = 2 }, Items = {}, ValueType = "int"'),
  ]);
  assert.deepEqual(assistant.diagnostics, []);
  assert.deepEqual(assistant.values, { a: '42', d: 'x', w: '', n: '2' });
});

test('one error names all that the root lacks or gets wrong', async () => {
  const load = (source) => loadAssistant({ files: { 'plugin.lua': source } });
  await assert.rejects(load('ASSISTANT = { Title = {}, UI = 1 }'), {
    message: /lacks Description, SystemPrompt, SubmitText, AllowProfiles\..*Title must be text.*UI must be a table/,
  });
  await assert.rejects(load('local ASSISTANT = {}'), /no global ASSISTANT/);
  await assert.rejects(load('TYPE = "LANGUAGE"'), /"LANGUAGE"/);
});

test('a misspelt BuildPrompt is pointed out, and metadata reaches the host', async (t) => {
  const after =
    'ASSISTANT.buildPrompt = print ASSISTANT.WorkspaceName = "W" ID = "i" AUTHORS = { "A" } IS_MAINTAINED = false';
  const assistant = await openAssistant(t, [], after);
  assert.match(messages(assistant), /"buildPrompt".*"BuildPrompt"/);
  assert.deepEqual(assistant.plugin, {
    title: 'Title',
    id: 'i',
    authors: ['A'],
    isMaintained: false,
    workspaceName: 'W',
  });
});

test('any table becomes a form that gives a prompt', () => {
  const types = [...COMPONENT_TYPES.keys()];
  assert.ok(types.length >= 24);
  const keys = [...new Set([...COMPONENT_TYPES.values()].flatMap(({ props }) => Object.keys(props)))];
  const scalar = fc.oneof(fc.string(), fc.double(), fc.boolean(), fc.constant({ functionId: 1 }));
  const record = (value, names = keys) => fc.array(fc.tuple(fc.constantFrom(...names), value)).map(luaRecord);
  const entry = record(scalar, ['Value', 'Display', 'Text', 'Type']);
  const { node } = fc.letrec((tie) => ({
    node: fc
      .tuple(fc.constantFrom(...types), record(fc.oneof(scalar, entry, fc.array(entry).map(luaList))), tie('children'))
      .map(([Type, props, Children]) =>
        luaRecord(Object.entries({ Type, Props: luaRecord([['Name', Type], ...props.fields]), Children })),
      ),
    children: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie('node'), { maxLength: 4 }).map(luaList)),
  }));
  const isForm = (nodes) => {
    const root = readComponents(luaRecord([['Children', luaList(nodes)]]), ({ level }) =>
      assert.equal(level, 'warning'),
    );
    const state = new FormState(root);
    const shown = state.fields.filter((field) => state.visibility.isShown(field));
    assert.equal(defaultPrompt(state, 'tagged').match(/^\[\/\w+\]$/gm)?.length ?? 0, shown.length);
  };
  fc.assert(fc.property(fc.array(node), isForm), { seed: 1, numRuns: 300 });
});
