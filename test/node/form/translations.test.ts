import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlugin } from '../../../src/check/check-plugin.js';
import { loadAssistant } from '../../../src/core.js';
import { translatorFor } from '../../../src/manifest/translator.js';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { buildPrompt, component, dropdown, textField } from '../../support/lua-source.js';
import { codes, messages, openAssistant, promptOf } from '../../support/open-assistant.js';
import { lineOf, pluginLua, textArea } from '../../support/plugin-lua.js';

const check = async (source, options?) =>
  (await checkPlugin(await openPlugin({ files: { 'plugin.lua': source } }), options)).diagnostics;

test('each text falls back from the region to the language, and then to what is written', () => {
  const table = (texts) => new Map(Object.entries(texts));
  const translations = table({
    de: table({ Street: 'Straße', Town: 'Ort', Zip: '' }),
    'de-ch': table({ Street: 'Strasse' }),
  });
  const read = (language) =>
    ['Street', 'Town', 'Zip', 'constructor'].map(translatorFor({ translations }, language).text);
  assert.deepEqual(read('de-CH'), ['Strasse', 'Ort', 'Zip', 'constructor']);
  assert.deepEqual(read('fr'), ['Street', 'Town', 'Zip', 'constructor']);
});

test('Lua learns the language after the load, and sees no translation', async (t) => {
  const after = `TRANSLATIONS = { de = { X = "Ix", d = "De", No = "Nein" } } local atLoad = tostring(FormLanguage())
    function ASSISTANT.Validate(input) return input.a.Value == "" and { a = "No" } or nil end
    ${buildPrompt('return table.concat({ atLoad, FormLanguage(), input.d.Display, input.d.Props.Label }, " ")')}`;
  const assistant = await openAssistant(t, [dropdown('d', ['x']), textField('a')], after, { lang: 'de_ch' });
  await assert.rejects(assistant.buildPrompt(), /"a": Nein/);
  assistant.setValues({ a: 'b' });
  assert.equal(await promptOf(assistant), 'nil de-CH X d');
});

for (const [given, culprit, message] of [
  ['"de"', 'TRANSLATIONS', /must be a table such as .*, not "de"/],
  ['{\nYes = "Ja" }', 'Yes', /\["Yes"\] must be a table/],
  ['{\nGerman = {} }', 'German', /no language tag/],
  ['{ de = { a = "A",\n["b c"] = true } }', 'b c', /\["de"\]\["b c"\] must be text, not true/],
  ['{ de = {\nlong = ("x"):rep(1000) } }', 'long', /longer than the limit of 220/],
] as const)
  test(`TRANSLATIONS of the wrong shape is one warning, on its line: ${message}`, async () => {
    const source = pluginLua(textArea('a'), `TRANSLATIONS = ${given}`);
    const found = await check(source);
    assert.deepEqual(
      found.map(({ level, line }) => [level, line]),
      [['warning', lineOf(source, culprit)]],
    );
    assert.match(found[0].message, message);
  });

test('the checker notes missing and unused translations, and a call that AI Studio lacks', async () => {
  const source = pluginLua(
    textArea('a', 'HelperText = "Be brief.", Placeholder = "42"'),
    `TRANSLATIONS = { de = { Test = "T", ["A test."] = "E", Send = "S", a = "A", ['Say "no"'] = "N",
      ["Be breif."] = "Kurz." }, ["de-CH"] = {} }
    function ASSISTANT.Validate() return FormLanguage() == "fr" and "Say \\"no\\"" or nil end`,
  );
  const found = await check(source);
  assert.deepEqual(
    found.map(({ level, line, message }) => [level, line, message]),
    [
      ['info', lineOf(source, 'Be brief.'), '"Be brief." has no translation for de, de-ch.'],
      ['info', lineOf(source, 'breif'), 'The form has no text "Be breif.", so its translation for de is unused.'],
    ],
  );
  const warnings = async (lua) => (await check(lua, { aiStudio: true })).filter(({ level }) => level === 'warning');
  assert.match((await warnings(source))[0].message, /has no FormLanguage/);
  assert.deepEqual(await warnings(source.replace('FormLanguage()', 'FormLanguage and FormLanguage()')), []);
});

test('a launcher is one required message, and preselects what is on offer', async (t) => {
  const source = `ASSISTANT = { Title = "Ask", Description = "", LaunchBehavior = "OPEN_TEMPORARY_CHAT",
    ProviderId = "B", ProfileId = "gone", ToolIds = { "search" }, Colour = "red" }`;
  const offer = { providers: [{ id: 'a' }, { id: 'b' }], profiles: [{ id: 'p', name: 'P' }] };
  const open = async (options) => {
    const assistant = await loadAssistant({ files: { 'plugin.lua': source } }, { ...offer, ...options });
    t.after(() => assistant.close());
    await assert.rejects(assistant.buildPrompt(), /Fill in this field/);
    assistant.setValues({ message: 'Where is room 12?' });
    return assistant;
  };
  const assistant = await open({});
  const { prompt, provider, profile } = await assistant.buildPrompt();
  assert.deepEqual([prompt, provider.id, profile], ['Where is room 12?', 'b', null]);
  assert.match(messages(assistant), /^[^\n]*"ToolIds" has no effect here[^\n]*\n[^\n]*"Colour" has no effect here\.$/);
  assert.equal((await (await open({ providerId: 'a' })).buildPrompt()).provider.id, 'a');
  const none = { 'plugin.lua': source.replace('OPEN_TEMPORARY_CHAT', 'NONE') };
  await assert.rejects(loadAssistant({ files: none }), /lacks SystemPrompt/);
});

test("a launcher's empty UI gets the message, and its own components stay", async (t) => {
  const after = 'ASSISTANT.LaunchBehavior = "OPEN_WORKSPACE_CHAT_BY_NAME"';
  assert.deepEqual((await openAssistant(t, [], after)).values, { message: '' });
  assert.deepEqual((await openAssistant(t, [textField('a')], after)).values, { a: '' });
});

test('PERSISTENT_FILE_ATTACHMENTS is read as FILE_ATTACHMENTS', async (t) => {
  const assistant = await openAssistant(t, [component('PERSISTENT_FILE_ATTACHMENTS', 'Name = "files"')]);
  assert.deepEqual([assistant.values, codes(assistant)], [{ files: [] }, []]);
});
