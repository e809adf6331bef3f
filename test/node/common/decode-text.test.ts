import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeText } from '../../../src/common/decode-text.js';

const TEXT = 'Größe „groß“ – 5 €\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

for (const [name, bytes] of Object.entries({
  'UTF-8': Buffer.from(TEXT),
  'UTF-8 with a mark': Buffer.from(`\uFEFF${TEXT}`),
  'UTF-16 LE with a mark': utf16(`\uFEFF${TEXT}`),
  'UTF-16 BE with a mark': utf16(`\uFEFF${TEXT}`).swap16(),
  'UTF-16 LE': utf16(TEXT),
  'UTF-16 BE': utf16(TEXT).swap16(),
  'Windows-1252': Buffer.from('Gr\xF6\xDFe \x84gro\xDF\x93 \x96 5 \x80\r\n', 'latin1'),
}))
  test(`reads ${name}`, () => assert.equal(decodeText(bytes), TEXT));

test('one bad byte does not garble a file that is marked as UTF-8', () => {
  assert.equal(decodeText(Buffer.concat([Buffer.from('\uFEFFö'), Buffer.from([0xff])])), 'ö\uFFFD');
});

test('nor one that is mostly UTF-8', () => {
  assert.equal(decodeText(Buffer.concat([Buffer.from('Größe'), Buffer.from([0xff])])), 'Größe\uFFFD');
  assert.equal(decodeText(Buffer.from('lost: \uFFFD')), 'lost: \uFFFD');
});

test('an empty file is empty text', () => assert.equal(decodeText(new Uint8Array()), ''));
