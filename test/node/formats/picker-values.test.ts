import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { formatDate, isDateFormat } from '../../../src/formats/date-format.js';
import { normalizeDate, normalizeDateRange, normalizeTime } from '../../../src/formats/picker-values.js';

const CASES = new Map([
  [
    normalizeDate,
    [
      ['2026-03-29', 'dd.MM.yyyy', '29.03.2026'],
      [' 1.2.2028 ', 'dddd, d MMMM yyyy', 'Tuesday, 1 February 2028'],
      ['3/5/2026', 'yyyy-MM-dd', '2026-03-05'],
      ['3/5/2026', 'dd/MM/yyyy', '03/05/2026'],
      ['mar 5,2026', 'MMMM d, yyyy', 'March 5, 2026'],
      ['2026-03-05', 'Q', '2026-03-05'],
      ['February 29', 'M', 'February 29'],
      [' \t', 'd', ''],
      ['2026-02-30', 'yyyy-MM-dd', undefined],
      ['29.02.2100', 'yyyy-MM-dd', undefined],
      ['1.2.20', 'dd.MM.yyyy', undefined],
      ['2026111', 'yyyyMMdd', undefined],
      ['1112026', 'd M yyyy', undefined],
      ['0000-01-01', 'yyyy-MM-dd', undefined],
      ['Monday, 01 February 2028', 'D', undefined],
    ],
  ],
  [
    normalizeTime,
    [
      ['00:05', 'hh:mm tt', '12:05 AM'],
      ['2:30pm', 'HH:mm', '14:30'],
      ['12:00 am', 'HH:mm', '00:00'],
      ['9:5:7', 'T', '09:05:07'],
      ['9.30 uhr', "HH.mm 'Uhr'", '09.30 Uhr'],
      ['24:00', 'HH:mm', undefined],
      ['13:00 PM', 'HH:mm', undefined],
    ],
  ],
  [
    normalizeDateRange,
    [
      ['1.6.2026 – 2026-06-07', 'yyyy-MM-dd', '2026-06-01 - 2026-06-07'],
      ['2026-06-07 - 2026-06-01', 'yyyy-MM-dd', '2026-06-07 - 2026-06-01'],
      ['2026-12-30 - 2027-01-02', 'MMM - d', 'Dec - 30 - Jan - 2'],
      ['2026-06-01', 'yyyy-MM-dd', undefined],
      ['2026-06-01 - ', 'yyyy-MM-dd', undefined],
    ],
  ],
]);

test('reads the picker’s own format and the common ones', () => {
  for (const [normalize, cases] of CASES)
    for (const [text, format, expected] of cases)
      assert.equal(normalize(text, format), expected, `${text} as ${format}`);
});

test('tries the earlier format first', () => {
  assert.equal(normalizeDate('03/05/2026', 'MM/dd/yyyy', 'dd/MM/yyyy'), '05/03/2026');
  assert.equal(normalizeDate('1.1.49', 'yyyy', 'd.M.yy'), '2049');
  assert.equal(normalizeDate('1.1.50', 'yyyy', 'd.M.yy'), '1950');
  assert.equal(normalizeDateRange('1 Mar 26 - 2 Mar 26', 'd', 'd MMM yy'), '03/01/2026 - 03/02/2026');
  assert.equal(normalizeTime('14h30', 'h:mm tt', 'HH\\hmm'), '2:30 PM');
});

test('gives up on text and formats that are made to be slow', () => {
  assert.equal(normalizeTime(`${'0'.repeat(300)}x`, 'Hm'.repeat(100)), undefined);
  assert.equal(normalizeDateRange(' - '.repeat(1e6), 'd'), undefined);
});

const parts = fc
  .date({ min: new Date('0001-01-01T00:00Z'), max: new Date('9999-12-31T00:00Z'), noInvalidDate: true })
  .map((date) => {
    const [year, month, day, hour, minute, second, millisecond] = date.toISOString().split(/\D/).map(Number);
    return { year, month, day, hour, minute, second, millisecond };
  });
const PIECES =
  "d dd ddd dddd M MM MMM MMMM y yy yyy yyyy yyyyy H HH h hh m mm s t tt f fff FFF .FF g K zzz . - / 'of' 1 年";
const formats = fc
  .array(fc.constantFrom(...PIECES.split(' '), ' ', ' - '), { minLength: 1, maxLength: 7 })
  .map((pieces) => pieces.join(''))
  .filter(isDateFormat);
const SETTINGS = { seed: 20260305, numRuns: 3000 };

test('normalising twice changes nothing, in any format', () => {
  const property = fc.property(parts, parts, formats, (first, second, format) => {
    const iso = (date) => formatDate(date, 'yyyy-MM-dd');
    for (const [normalize, text] of [
      [normalizeDate, iso(first)],
      [normalizeDate, formatDate(first, format)],
      [normalizeTime, formatDate(first, 'T')],
      [normalizeDateRange, `${iso(first)} - ${iso(second)}`],
    ] as const) {
      const once = normalize(text, format);
      assert.equal(typeof once, 'string', text);
      assert.equal(normalize(once, format), once);
    }
  });
  fc.assert(property, SETTINGS);
});

test('a date survives the way through any complete format', () => {
  const complete = fc.constantFrom('d', 'D', 'o', 'r', 'yyyyMMdd', 'd - M - yyyy', 'yyyy年M月d日', 'MMM d, yyyy');
  const property = fc.property(parts, complete, (date, format) => {
    const iso = formatDate(date, 'yyyy-MM-dd');
    assert.equal(normalizeDate(normalizeDate(iso, format), 'yyyy-MM-dd', format), iso);
  });
  fc.assert(property, SETTINGS);
});
