import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ConfigStore } from '../../../src/enterprise/config-store.js';
import { isApproved } from '../../../src/enterprise/configuration.js';
import { approvalsLua, guid, profileLua, providerLua } from '../../support/config-plugin.js';
import { configArchive, configServer } from '../../support/config-server.js';
import { status } from '../../support/loopback-server.js';
import { zip } from '../../support/zip.js';

const [BASE, TEAM, ONE, TWO] = ['a', 'b', '1', '2'].map(guid);
const names = ({ configuration }) => configuration.providers.map(({ name }) => name);
const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message).join('\n');

async function setUp(t, archives) {
  const server = await configServer(t, archives);
  const store = new ConfigStore();
  const refresh = (ids = Object.keys(archives)) => store.refresh(ids.map((id) => ({ id, serverUrl: server.url })));
  return { server, refresh };
}

const load = async (t, ...lines) => (await setUp(t, { [BASE]: configArchive(BASE, ...lines) })).refresh();

test('providers, profiles and settings arrive, and keys stand apart', async (t) => {
  const { configuration, access, diagnostics } = await load(
    t,
    providerLua(guid('C'), 'Chat', `APIKey = "ENC:v1:c2VjcmV0", AdditionalJsonApiParameters = '"temperature": 0.5'`),
    providerLua(ONE, 'Vectors', 'APIKey = "ENC:v1:c2VjcmV0"', 'EMBEDDING_PROVIDERS'),
    providerLua(TWO, 'Speech', 'UsedLLMProvider = "open_ai", Hostname = ""', 'TRANSCRIPTION_PROVIDERS'),
    profileLua(ONE, 'Legal'),
    'CONFIG.SETTINGS = { ["DataApp.ShowVision"] = false, List = { "a", 2 }, Map = { __proto__ = { x = 1 } } }',
  );
  const model = { model: 'small', modelName: 'Small' };
  const selfHosted = { ...model, service: 'SELF_HOSTED', hostname: 'http://llm.invalid' };
  assert.deepEqual(diagnostics, []);
  assert.deepEqual(configuration, {
    providers: [{ id: guid('c'), name: 'Chat', ...selfHosted }],
    embeddingProviders: [{ id: ONE, name: 'Vectors', ...selfHosted }],
    transcriptionProviders: [{ id: TWO, name: 'Speech', ...model, service: 'OPEN_AI' }],
    profiles: [{ id: ONE, name: 'Legal', needToKnow: 'I work in Legal.', actions: 'Be exact.' }],
    settings: { 'DataApp.ShowVision': false, List: ['a', 2], Map: JSON.parse('{ "__proto__": { "x": 1 } }') },
  });
  assert.equal(access.get(configuration.providers[0]).apiKey, 'ENC:v1:c2VjcmV0');
  assert.deepEqual(access.get(configuration.providers[0]).parameters, { temperature: 0.5 });
});

test('priority wins, then the slot; lists are replaced, but approvals add up', async (t) => {
  const [first, second] = ['A'.repeat(64), 'b'.repeat(64)];
  const team = [
    providerLua(ONE, 'Team'),
    providerLua(TWO, 'Extra'),
    'CONFIG.SETTINGS.List = { 2 }',
    approvalsLua(`"${second}"`),
  ];
  const archives = {
    [BASE]: configArchive(
      BASE,
      providerLua(ONE, 'Base', 'APIKey = "ENC:v1:YmFzZQ=="'),
      'CONFIG.SETTINGS.List = { 1 } CONFIG.SETTINGS.Own = true',
      approvalsLua(`{ PluginHash = "${first}" }`),
    ),
    [TEAM]: configArchive(TEAM, ...team),
  };
  const { refresh } = await setUp(t, archives);
  let state = await refresh();
  assert.deepEqual([names(state), state.configuration.settings.List], [['Base', 'Extra'], [1]]);

  archives[TEAM] = configArchive(TEAM, 'PRIORITY = 100', ...team);
  state = await refresh();
  const { settings } = state.configuration;
  assert.deepEqual([names(state), settings.List, settings.Own], [['Team', 'Extra'], [2], true]);
  assert.equal(
    state.access.get(state.configuration.providers[0]).apiKey,
    undefined,
    "the base's key does not go to the team's server",
  );
  const approved = () =>
    [first, second.toUpperCase(), 'C'.repeat(64)].map((hash) => isApproved(state.configuration, hash));
  assert.deepEqual(approved(), [true, true, false]);

  state = await refresh([BASE]);
  assert.deepEqual([names(state), approved()], [['Base'], [true, false, false]]);
});

test('an unchanged archive is not downloaded, and a failure keeps the last good state', async (t) => {
  const good = configArchive(BASE, providerLua(ONE, 'Base'));
  const archives = { [BASE]: good };
  const { server, refresh } = await setUp(t, archives);
  await refresh();
  await refresh();
  assert.deepEqual(server.statuses, [200, 304]);

  for (const [archive, pattern] of [
    [status(503), /HTTP 503/],
    [status(200, {}, '<!doctype html><title>Sign in</title>'), /HTML page/],
    [good.subarray(0, 100), /cut short/],
    [configArchive(BASE, 'error("broken")'), /broken/],
    [configArchive(BASE, 'TYPE = "CONFIGURATON"'), /TYPE is "CONFIGURATON"/],
    [zip({ 'plugin.lua': '' }), /table CONFIG/],
  ]) {
    archives[BASE] = archive;
    const state = await refresh();
    assert.deepEqual([names(state), state.failures], [['Base'], 1]);
    assert.match(messages(state), pattern);
    assert.match(messages(state), new RegExp(`${BASE}.*last good state`, 's'));
  }
  archives[BASE] = good;
  assert.deepEqual((await refresh()).diagnostics, []);
});

