import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatMessage } from '../../../src/formats/message-format.js';
import de from '../../../src/translations/de.js';
import en from '../../../src/translations/en.js';
import { ON_DEMAND } from '../../../src/translations/generated/on-demand.js';

const placeholders = (text) => [...new Set(text.match(/(?<=\{)\w+(?=\}|, plural)/g))].sort();

for (const [language, load] of [['de', async () => ({ default: de })], ...ON_DEMAND])
  test(`${language} has every word, with the placeholders of the English one`, async () => {
    const { default: words } = await load();
    assert.deepEqual(Object.keys(words).sort(), Object.keys(en).sort());
    for (const [id, text] of Object.entries(words)) {
      const names = placeholders(en[id]);
      assert.ok(text.trim(), id);
      assert.deepEqual(placeholders(text), names, id);
      for (const count of [0, 1, 2, 5, 22, 101]) {
        const parameters = Object.fromEntries(names.map((name) => [name, count]));
        assert.doesNotMatch(formatMessage(text, language, parameters), /[{}]/, id);
      }
    }
  });

test('plurals and numbers follow the language', () => {
  const files = '{n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}';
  const texts = [1, 3, 5, 22, 12_000, 1.5].map((n) => formatMessage(files, 'pl', { n }));
  assert.deepEqual(texts, ['1 plik', '3 pliki', '5 plików', '22 pliki', '12\u00a0000 plików', '1,5 pliku']);
});

test('a parameter stays text', () => {
  assert.equal(formatMessage('{a} {b} {c}', 'en', { a: '{b}', b: '$& #' }), '{b} $& # {c}');
});

test('Arabic keeps dates and formats running from the left, or 2026-12-31 would show as 31-12-2026', async () => {
  const { default: words } = await ON_DEMAND.get('ar')!();
  for (const [id, text] of Object.entries(words))
    if (/^(picker\.invalid|field\.(earliest|latest))/.test(id))
      assert.doesNotMatch(text.replace(/\u2066.*?\u2069/g, ''), /\{/, id);
});
