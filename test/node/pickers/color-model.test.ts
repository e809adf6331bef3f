import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readColor } from '../../../src/formats/color-value.js';
import { toHsva, writeColor } from '../../../src/elements/color-picker/color-model.js';

const convert = (text, notation, previous?) => writeColor(toHsva(readColor(text), previous), notation);

test('writes each notation', () => {
  assert.equal(convert('#fa0', 'hex'), '#FFAA00');
  assert.equal(convert('#fa0', 'rgb'), 'rgb(255, 170, 0)');
  assert.equal(convert('#ffaa0080', 'hsl'), 'hsla(40, 100%, 50%, 0.5)');
  assert.equal(convert('hsl(210, 50%, 40%)', 'hex'), '#336699');
  assert.equal(convert('#fff', 'hsl'), 'hsl(0, 0%, 100%)');
});

test('grey keeps the hue that it had', () => {
  assert.equal(convert('#000', 'hsl', { hue: 200, saturation: 1 }), 'hsl(200, 0%, 0%)');
});

test('no hex colour changes on its way through the model', () => {
  const property = fc.property(fc.nat(0xffffff), fc.nat(0xfe), (rgb, alpha) => {
    const text = `#${(rgb * 256 + alpha).toString(16).padStart(8, '0')}`.toUpperCase();
    assert.equal(convert(text, 'hex'), text);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
