import assert from 'node:assert/strict';
import { test } from 'node:test';
import { estimateTokens } from '../../../src/common/estimate-tokens.js';

// The counts are those of the tokenizer o200k_base.
for (const [kind, text, tokens] of [
  [
    'English',
    'The committee has heard the reports of all departments, and agrees that the canteen should open at noon.\n',
    21,
  ],
  [
    'German',
    'Der Ausschuss hat die Berichte aller Abteilungen gehört und stimmt zu, dass die Kantine um zwölf Uhr öffnet.\n',
    25,
  ],
  ['Chinese', '各位同事，这是上个季度的工作报告，请大家在本周五之前看完并提出意见。\n', 24],
  ['figures', '| 2026-03-04 | 1,234.50 | 17 | -0.25 |\n', 24],
])
  test(`the estimate for ${kind} is within 30%, for a line and for a book`, () => {
    for (const times of [1, 5000]) {
      const ratio = estimateTokens(text.repeat(times)) / (tokens * times);
      assert.ok(ratio > 0.7 && ratio < 1.3, `${ratio}`);
    }
  });
