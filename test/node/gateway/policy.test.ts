import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ConfigStore } from '../../../src/enterprise/config-store.js';
import { preselection } from '../../../src/enterprise/preselection.js';
import { encryptValue } from '../../../src/node.js';
import { LiveConfiguration } from '../../../src/node/gateway/live-configuration.js';
import {
  assistantLua,
  configLua,
  guid,
  profileLua,
  providerLua,
  settingsLua,
  termsLua,
} from '../../support/config-plugin.js';
import { configArchive } from '../../support/config-server.js';
import { zip } from '../../support/zip.js';
import { CONFIG, PROVIDER, SECRET, backEnd, post, serve } from './set-up.js';

const names = ({ providers }) => providers.map(({ name }) => name).join(' ');
const text = (diagnostics) => diagnostics.map(({ message }) => message).join('\n');
const key = `APIKey = "${await encryptValue('sk-example', SECRET)}"`;
const SERVICES = { Own: 'SELF_HOSTED', Europe: 'IONOS', Asia: 'DEEP_SEEK', Usa: 'OPEN_AI', Relay: 'LITE_LLM' };
const PROVIDERS = Object.entries(SERVICES).map(([name, service], index) =>
  providerLua(guid(`${index + 1}`), name, `UsedLLMProvider = "${service}", ${key}`),
);
const minimum = (level, scheme?, custom?) =>
  settingsLua({
    'DataConfidence.EnforceGlobalMinimumConfidence': 'true',
    'DataConfidence.GlobalMinimumConfidence': `"${level}"`,
    'DataConfidence.ConfidenceScheme': scheme ? `"${scheme}"` : 'nil',
    'DataConfidence.CustomConfidenceScheme': custom ?? 'nil',
  });

/** Loads an archive as a browser does and through a gateway, and holds both to the same result. No provider is called. */
async function bothWays(t, archive) {
  const { archives, configs, options, log } = await backEnd(t);
  archives[CONFIG] = archive;
  const direct = await new ConfigStore().refresh([{ id: CONFIG, serverUrl: configs.url }]);
  const reply = await (await fetch(`${await serve(t, options)}/config`)).json();
  const seen = ({ configuration, policy }) => [names(configuration), preselection(configuration), policy];
  assert.deepEqual(seen(reply), seen(direct));
  assert.deepEqual(log, direct.diagnostics);
  return direct;
}

const CONFIDENCE = [
  ['MEDIUM', undefined, undefined, 'Own Europe Asia Usa Relay'],
  ['HIGH', undefined, undefined, 'Own'],
  ['MEDIUM', 'TRUST_USA_EUROPE', undefined, 'Own Europe Usa Relay'],
  ['MODERATE', 'TRUST_USA', undefined, 'Own Usa Relay'],
  ['medium', 'trust_europe', undefined, 'Own Europe'],
  ['MEDIUM', 'TRUST_ASIA', undefined, 'Own Asia'],
  ['LOW', 'LOCAL_TRUST_ONLY', undefined, 'Own'],
  ['UNKNOWN', 'CUSTOM', '{ OPEN_AI = "UNTRUSTED" }', 'Own Europe Asia Usa Relay'],
  ['LOW', 'CUSTOM', '{ open_ai = "Low", IONOS = "VERY_LOW" }', 'Usa'],
  ['LOW', 'CUSTOM', '{}', ''],
  ['MEDUIM', undefined, undefined, 'Own', /"MEDUIM", not one of .* counts as HIGH/],
  ['VERY_LOW', 'TRUST_MARS', undefined, 'Own', /"TRUST_MARS", not one of/],
  ['LOW', 'CUSTON', '{ SELF_HOSTED = "UNTRUSTED", OPEN_AI = "HIGH" }', '', /"CUSTON"/],
  ['UNTRUSTED', 'CUSTOM', '{ OPEN_AI = "HIHG", OPENAI = "HIGH" }', 'Own Europe Asia Relay', /OPENAI is not a known/],
];

for (const [level, scheme, custom, offered, warning] of CONFIDENCE) {
  test(`a minimum of ${level} under ${scheme ?? 'the default scheme'} ${custom ?? ''}`, async (t) => {
    const state = await bothWays(t, configArchive(CONFIG, ...PROVIDERS, minimum(level, scheme, custom)));
    assert.deepEqual([names(state.configuration), state.policy.forbidsAllProviders], [offered, offered === '']);
    assert.match(text(state.diagnostics.filter(({ level }) => level !== 'info')), warning ?? /^$/);
  });
}

