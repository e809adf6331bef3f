import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { formatNumber, parseNumber } from '../../../src/formats/number-text.js';

const LOCALES = (
  'en en-IN en-ZA de de-AT de-CH fr fr-CH es es-MX it pt pt-PT nl pl cs sv tr uk ar ar-EG ar-MA fa he ja ko zh hi bn mr ' +
  'my ne th-u-nu-thai fi'
).split(' ');

const READ = {
  en: { '1,234.5': '1234.5', '1,234': '1234', '1.234': '1.234', '.5': '0.5', '5.': '5', '+007': '7', '-0.0': '0.0' },
  de: { '1.234,5': '1234.5', '1.234': '1234', '1,234': '1.234', ' 12,50 ': '12.50', '−3': '-3', '1 000': '1000' },
  fr: { '1 234,5': '1234.5', '1.5': '1.5', '1.234,5': '1234.5', '1.234.567': '1234567' },
  'de-CH': { "1'234.50": '1234.50', '1’234,5': '1234.5' },
  'en-IN': { '12,34,567.8': '1234567.8' },
  ja: { '－１，２３４．５': '-1234.5' },
  ar: { '١٬٢٣٤٫٥': '1234.5' },
};

const REFUSED = {
  en: [
    '1,5',
    '1,23',
    '0,123',
    '1234,567',
    '1.234,5',
    '1.2.3',
    '1e5',
    '0x10',
    '5%',
    '$5',
    '-',
    '.',
    '',
    '1 5',
    '2²',
    '5-',
  ],
  de: ['1.5', '1.50', '0.123', '1,234.5', '1.234 567', '24.12.2026', '1,2,3', '--1', '1.', 'Infinity'],
  fr: ['1.234', '12 34', '1,234.5'],
  'de-CH': ['1,234'],
  'ar-EG': ['1.234', '1,234'],
};

test('reads a number as people write it in their language', () => {
  for (const [locale, cases] of Object.entries(READ))
    for (const [typed, value] of Object.entries(cases)) assert.equal(parseNumber(typed, locale), value, typed);
});

test('refuses what is no number, or could be two', () => {
  for (const [locale, texts] of Object.entries(REFUSED))
    for (const typed of texts) assert.equal(parseNumber(typed, locale), undefined, `${locale}: ${typed}`);
});

test('shows every digit, and a year without a separator', () => {
  const shown = ['2026', '-0.50', '12345678901234567890.123', 'many'].map((value) => formatNumber(value, 'de'));
  assert.deepEqual(shown, ['2026', '-0,50', '12.345.678.901.234.567.890,123', 'many']);
});

test('reads back what it shows, and what Intl writes', () => {
  const values = fc.stringMatching(/^-?[1-9]\d{0,9}(\.\d{0,3}[1-9])?$/);
  const readsBack = (locale, value) => {
    assert.equal(parseNumber(formatNumber(value, locale), locale), value);
    assert.equal(parseNumber(Number(value).toLocaleString(locale, { maximumFractionDigits: 4 }), locale), value);
  };
  fc.assert(fc.property(fc.constantFrom(...LOCALES), values, readsBack), { seed: 1, numRuns: 2000 });
});
