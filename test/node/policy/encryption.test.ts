import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createSecret, decryptValue, encryptValue } from '../../../src/node.js';

const vectors = readFileSync(new URL('vectors/enc-v1.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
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

test('other faults have their own errors', async () => {
  await assert.rejects(decryptValue(encrypted.replace('v1', 'v2'), secret), /ENC:v2: is not supported.*ENC:v1:/);
  await assert.rejects(decryptValue('sk-plain', secret), refusal('not-encrypted'));
  await assert.rejects(decryptValue(encrypted.slice(0, -8), secret), refusal('damaged-value'));
  await assert.rejects(decryptValue(`${encrypted}...`, secret), refusal('damaged-value'));
  await assert.rejects(decryptValue(encrypted, 'c2hvcnQ='), refusal('invalid-secret'));
});