test('a minimum holds unless it is plainly not enforced', async (t) => {
  for (const [enforced, offered] of [
    ['false', 'Own Europe'],
    ['"true"', 'Own'],
  ]) {
    const flag = settingsLua({ 'DataConfidence.EnforceGlobalMinimumConfidence': enforced });
    const state = await bothWays(t, configArchive(CONFIG, ...PROVIDERS.slice(0, 2), minimum('HIGH'), flag));
    assert.equal(names(state.configuration), offered);
  }
});

test('a service from the future gets the lowest level of its scheme', async (t) => {
  const future = providerLua(PROVIDER, 'New', 'UsedLLMProvider = "NEWCOMER"');
  assert.equal(
    names((await bothWays(t, configArchive(CONFIG, future, minimum('MEDIUM', 'TRUST_USA')))).configuration),
    '',
  );
});

test("one configuration's minimum keeps the gateway from calling another's provider, also before it has loaded", async (t) => {
  const { llm, archives, configs, options } = await backEnd(t);
  const OTHER = guid('b');
  const url = await serve(t, {
    ...options,
    configs: `${options.configs};${OTHER}@${configs.url}`,
    refreshInterval: 1e-6,
  });
  const outcome = async () => {
    const { configuration, policy } = await (await fetch(`${url}/config`)).json();
    const reply = await post(url);
    await reply.text();
    return [names(configuration), policy.isIncomplete, reply.status, llm.calls.length];
  };
  const eventually = async (expected) => {
    while ((await (await fetch(`${url}/config`)).json()).policy.forbidsAllProviders !== expected);
  };
  assert.deepEqual(await outcome(), ['', true, 503, 0]);
  archives[OTHER] = configArchive(OTHER, minimum('HIGH', 'CUSTOM', '{ SELF_HOSTED = "LOW" }'));
  await eventually(true);
  assert.deepEqual(await outcome(), ['', false, 404, 0]);
  archives[OTHER] = configArchive(OTHER, minimum('HIGH'));
  await eventually(false);
  assert.deepEqual(await outcome(), ['Chat', false, 200, 1]);
});

test("the chat's preselection goes before the program's, among what is offered", async (t) => {
  const [OWN, EUROPE, USA, LEGAL, SALES] = ['1', '2', '4', 'c', 'd'].map(guid);
  const chosen = async (options, provider, profile) => {
    const settings = settingsLua({
      'DataApp.PreselectedProvider': `"${OWN}"`,
      'DataApp.PreselectedProfile': `"${LEGAL}"`,
      'DataChat.PreselectOptions': options,
      'DataChat.PreselectedProvider': `"${provider}"`,
      'DataChat.PreselectedProfile': `"${profile}"`,
    });
    const lines = [profileLua(LEGAL, 'Legal'), profileLua(SALES, 'Sales'), minimum('MEDIUM', 'TRUST_EUROPE'), settings];
    return Object.values(
      preselection((await bothWays(t, configArchive(CONFIG, ...PROVIDERS, ...lines))).configuration),
    );
  };
  assert.deepEqual(await chosen('true', EUROPE, SALES.toUpperCase()), [EUROPE, SALES]);
  assert.deepEqual(await chosen('false', EUROPE, SALES), [OWN, LEGAL]);
  assert.deepEqual(await chosen('true', USA, ''), [OWN, LEGAL]);
  assert.deepEqual(await chosen('true', '', '00000000-0000-0000-0000-000000000000'), [OWN, undefined]);
});

test('terms lose their indent, and keep the hash that browsers have stored', async (t) => {
  const markdown = 'Markdown = [[\n\n    # Rules\n  \n    - One\n      - Two\n  ]]';
  const lines = [termsLua(guid('c'), 'Terms', markdown), termsLua(guid('d'), 'Broken', 'Version = 2')];
  const { policy, diagnostics } = await bothWays(t, configArchive(CONFIG, ...lines));
  assert.deepEqual(
    policy.terms.map(({ markdown, hash }) => [markdown, hash]),
    [['# Rules\n\n- One\n  - Two', 'F3DB4633EB235883A75EA1098E642258FB089029308C4A74D466BE03D4F62720']],
  );
  assert.match(text(diagnostics), /MANDATORY_INFOS\[2\] is skipped: Version is not a string/);
});