test('faulty metadata is reported, and the plugin still applies', async (t) => {
  const state = await load(
    t,
    `ID = "${TEAM}" DEPLOYED_USING_CONFIG_SERVER = nil PRIORITY = "high"`,
    providerLua(ONE, 'Base'),
  );
  assert.deepEqual(
    state.diagnostics.map(({ code }) => code),
    ['id-mismatch', 'not-marked-deployed', 'invalid-priority'],
  );
  assert.deepEqual(names(state), ['Base']);
});

test('a malformed entry is skipped with its place, and the others stay', async (t) => {
  const state = await load(
    t,
    providerLua('no GUID', 'First'),
    providerLua(ONE, 'Second', 'Model = "small"'),
    providerLua(ONE, 'Third', 'Hostname = "llm.invalid:11434"'),
    providerLua(ONE, 'Good', `AdditionalJsonApiParameters = '"Model": "x", "seed": 1'`),
    providerLua(ONE, 'Twin'),
    providerLua(TWO, 'Also good', `AdditionalJsonApiParameters = '"seed": 1,'`),
    'CONFIG.PROFILES = { Id = 1 } CONFIG.SETTINGS.Run = print CONFIG.SETTINGS.Loop = CONFIG.SETTINGS',
    approvalsLua('{ PluginHash = "abc" }'),
  );
  assert.deepEqual(names(state), ['Good', 'Also good']);
  assert.deepEqual(state.access.get(state.configuration.providers[0]).parameters, { seed: 1 });
  const expected = [
    /\[1\].*GUID/,
    /\[2\].*Model/,
    /\[3\].*Hostname/,
    /\[4\].*cannot set Model/,
    /\[5\].*same Id/,
    /\[6\].*JSON/,
  ];
  expected.push(/PROFILES.*list/, /"Run"/, /"Loop"/, /ApprovedPlugins"\]\[1\].*64/);
  assert.equal(state.diagnostics.length, expected.length, messages(state));
  expected.forEach((pattern, index) => assert.match(state.diagnostics[index].message, pattern));
  assert.deepEqual([state.diagnostics[1].file, state.diagnostics[1].line], ['plugin.lua', 4]);
});

test('each fault of an entry has its own words, and the first one is told', async (t) => {
  const faults = {
    'Id = 1, InstanceName = 2': 'Id is not a string',
    'Id = " "': 'it has no Id',
    'InstanceName = ""': 'it has no InstanceName',
    'UsedLLMProvider = {}': 'UsedLLMProvider is not a string',
    'Model = false': 'Model is not a table',
    'Model = {}': 'it has no Model.Id',
    'Model = { Id = "", DisplayName = 1 }': 'Model.DisplayName is not a string',
    'Hostname = ""': 'it has no Hostname',
    'Hostname = "ftp://llm.invalid"': 'Hostname is not an http or https URL',
    'Hostname = "http://llm.invalid?a=1"': 'Hostname holds a password or a query',
    'APIKey = 1': 'APIKey is not a string',
  };
  const lines = Object.keys(faults).map((more) => providerLua(ONE, 'Chat', more));
  const { diagnostics } = await load(t, ...lines, 'table.insert(CONFIG.LLM_PROVIDERS, "Chat")');
  assert.deepEqual(
    diagnostics.map(({ message }) => /is skipped: (.*)\.$/.exec(message)[1]),
    [...Object.values(faults), 'it is not a table'],
  );
});

test('settings that spell out without end are refused by name', async (t) => {
  const state = await load(t, 'local t = {} for i = 1, 40 do t = { t, t } end CONFIG.SETTINGS.Big = t');
  assert.match(messages(state), /"Big".*limit of 100,000/);
});

test('no key shows in a message or a setting', async (t) => {
  for (const lua of [
    'Key = "ENC:v1:topsecret',
    'Key = "sk-topsecret-0123456789',
    'x = { a = 1 "sk-topsecret-0123456789" }',
    'error("bad ENC:v1:topsecret")',
    'print("sk-topsecret") LogError("ENC:v1:topsecret")',
    'ID = "ENC:v1:topsecret" CONFIG.SETTINGS.Token = { "ENC:v1:topsecret" }',
    providerLua(ONE, 'Chat', 'Hostname = "https://user:topsecret@llm.invalid"'),
  ]) {
    const { configuration, diagnostics } = await load(t, lua);
    assert.doesNotMatch(JSON.stringify([configuration, diagnostics]), /topsecret/, lua);
  }
});

test('a syntax error keeps its advice', async (t) => {
  assert.match(messages(await load(t, 'NAME = “Base”')), /typographic quote/);
});
