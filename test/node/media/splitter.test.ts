import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Splitter } from '../../../src/media/speech/splitter.js';

/** Takes stretches of `[seconds, amplitude]`, and gives each part's start and length in seconds. */
function split(...stretches) {
  const splitter = new Splitter();
  for (const [seconds, amplitude] of stretches) {
    const samples = new Int16Array(seconds * 16_000);
    for (let at = 0; at < samples.length; at += 2) samples[at] = amplitude;
    splitter.add(samples);
  }
  return splitter.finish().map(({ start, wav }) => [start, (wav.size - 44) / 32_000]);
}

test('ten minutes are one part, and more is cut in the quietest pause without losing a sample', () => {
  assert.deepEqual(split([600, 9000]), [[0, 600]]);
  assert.deepEqual(split([550, 9000], [0.5, 100], [20, 9000], [0.5, 900], [30.125, 9000]), [
    [0, 550.25],
    [550.25, 50.875],
  ]);
});

test('long silence is shortened, and faint sound is not', () => {
  assert.deepEqual(split([1, 9000], [700, 0], [1, 9000]), [[0, 4]]);
  assert.deepEqual(split([1, 9000], [30, 80], [1, 9000]), [[0, 32]]);
});

test('silence with a click gives no part', () => {
  assert.deepEqual(split([1, 0], [0.05, 9000], [1, 0]), []);
});
