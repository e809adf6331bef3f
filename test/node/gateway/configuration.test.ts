import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { createSecret } from '../../../src/node.js';
import { providerEndpoint } from '../../../src/node/gateway/provider-endpoints.js';
import { guid, profileLua, providerLua, settingsLua } from '../../support/config-plugin.js';
import { configArchive } from '../../support/config-server.js';
import { CONFIG, PROVIDER, backEnd, post, serve } from './set-up.js';

const describe = async (url) => (await fetch(`${url}/config`)).json();
const names = ({ configuration }) => configuration.providers.map(({ name }) => name);

test('a browser learns of no key, no server and no configuration ID', async (t) => {
  const { options, archives, access } = await backEnd(t);
  archives[CONFIG] = configArchive(
    guid('b'),
    providerLua(PROVIDER, 'Chat', access),
    providerLua(PROVIDER, 'Vectors', access, 'EMBEDDING_PROVIDERS'),
    providerLua(PROVIDER, 'Speech', access, 'TRANSCRIPTION_PROVIDERS'),
    profileLua(guid('2'), 'Legal'),
  );
  const reply = await describe(await serve(t, options));
  assert.deepEqual([names(reply), reply.configuration.profiles[0].name, reply.faulty], [['Chat'], 'Legal', false]);
  assert.doesNotMatch(JSON.stringify(reply), /ENC:|sk-|127\.0\.0\.1|aaaaaaaa|bbbbbbbb|temperature/);
});

test('a provider that cannot be called is not offered, and the log says why', async (t) => {
  const { options, archives, access, log } = await backEnd(t);
  archives[CONFIG] = configArchive(
    CONFIG,
    providerLua(guid('1'), 'Other secret', access),
    providerLua(guid('2'), 'Newer', 'APIKey = "ENC:v3:AAAA"'),
    providerLua(guid('3'), 'Plain', 'APIKey = "sk-plain"'),
    providerLua(guid('4'), 'Personal', 'AllowUserProvidedAPIKey = true'),
    providerLua(guid('5'), 'Cloud', 'UsedLLMProvider = "OPEN_AI"'),
    providerLua(guid('6'), 'Unknown', 'UsedLLMProvider = "ELSEWHERE"'),
    providerLua(guid('7'), 'Open'),
  );
  const reply = await describe(await serve(t, { ...options, secret: createSecret() }));
  assert.deepEqual([names(reply), reply.faulty], [['Open'], true]);
  const codes = ['wrong-secret', 'unsupported-encryption', 'not-encrypted', 'no-key', 'no-key', 'unknown-service'];
  assert.deepEqual(
    log.map(({ code }) => code),
    codes,
  );
  assert.doesNotMatch(JSON.stringify(log), /sk-plain/);

  await serve(t, { ...options, secret: undefined });
  assert.equal(log[codes.length].code, 'no-secret');
});

test('changes to the archive and to the policy apply without a restart', async (t) => {
  const { options, archives, configs, log } = await backEnd(t);
  const env = { MINDWORK_AI_STUDIO_ENTERPRISE_CONFIGS: options.configs };
  const url = await serve(t, { ...options, configs: undefined, env, refreshInterval: 0.01 });
  const until = async (holds) => {
    while (!holds(await describe(url))) await delay(20);
  };
  await until(() => configs.statuses.includes(304));
  archives[CONFIG] = configArchive(CONFIG, providerLua(PROVIDER, 'Renamed'));
  await until((reply) => names(reply)[0] === 'Renamed');

  delete archives[CONFIG];
  await until((reply) => reply.faulty && configs.statuses.filter((status) => status === 404).length > 2);
  assert.deepEqual([names(await describe(url)), log.length], [['Renamed'], 1]);

  delete env.MINDWORK_AI_STUDIO_ENTERPRISE_CONFIGS;
  await until((reply) => names(reply).length === 0);
});

