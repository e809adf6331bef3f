import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isUsable, textOf } from '../../../src/media/ocr/recognised-text.js';

/** Tesseract's result for one line. A word is its text and its confidence. */
function pageOf(...words) {
  const line = {
    baseline: { x0: 0, y0: 30, x1: 100 * words.length, y1: 30 },
    rowAttributes: { rowHeight: 30 },
    words: words.map(([text, confidence = 95], at) => ({
      text,
      confidence,
      bbox: { x0: 100 * at, y0: 0, x1: 100 * at + 90, y1: 30 },
    })),
  };
  return { blocks: [{ paragraphs: [{ lines: [line] }] }] };
}

test('a word in doubt is marked, and a figure sooner than a word', () => {
  assert.equal(textOf(pageOf(['Pay', 80], ['120', 80], ['euros', 40], ['7', 90])), 'Pay 120[?] euros[?] 7');
});

test('recognised text stays text', () => {
  assert.equal(textOf(pageOf(['#'], ['<b>'], ['[a](b)'])), '\\# \\<b> [a\\](b)');
});

test('Chinese gets no spaces between its words', () => {
  assert.equal(textOf(pageOf(['季度'], ['报告'], ['PDF'])), '季度报告 PDF');
});

test('noise is no usable text', () => {
  assert.equal(isUsable(pageOf(['a'], ['|'], ['ee'])), false);
  assert.equal(isUsable(pageOf(['Total'], ['wmnrv', 20], ['lilii', 30])), false);
  assert.equal(isUsable(pageOf(['Total'], ['sum', 20])), true);
});