test('every configuration in an archive applies, and no other plugin keeps it from loading', async (t) => {
  const files = {
    'plugin.lua': `TYPE = "ASSISTANT" ${assistantLua()}`,
    'a/plugin.lua': configLua(guid('b'), providerLua(PROVIDER, 'Loser'), minimum('HIGH')),
    'broken/plugin.lua': 'TYPE = "ASSISTANT" local CONFIG = {',
    'endless/plugin.lua': 'TYPE = "LANGUAGE" while true do end',
    'main/plugin.lua': configLua(CONFIG, 'require("providers")'),
    'main/providers.lua': PROVIDERS.join('\n'),
  };
  const mixed = await bothWays(t, zip(files));
  assert.deepEqual([names(mixed.configuration), mixed.failures], ['Own', 0]);
  assert.ok(mixed.diagnostics.every(({ level }) => level === 'info'));

  const faulty = await bothWays(t, zip({ ...files, 'a/plugin.lua': `${files['a/plugin.lua']} (` }));
  assert.deepEqual([names(faulty.configuration), faulty.diagnostics[0].file], ['', 'a/plugin.lua']);
  const misspelt = await bothWays(t, zip({ ...files, 'a/plugin.lua': `${files['a/plugin.lua']} TYPE = "CONFIG"` }));
  assert.deepEqual([names(misspelt.configuration), misspelt.failures], ['', 1]);
});

test('an archive may hold only assistants, but not only what is left of some plugin', async (t) => {
  const assistant = `TYPE = "ASSISTANT" ${assistantLua()}`;
  for (const [files, isIncomplete] of [
    [{ 'plugin.lua': assistant }, false],
    [{ 'a/plugin.lua': assistantLua() }, false],
    [{ 'a/plugin.lua': `${assistant} CONFIG = {}`, 'b/plugin.lua': 'TYPE = "ASSISTANT" (' }, false],
    [{ 'a/plugin.lua': assistant, 'b/plugin.lua': 'ID = "' }, true],
    [{ 'plugin.lua': '' }, true],
  ]) {
    assert.equal((await bothWays(t, zip(files))).policy.isIncomplete, isIncomplete, JSON.stringify(files));
  }
});

const prohibits = (list) => settingsLua({ 'DataApp.ProhibitedProviders': list });

for (const [list, offered, warning] of [
  ['{ "deep_seek", " OPEN_AI " }', 'Own Europe Relay'],
  ['"SELF_HOSTED"', 'Europe Asia Usa Relay'],
  ['{ "IONOS", DEEP_SEEK = true, OPEN_AI = false }', 'Own Usa Relay'],
  ['{ "DEEPSEEK", "LITE_LLM" }', 'Own Europe Asia Usa', /"DEEPSEEK", which is not a known/],
  ['{ print, "LITE_LLM" }', 'Own Europe Asia Usa', /\[1\] is skipped: it is not a string/],
]) {
  test(`the prohibited providers ${list}`, async (t) => {
    const state = await bothWays(t, configArchive(CONFIG, ...PROVIDERS, prohibits(list)));
    assert.equal(names(state.configuration), offered);
    assert.match(text(state.diagnostics.filter(({ level }) => level !== 'info')), warning ?? /^$/);
  });
}

test('prohibitions add up whatever the priority, and hold for chat, transcription and embedding', async (t) => {
  const { archives, configs, options } = await backEnd(t);
  const OTHER = guid('b');
  const lines = ['LLM', 'EMBEDDING', 'TRANSCRIPTION'].flatMap((kind) =>
    ['OPEN_AI', 'MISTRAL', 'SELF_HOSTED', 'FIREWORKS'].map((service, index) =>
      providerLua(guid(`${index}`), service, `UsedLLMProvider = "${service}", ${key}`, `${kind}_PROVIDERS`),
    ),
  );
  const speech = settingsLua({ 'DataApp.UseTranscriptionProvider': `"${guid('3')}"` });
  archives[CONFIG] = configArchive(CONFIG, 'PRIORITY = 9', ...lines, speech, prohibits('{ "OPEN_AI" }'));
  archives[OTHER] = configArchive(OTHER, prohibits('{ "mistral" }'));
  const both = { ...options, configs: `${options.configs};${OTHER}@${configs.url}` };
  const state = await new LiveConfiguration(both, () => {}).current();
  const { providers, embeddingProviders, transcriptionProviders } = state.configuration;
  const services = (list) => list.map(({ service }) => service).join(' ');
  const callable = (connections) => [...connections.values()].map(({ provider }) => provider);
  const lists = [providers, embeddingProviders, transcriptionProviders];
  lists.push(callable(state.connections), callable(state.embeddingConnections));
  assert.deepEqual(lists.map(services), Array(5).fill('SELF_HOSTED FIREWORKS'));
  assert.equal(services(callable(state.transcriptionConnections)), 'FIREWORKS');
});
