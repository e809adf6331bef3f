import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createSecret, decryptValue, encryptValue } from '../../../src/node.js';
import { encryptAs, FORMATS } from '../../../src/node/policy/encryption.js';

const vectors = ['v1', 'v2']
  .flatMap((format) =>
    readFileSync(new URL(`vectors/enc-${format}.jsonl`, import.meta.url), 'utf8')
      .trim()
      .split('\n'),
  )
  .map((line) => JSON.parse(line));
const [{ secret, encrypted }] = vectors;
const refusal = (code) => (error) => error.diagnostic.code === code && !error.message.includes(secret);

test('the vectors decrypt', async () => {
  for (const vector of vectors) assert.equal(await decryptValue(vector.encrypted, vector.secret), vector.plain);
});

test('what is encrypted comes back, and never looks the same twice', async () => {
  const own = createSecret();
  for (const plain of ['', 'k', 'exactly-16-bytes', 'Schlüssel-🔑'.repeat(20)]) {
    const value = await encryptValue(plain, own);
    assert.equal(await decryptValue(` ${value}\r\n`, `${own}\n`), plain);
    assert.notEqual(await encryptValue(plain, own), value);
  }
});

test('a wrong secret is named, also one that passes the padding check', async () => {
  for (const wrong of [vectors[1].secret, 'AAACzQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=']) {
    await assert.rejects(decryptValue(encrypted, wrong), refusal('wrong-secret'));
  }
});

test('version 2 comes back, and refuses a wrong secret and each changed byte', async () => {
  assert.equal(await decryptValue(await encryptAs(FORMATS.v2, '', secret), secret), '');
  const value = await encryptAs(FORMATS.v2, 'Schlüssel', secret);
  assert.deepEqual([value.slice(0, 7), await decryptValue(value, secret)], ['ENC:v2:', 'Schlüssel']);
  await assert.rejects(decryptValue(value, createSecret()), refusal('wrong-secret'));
  await assert.rejects(decryptValue(value.slice(0, 47), secret), refusal('damaged-value'));
  const bytes = Buffer.from(value.slice(7), 'base64');
  for (const at of bytes.keys()) {
    const changed = Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);
    await assert.rejects(decryptValue(`ENC:v2:${changed.toString('base64')}`, secret), refusal('wrong-secret'));
  }
});

test('other faults have their own errors', async () => {
  await assert.rejects(
    decryptValue(encrypted.replace('v1', 'v3'), secret),
    /ENC:v3: is not supported.*ENC:v1: or ENC:v2:/,
  );
  await assert.rejects(decryptValue('sk-plain', secret), refusal('not-encrypted'));
  await assert.rejects(decryptValue(encrypted.slice(0, -8), secret), refusal('damaged-value'));
  await assert.rejects(decryptValue(`${encrypted}...`, secret), refusal('damaged-value'));
  await assert.rejects(decryptValue(encrypted, 'c2hvcnQ='), refusal('invalid-secret'));
});
