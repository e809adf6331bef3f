import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { readPolicy } from '../../../src/node.js';
import { systemPolicyDirectories } from '../../../src/node/policy/policy-files.js';
import { guid } from '../../support/config-plugin.js';

const SERVER = 'https://config.invalid/studio';
const slotFile = (digit) => `id: "${guid(digit)}"\nserver_url: "${SERVER}"\n`;
const digits = ({ configs }) => configs.map(({ id }) => id[0]).join('');
const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message).join('\n');
const variables = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`MINDWORK_AI_STUDIO_ENTERPRISE_${name}`, value]));
const pair = (suffix, digit) => ({ [`CONFIG_ID${suffix}`]: guid(digit), [`CONFIG_SERVER_URL${suffix}`]: SERVER });

function directory(t, files) {
  const root = mkdtempSync(join(tmpdir(), 'policy-'));
  t.after(() => rmSync(root, { recursive: true }));
  const path = join(root, 'mindwork-ai-studio');
  mkdirSync(path);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content);
  return path;
}

const read = (t, files, env = {}, more = {}) =>
  readPolicy({ platform: 'linux', policyDirectories: [directory(t, files)], env: variables(env), ...more });

/** Prints as `reg query` does. */
const registry = (values) => ({
  platform: 'win32',
  queryRegistry: async (key) =>
    ['', key, ...Object.entries(values).map(([name, value]) => `    ${name}    REG_SZ    ${value}`), ''].join('\r\n'),
});

test('indexed pairs by number, then the combined list, then the single pair, each ID once', async (t) => {
  const env = {
    ...pair('', '7'),
    CONFIGS: ` ${guid('5')}@${SERVER} ;; ${guid('1')}@${SERVER}/other;${guid('6')}@${SERVER}/@team`,
    ...pair('_99999', '4'),
    ...pair('_00010', '3'),
    ...pair('9', '2'),
    ...pair('0', '1'),
    ...pair('_00000', '0'),
  };
  const policy = await read(t, {}, env);
  assert.deepEqual([digits(policy), policy.source, policy.diagnostics], ['01234567', 'environment', []]);
  assert.deepEqual([policy.configs[1].serverUrl, policy.configs[6].serverUrl], [SERVER, `${SERVER}/@team`]);
});

test('the first source with a valid configuration wins, and sources are not merged', async (t) => {
  const [files, env] = [{ 'config0.yaml': slotFile('b'), 'config_00001.yaml': slotFile('c') }, pair('0', 'd')];
  const values = { config_id0: `{${guid('A')}}`, Config_Server_Url0: SERVER };
  assert.deepEqual((await read(t, files, env, registry(values))).configs, [{ id: guid('a'), serverUrl: SERVER }]);
  assert.equal(digits(await read(t, files, env, { ...registry(values), platform: 'darwin' })), 'bc');
  assert.equal(digits(await read(t, files, env, registry({ ...values, config_id0: 'no GUID' }))), 'bc');
  assert.equal(digits(await read(t, { 'config0.yaml': `id: ${guid('b')}` }, env, registry({}))), 'd');
});

test('the secret has a fall-back of its own', async (t) => {
  const files = { 'config_encryption_secret.yaml': 'config_encryption_secret: "from+file="' };
  const env = { ...pair('0', 'd'), CONFIG_ENCRYPTION_SECRET: 'from-env' };
  assert.equal(
    (await read(t, files, env, registry({ config_encryption_secret: 'from-registry' }))).secret,
    'from-registry',
  );
  const policy = await read(t, files, env, registry({ config_encryption_secret: ' ' }));
  assert.deepEqual([policy.secret, policy.source], ['from+file=', 'environment']);
  assert.equal((await read(t, { 'config0.yaml': slotFile('b') }, env)).secret, 'from-env');
});

test('a missing registry key is normal, and a blocked reg.exe is reported', async (t) => {
  const failing = (pattern) => ({
    platform: 'win32',
    queryRegistry: async (key) => (pattern.test(key) ? Promise.reject(new Error('exit code 1')) : ''),
  });
  assert.equal(messages(await read(t, {}, {}, failing(/Enterprise IT$/))), '');
  assert.match(messages(await read(t, {}, {}, failing(/./))), /reg\.exe cannot read/);
});

test('each system has its directories', () => {
  assert.deepEqual(systemPolicyDirectories('linux', { XDG_CONFIG_DIRS: '' }), ['/etc/xdg/mindwork-ai-studio']);
  assert.deepEqual(systemPolicyDirectories('darwin', {}), ['/Library/Application Support/MindWork/AI Studio']);
  assert.deepEqual(systemPolicyDirectories('win32', { ProgramData: 'D:\\Data' }), ['D:\\Data\\MindWorkAI\\AI-Studio']);
});

test('the earlier XDG directory wins a slot', { skip: process.platform === 'win32' }, async (t) => {
  const first = directory(t, { 'config1.yaml': slotFile('a') });
  const second = directory(t, { 'config0.yaml': slotFile('b'), 'config1.yaml': slotFile('c') });
  const XDG_CONFIG_DIRS = [join(first, 'missing'), join(first, '..'), join(second, '..')].join(':');
  assert.equal(digits(await readPolicy({ platform: 'linux', env: { XDG_CONFIG_DIRS } })), 'ba');
});

test('policy files as people save them', async (t) => {
  const policy = await read(t, {
    'config0.yaml': `\uFEFF${slotFile('0').replaceAll('\n', '\r\n')}`,
    'config1.yaml': Buffer.from(`\uFEFF${slotFile('1')}`, 'utf16le'),
    'config2.yaml': `---\n# Base\nid: ${guid('2')} # ours\nserver_url: '${SERVER}'`,
    'config3.yaml': `id:"${guid('3')}"\n\t server_url :${SERVER}`,
  });
  assert.deepEqual([digits(policy), policy.diagnostics], ['0123', []]);
  assert.deepEqual(new Set(policy.configs.map(({ serverUrl }) => serverUrl)), new Set([SERVER]));
});

test('each faulty file is named, without its content, and the rest still count', async (t) => {
  const policy = await read(t, {
    'config0.yaml': `id: “${guid('0')}”`,
    'config1.yaml': `id: ${guid('1')}\nserver_url: config.invalid`,
    'config2.yml': slotFile('2'),
    'config3.yaml': slotFile('3'),
    'config4.yaml': '',
    'config_encryption_secret.yaml': '# Secret\nconfig_encryption_secret: "top-secret',
  });
  assert.equal(digits(policy), '3');
  for (const pattern of [
    /0\.yaml.*typographic/,
    /Slot 1 .*not an http/,
    /2\.yml.*\.yaml/,
    /4\.yaml.*id and/,
    /secret\.yaml.*line 2/,
  ]) {
    assert.match(messages(policy), pattern);
  }
  assert.doesNotMatch(messages(policy), /top-secret/);
});
