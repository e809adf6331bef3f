import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { marked } from 'marked';
import { escapeInline, escapeLineStarts } from '../../../src/readers/markdown/escape.js';

test("a file's text never becomes a heading, a link, an image, HTML or emphasis", () => {
  const piece = fc.constantFrom(...'a #*_`~<>![]()\\=:/\n', '<b>', '](', '```', '    ', '&amp;');
  const property = fc.property(fc.string({ unit: piece, maxLength: 14 }), (text) => {
    const html = marked.parse(escapeLineStarts(escapeInline(`a ${text}`))) as string;
    // What was typed as a list may be read as one, and so may what is indented.
    assert.doesNotMatch(html, /<(h\d|a|img|b|em|strong|blockquote|hr)\b|(?<!<pre>)<code/, JSON.stringify(text));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('ordinary text needs no backslashes', () => {
  const text = 'snake_case, 3 * 4 < 13, C:\\Users\\a, [1], R&D, <a@example.org>, #5 and ____';
  assert.equal(escapeLineStarts(escapeInline(text)), text);
});
