import assert from 'node:assert/strict';
import { test } from 'node:test';
import { normalizeColor, readColor } from '../../../src/formats/color-value.js';

test('keeps a colour as it was written', () => {
  const colors = [
    '#FFAA00',
    '#fa0',
    '#fa08',
    '#ffaa0080',
    'rgb(1,2,3)',
    'RGBA(1, 2, 3, .5)',
    'hsl(-20deg 50% 50% / 10%)',
  ];
  for (const color of colors) assert.equal(normalizeColor(` ${color}\n`), color);
  assert.equal(normalizeColor('  '), '');
});

test('refuses all else', () => {
  const texts = ['Pick one', 'red', 'FFAA00', '#ffaa0', 'rgb(256,0,0)', 'rgb(10,20)', 'rgb(1,2,3,4)', 'rgb(1,,2,3)'];
  for (const text of [...texts, 'hsl(1%,2%,3%)', 'rgb(1,2,3);x:url(y)', 'rgb(1,2,3,1,1)'])
    assert.equal(normalizeColor(text), undefined, text);
});

test('reads the channels', () => {
  assert.deepEqual(readColor('#f003'), { notation: 'hex', channels: [255, 0, 0, 0.2] });
  assert.deepEqual(readColor('rgb(100% 0 20%)'), { notation: 'rgb', channels: [255, 0, 51, 1] });
  assert.deepEqual(readColor('hsla(-20, 50%, 25%, 0.5)'), { notation: 'hsl', channels: [340, 50, 25, 0.5] });
});
