import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { formatDate, isDateFormat } from '../../../src/formats/date-format.js';

// The output of DateTime.ToString(format, InvariantCulture) on Mono 6.8; null marks an invalid format.
const vectors = readFileSync(new URL('vectors/dotnet-dates.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

function partsOf(local) {
  const [year, month, day, hour, minute, second, millisecond] = local.split(/\D/).map(Number);
  return { year, month, day, hour, minute, second, millisecond };
}
const noon = partsOf('2026-03-05T12:00:00.000');

test('formats as .NET does', () => {
  assert.equal(vectors.length, 180);
  for (const { local, format, text } of vectors) {
    assert.equal(isDateFormat(format), text !== null, format);
    if (text === null) assert.throws(() => formatDate(partsOf(local), format), /not a valid date format/);
    else assert.equal(formatDate(partsOf(local), format), text, format);
  }
});

test('refuses unfinished escapes, long fractions and blank formats', () => {
  for (const format of ['yyyy\\', 'yyyy%', '%%d', 'ffffffff', '"open', '', '  ', 'd'.repeat(201)])
    assert.equal(isDateFormat(format), false, format);
});

test('writes quoted text, the era and the offset', () => {
  assert.equal(formatDate(noon, "'o\\'clock' gg"), "o'clock A.D.");
  assert.equal(formatDate({ ...noon, offset: -210 }, 'z zz zzz K'), '-3 -03 -03:30 -03:30');
  assert.equal(formatDate(noon, 'zzzK'), '+00:00');
  assert.equal(formatDate(noon, ''), '03/05/2026 12:00:00');
});
