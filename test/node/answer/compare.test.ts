import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compare } from '../../../src/answer/compare.js';

const marked = async (original, result) =>
  (await compare(original, result))
    .map((part) => (part.added === undefined ? part : `[${part.removed}|${part.added}]`))
    .join('');

const side = (parts, key) => parts.map((part) => part[key] ?? part).join('');

test('whole words and figures are marked, in any script', async () => {
  for (const [original, result, expected] of [
    ['It arive today', 'It arrives today.', 'It [arive|arrives] today[|.]'],
    ['Pay 1,200.50 now', 'Pay 1,300.50 now', 'Pay [1,200.50|1,300.50] now'],
    ['We dont know', "We don't know", "We [dont|don't] know"],
    ['a very old car', 'a brand new car', 'a [very old|brand new] car'],
    ['Это ошибко тут', 'Это ошибка тут', 'Это [ошибко|ошибка] тут'],
    ['ذهب الولد', 'ذهبت الولد', '[ذهب|ذهبت] الولد'],
    ['我明天在去', '我明天再去', '我明天[在|再]去'],
    ['Hi 👩‍💻 🇩🇪', 'Hi 👩‍🔬 🇩🇰', 'Hi [👩‍💻 🇩🇪|👩‍🔬 🇩🇰]'],
    ['two  spaces', 'two spaces', 'two[  | ]spaces'],
  ])
    assert.equal(await marked(original, result), expected);
});

test('both texts can be read back from their differences', async () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(' ', '\n', 'a', '.', '1'), fc.string({ unit: 'binary', maxLength: 1 })),
  });
  const property = fc.asyncProperty(text, text, async (original, result) => {
    const parts = await compare(original, result);
    assert.deepEqual([side(parts, 'removed'), side(parts, 'added')], [original, result]);
  });
  await fc.assert(property, { seed: 23, numRuns: 300 });
});

test('a long text with more changes than one pass takes is still compared word by word', async () => {
  const text = (word) =>
    Array.from({ length: 2000 }, (_, n) => `Line ${n} is ${word} and ${word}. So be ${n}.`).join('\n');
  const changes = (await compare(text('old'), text('new'))).filter((part) => typeof part !== 'string');
  assert.deepEqual(changes, Array(4000).fill({ removed: 'old', added: 'new' }));
});