test('a policy file that becomes unreadable lifts no restriction, but one that is removed does', async (t) => {
  const { options, archives, configs, log } = await backEnd(t);
  const strict = guid('b');
  const settings = {
    'DataConfidence.EnforceGlobalMinimumConfidence': true,
    'DataConfidence.GlobalMinimumConfidence': '"HIGH"',
    'DataConfidence.ConfidenceScheme': '"CUSTOM"',
  };
  archives[strict] = configArchive(strict, settingsLua(settings));
  const folder = mkdtempSync(join(tmpdir(), 'gateway-policy-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const write = (name, id) => writeFileSync(join(folder, name), `id: '${id}'\nserver_url: '${configs.url}'`);
  write('config0.yaml', strict);
  write('config1.yaml', CONFIG);
  const url = await serve(t, { ...options, configs: undefined, policyDirectories: [folder], refreshInterval: 0.001 });
  const offered = () => delay(5).then(() => describe(url).then(names));

  for (const damage of ["'", 'no GUID']) {
    write('config0.yaml', damage);
    assert.deepEqual([await offered(), await offered()], [[], []]);
  }
  assert.match(JSON.stringify(log), /Configuration bbbbbbbb\S+ stays in use/);
  rmSync(join(folder, 'config0.yaml'));
  while ((await offered()).length === 0);
});

test('what cannot be read of the list counts as a configuration that has never loaded', async (t) => {
  const { options, configs, llm, log } = await backEnd(t);
  const folder = mkdtempSync(join(tmpdir(), 'gateway-policy-'));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'config0.yaml'), `id: '${CONFIG}'\nserver_url: '${configs.url}'`);
  // The secret's file holds no restriction.
  writeFileSync(join(folder, 'config_encryption_secret.yaml'), "'");
  const start = () => serve(t, { ...options, configs: undefined, policyDirectories: [folder], refreshInterval: 0.001 });
  const until = async (url, count) => {
    for (let tries = 0; names(await describe(url)).length !== count; await delay(5)) assert.ok(++tries < 2000);
  };
  const running = await start();
  await until(running, 1);
  for (const [name, text] of [
    ['config1.yaml', "id: 'bbbbbbbb-0000"],
    ['config1.yaml', `id: '${guid('b')}'`],
    ['config1.yaml', ''],
    ['config1.yml', `id: '${guid('b')}'\nserver_url: '${configs.url}'`],
  ]) {
    writeFileSync(join(folder, name), text);
    const started = await start();
    assert.deepEqual([(await post(started)).status, (await describe(started)).faulty], [503, true]);
    await until(running, 0);
    rmSync(join(folder, name));
    await Promise.all([until(started, 1), until(running, 1)]);
  }
  const typo = await serve(t, { ...options, configs: `${options.configs};bbbb@${configs.url}` });
  assert.deepEqual([(await post(typo)).status, llm.calls.length], [503, 0]);
  assert.match(JSON.stringify(log), /No provider is offered until that is mended/);
});

test('a configuration server that hangs does not hold up requests', async (t) => {
  const { options, archives } = await backEnd(t);
  const url = await serve(t, { ...options, refreshInterval: 0.001 });
  archives[CONFIG] = () => {};
  await delay(5);
  const reply = await describe(url);
  assert.deepEqual([names(reply), reply.faulty], [['Chat'], false]);
});

test('each kind of provider has its address', () => {
  const endpoint = (provider, access = {}) =>
    providerEndpoint({ model: 'org/small', ...provider }, access, 'providers');
  assert.equal(endpoint({ hostname: 'http://llm.invalid/team/v1' }).url, 'http://llm.invalid/team/v1/chat/completions');
  assert.equal(endpoint({ service: 'DEEP_SEEK' }).url, 'https://api.deepseek.com/chat/completions');
  assert.equal(endpoint({ service: 'HETZNER' }).url, 'https://inference.hetzner.com/v1/chat/completions');
  for (const path of ['', '/openai', '/openai/v1']) {
    const origin = 'https://team.openai.azure.com';
    assert.equal(endpoint({ hostname: origin + path }).url, `${origin}/openai/v1/chat/completions`);
  }
  const dated = { hostname: 'https://team.cognitiveservices.azure.com/openai/deployments/big' };
  assert.throws(() => endpoint(dated), /deployment's name as Model.Id/);
  assert.deepEqual(providerEndpoint({ hostname: 'http://llm.invalid', model: '' }, {}, 'transcriptionProviders'), {
    url: 'http://llm.invalid/v1/audio/transcriptions',
    model: 'placeholder',
  });
  const routed = (inferenceProvider) => endpoint({ service: 'HUGGINGFACE' }, { inferenceProvider });
  assert.deepEqual(routed('TOGETHER_AI'), {
    url: 'https://router.huggingface.co/v1/chat/completions',
    model: 'org/small:together',
  });
  assert.equal(routed('AUTOMATIC').model, 'org/small');
  assert.throws(() => routed('NONE'), /HFInferenceProvider is not known/);
});
