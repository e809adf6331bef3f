import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ReasoningFilter } from '../../../src/llm/reasoning.js';

/** The answer must be the same however the text is split. */
function assertAnswer(text, expected, prompt = '') {
  for (const size of [1, 2, 5, text.length]) {
    const filter = new ReasoningFilter(prompt);
    for (let at = 0; at < text.length; at += size) filter.add(text.slice(at, at + size));
    assert.equal(filter.finish(), expected, JSON.stringify({ text, size }));
  }
}

test('reasoning is left out', () => {
  for (const reasoning of [
    '<think>\nHm\n</think>\n\n',
    '\n<think></think>',
    '<think> Hm </think> ',
    '<think>The tag `</think>` ends this.</think>',
    'Hm, let me see\n</think>\n\n',
    'Try:\n```\nx\n```\n</think>\n',
    'So it is 391.</think>',
    'So it is 391</think>',
    'I will say "Yes."</think>',
    'It is **391**</think>\n\n',
    '</think>\n\n',
  ]) {
    assertAnswer(`${reasoning}Yes.\n</think>\nStill the answer`, 'Yes.\n</think>\nStill the answer');
  }
  assertAnswer('<think>\nNever closed', '');
  assertAnswer('<think>Hm</think>\n', '');
});

test('no part of an answer is left out', () => {
  for (const answer of [
    'Models end their reasoning with </think> and then answer.',
    'It ends with `</think>`.\nThen comes the answer.',
    'Write `Done.</think>Yes` there.',
    'The tag is "</think>"\nand no other.',
    'Like this\n```xml\n</think>\n```\nSee?',
    'Like this\n\n    </think>\n\nSee?',
    'The closing tag is:\n\n</think>\n\nUse it once.',
    'An example\n<think>\nHm\n</think>\nYes',
    'It ends with **</think>**\nThen comes the answer.',
    '模型用</think>结束思考。',
    'Split at a</think>b.',
    'The last line\n</think>',
    '<think> and </think> are tags.',
    '<think> is a tag.',
    '<',
    '[T',
    '<thinker>Kant</thinker>',
    '    indented code',
  ]) {
    assertAnswer(answer, answer);
  }
  assertAnswer('Eins.\n</think>\nZwei.', 'Eins.\n</think>\nZwei.', 'Translate: One.\n</think>\nTwo.');
});
