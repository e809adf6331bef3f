import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { patchedCally } from '../../../scripts/build/patched-cally.mjs';
import { privateMaterial } from '../../../scripts/build/private-material.mjs';

const MATERIAL = 'node_modules/@material/web';
const SLIDER_STYLES = 'slider/internal/slider-styles.cssresult.js';
const read = (file) => readFileSync(`${MATERIAL}/${file}`, 'utf8');
const transform = (file, code) => privateMaterial().transform(code, `/project/${MATERIAL}/${file}`).code;

test("Material's styles take our colours, corners, font and rem", () => {
  const styles = transform(SLIDER_STYLES, read(SLIDER_STYLES));
  for (const ours of ["${color('primary')}", "${corner('full')}", '${rem(0.75)}'])
    assert.ok(styles.includes(ours), ours);
  assert.doesNotMatch(styles, /Roboto|--md-sys-color/);
});

for (const [what, from, to, reason] of [
  ['tags', /md-/g, 'm3-', /second definition/],
  ['decorator', /customElement\(/g, 'define(', /second copy/],
  ['styleMap', /style-map/g, 'styles', /unsafe-inline/],
  ['colours', /-sys-color-/g, '-color-', /colour scheme/],
  ['corners', /-sys-shape-/g, '-shape-', /Corners/],
  ['font', /Roboto/g, 'Google Sans', /page's font/],
  ['units', /rem\b/g, 'em', /root font/],
])
  test(`a Material with other ${what} stops the build, which says what the patch is for`, () => {
    assert.throws(() => privateMaterial({ read: (file) => read(file).replace(from, to) }), reason);
  });

test('so does one file of Material with a spelling that a patch misses', () => {
  for (const [file, code] of [
    ['new.js', 'customElements.define("md-new", New);'],
    ['new.js', 'import { styleMap } from "lit/directives/style-map.js";'],
    ['new.cssresult.js', 'css`a{color:var(--md-sys-color-primary, rgb(1 2 3))}`'],
    ['new.cssresult.js', 'css`a{font-family:Roboto}`'],
  ])
    assert.throws(() => transform(file, code), /new\..*still holds/, code);
});

test('cally gets tags of its own, or stops the build', () => {
  const cally = readFileSync('node_modules/cally/dist/cally.js', 'utf8');
  assert.ok(patchedCally(cally).includes('customElements.get("afcal-range") || customElements.define("afcal-range"'));
  assert.throws(() => patchedCally(cally.replaceAll('calendar-', 'cally-')), /nothing for a patch to change/);
  assert.throws(() => patchedCally(`${cally};query('calendar-month')`), /still holds "'calendar-month"/);
  assert.throws(() => patchedCally(`${cally};customElements.define(name, Type)`), /still holds/);
});
