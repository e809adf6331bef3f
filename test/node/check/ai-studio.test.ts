import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlugin, isProblem } from '../../../src/check/check-plugin.js';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { AMPLE_TIME } from '../../support/lua.js';
import { button, lineOf, METADATA, pluginLua, textArea } from '../../support/plugin-lua.js';

async function problems(source, others = {}, aiStudio = true) {
  const files = await openPlugin({ files: { 'plugin.lua': source, ...others } });
  return (await checkPlugin(files, { aiStudio, scriptTimeout: AMPLE_TIME })).diagnostics.filter(isProblem);
}

const after = (lua) => pluginLua(textArea('a'), lua);
const component = (type, props) => pluginLua(`{ Type = "${type}", Props = { ${props} } }`);
const dropdown = (props) => component('DROPDOWN', `Name = "d", Label = "d", UserPrompt = "d", ${props}`);
const ITEM = '{ Value = "1", Display = "One" }';

/** A plugin that is fine in a page, a text on the line at fault, and the one problem that AI Studio has with it. */
const FAULTS = [
  [after('').replace(METADATA, '-- none'), '-- none', /refuses.*lacks ID, NAME, .*DEPRECATION_MESSAGE\./],
  [after('').replace(/5b1e[^"]+/, '00000000-0000-0000-0000-000000000000'), 'ID =', /ID must be a GUID/],
  [after('').replace('ID = ', 'ID='), 'ID=', /must spell out ID/],
  [`local MODEL_ID = "small"\n${after('')}`, 'MODEL_ID', /takes the first ID/],
  [component('PERSISTENT_FILE_ATTACHMENTS', 'Name = "f"'), 'PERSISTENT', /Write FILE_ATTACHMENTS/],
  [after('VERSION = "1.0"'), '"1.0"', /VERSION must be three numbers/],
  [after('VERSION = "0.0.0"'), '"0.0.0"', /VERSION must be/],
  [after('NAME = " "'), 'NAME = " "', /NAME must be text that is not blank/],
  [after('TYPE = "assistant"'), '"assistant"', /TYPE must be "ASSISTANT"/],
  [after('AUTHORS = "Team"'), 'AUTHORS = "', /AUTHORS must be a list/],
  [after('SOURCE_URL = "mailto:?subject=x"'), 'mailto', /SOURCE_URL must be/],
  [after('SOURCE_URL = "git@example.org:a.git"'), 'git@', /SOURCE_URL must be/],
  [after('CATEGORIES = { "Business" }'), '"Business"', /refuses.*CATEGORIES must be a list with at least one of CORE/],
  [after('TARGET_GROUPS = { "EVERYONE", "TEACHER" }'), 'TEACHER', /ignores "TEACHER".*"TEACHERS"/],
  [after('IS_MAINTAINED = "true"'), '"true"', /IS_MAINTAINED must be true or false/],
  [after('').replace('AllowProfiles = true', 'AllowProfiles = "true"'), 'AllowProfiles', /AllowProfiles must be/],
  [after('ASSISTANT.LaunchBehavior = "open_workspace_chat_by_name"'), 'ASSISTANT = {', /WorkspaceName must be/],
  [
    component('LAYOUT_STACK', 'IsRow = true, Spacing = 1'),
    'IsRow',
    /requires Name, and without it ignores IsRow, Spacing/,
  ],
  [component('HEADING', 'Text = "a", Class = "mb-2"'), 'HEADING', /requires Level, and without it ignores Class\./],
  [component('HEADING', 'Text = "a", Level = 4'), 'HEADING', /Level above 3/],
  [component('TEXT', 'Content = "a",\nName = "t"'), 'Name = "t"', /ignores Name.*no callback can reach it/],
  [
    component('COLOR_PICKER', 'Name = "c", Label = "c", UserPrompt = "c", Elevation = 2'),
    'Elevation',
    /ignores Elevation/,
  ],
  [component('LAYOUT_STACK', 'Name = "s", Align = "center"'), 'Align', /ignores Align = "center". Write "Center"/],
  [component('LAYOUT_STACK', 'Name = "s", Stretch = "Stretch"'), 'Stretch', /Write "All"/],
  [component('LIST', 'Items = { { Text = "a" } }'), 'LIST', /needs both Type and Text/],
  [
    component('LIST', 'Items = { { Type = "link", Text = "a", Href = "https://example.org" } }'),
    'LIST',
    /Write "LINK"/,
  ],
  [dropdown(`Default = ${ITEM}, Items = { { Value = 1, Display = "One" } }`), 'Items', /cannot read Items/],
  [dropdown(`Default = ${ITEM}, Items = {}, IconPosition = "Start"`), 'Items', /knows this prop as IconPositon/],
  [
    pluginLua(button('b', 'return { state = { b = { Props = { Color = "error" } } } }')),
    'Action',
    /for "b".*Write "Error"/,
  ],
  [
    pluginLua(textArea('a') + button('b', 'if false then\nreturn { fields = {} } end')),
    'fields',
    /no longer reads "fields"/,
  ],
  [
    pluginLua(textArea('a') + button('b', 'local r = {\nfields = { a = "x" } } return r')),
    'fields',
    /no longer reads "fields"/,
  ],
  [
    after('local function build(form) return form.fields.a .. "." end\nASSISTANT.BuildPrompt = build'),
    'form.fields',
    /input\.fields/,
  ],
  [after('function ASSISTANT.BuildPrompt(input) return input["meta"].a.Type end'), 'meta', /input\.meta/],
  [after('function ASSISTANT.BuildPrompt(input) return input.profile.Id end'), 'profile.Id', /input\.profile\.Id/],
  [after('if false then LogWarn("a") end'), 'LogWarn', /Call LogWarning/],
  [after('require("lib.words")'), 'lib.words', /Write require\("lib\/words"\)/],
];

for (const [source, culprit, message] of FAULTS) {
  test(`only with aiStudio: ${message.source}`, async () => {
    const others = { 'lib/words.lua': 'return {}' };
    assert.deepEqual(await problems(source, others, false), []);
    const found = await problems(source, others);
    assert.equal(found.length, 1, JSON.stringify(found));
    assert.match(found[0].message, message);
    assert.equal(found[0].line, lineOf(source, culprit));
  });
}

test('what AI Studio also accepts is no problem', async () => {
  const source = pluginLua(
    `${textArea('fields', 'ReadOnly = "true", MaxLength = "60"')} false,
     { Type = "LAYOUT_PAPER", Children = { { Type = "HEADING", Props = { Text = 7 } } } },
     { Type = "DROPDOWN", Props = { Name = "d", Label = "d", Default = ${ITEM}, Items = {}, ValueType = "Int" } },`,
    `local LogWarn = LogWarning -- input.meta
     local function describe(spec) return { fields = spec.meta } end
     function ASSISTANT.BuildPrompt(input) return "input.meta" .. input.fields.Value end`,
  );
  assert.deepEqual(await problems(source), []);
});

test('a file in Windows-1252 is reported, and UTF-16 with its mark is not', async () => {
  const source = after('-- Größe');
  const [found] = await problems(Buffer.from(source, 'latin1'));
  assert.deepEqual([found.line, /not UTF-8/.test(found.message)], [lineOf(source, 'Größe'), true]);
  assert.deepEqual(await problems(Buffer.from(`\ufeff${source}`, 'utf16le')), []);
});
