import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { decryptValue } from '../../../src/node.js';
import { backEnd, KEY, MESSAGES, PROVIDER, SECRET } from '../gateway/set-up.js';
import { folderWith, run, start } from './run-command.js';

const env = { MINDWORK_AI_STUDIO_ENTERPRISE_CONFIG_ENCRYPTION_SECRET: SECRET };
/** Leaves this device's own policy files out. */
const noPolicy = (t) => ['--policy-dir', folderWith(t)];

test('encrypt makes a secret, and with it a value from a key as shells pipe it', async (t) => {
  const secret = (await run(['encrypt', '--new-secret'])).stdout.trim();
  const policy = folderWith(t, { 'config_encryption_secret.yaml': `config_encryption_secret: "${secret}"` });
  for (const input of [`${KEY}\n`, Buffer.from(`\ufeff${KEY}\r\n`, 'utf16le')]) {
    const { stdout } = await run(['encrypt', '--policy-dir', policy], { input });
    assert.equal(await decryptValue(stdout, secret), KEY);
    assert.match(stdout, /^ENC:v1:/);
  }
  const { stdout } = await run(['encrypt', '--v2', '--policy-dir', policy], { input: KEY });
  assert.deepEqual([stdout.slice(0, 7), await decryptValue(stdout, secret)], ['ENC:v2:', KEY]);
});

test('encrypt names what is wrong, and never repeats the key', async (t) => {
  const cases = [
    [[], { input: KEY }, /no encryption secret/],
    [[], { env }, /no key/],
    [[], { env, input: `${KEY}\nmore` }, /one line/],
    [[], { env, input: 'ENC:v1:abcd' }, /encrypted already/],
    [[KEY], { env }, /takes only options/],
    [[`--key=${KEY}`], { env }, /no option --key/],
  ];
  for (const [args, options, message] of cases) {
    const { code, stdout, stderr } = await run(['encrypt', ...noPolicy(t), ...args], options);
    assert.deepEqual([code > 0, stdout, stderr.includes(KEY)], [true, '', false]);
    assert.match(stderr, message);
  }
});

test('serve answers through the configured provider, behind its authorize module', async (t) => {
  const { options, llm } = await backEnd(t);
  const hook = join(folderWith(t, { 'a.mjs': "export default (request) => request.headers.has('x-user');" }), 'a.mjs');
  const origin = 'https://portal.example.org';
  const args = ['serve', '--configs', options.configs, '--authorize', hook, '--origin', origin, ...noPolicy(t)];
  const { url, stop } = await start(t, args, { env });
  const ask = (headers) =>
    fetch(`${url}/v1/chat/completions`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', Origin: origin, ...headers },
      body: JSON.stringify({ model: PROVIDER, messages: MESSAGES, stream: true }),
    });
  assert.equal((await ask()).ok, false);
  assert.match(await (await ask({ 'x-user': 'a' })).text(), /there/);
  assert.deepEqual(
    llm.calls.map(({ headers }) => headers.authorization),
    [`Bearer ${KEY}`],
  );
  assert.equal((await stop()).code, 0);
});

test('serve refuses to start without a configuration, with a bad hook, or unprotected beyond loopback', async (t) => {
  const hook = join(folderWith(t, { 'a.mjs': 'export const allow = true;' }), 'a.mjs');
  const cases = [
    [[], /nothing to serve/],
    [['--authorize', hook], /default export must be a function/],
    [['--host', '0.0.0.0'], /Add --authorize <module>, or --allow-anonymous/],
  ];
  for (const [args, message] of cases) {
    const { code, stderr } = await run(['serve', '--port', '0', ...noPolicy(t), ...args]);
    assert.equal(code, 1);
    assert.match(stderr, message);
  }
});
