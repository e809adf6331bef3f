import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readTypedDate, readTypedRange } from '../../../src/formats/typed-date.js';
import { readTypedTime } from '../../../src/formats/typed-time.js';

const ISO = 'yyyy-MM-dd';
const LOCALES =
  `en-US en-GB en-CA en-AU en-IN en-ZA de de-CH fr fr-CA es es-MX it pt pt-PT nl pl cs sv tr uk ar ar-EG ar-SY ar-MA
  ja ko zh zh-TW ru bg el he hi bn mr ne my ta th fa ur vi id fi da nb hu ro hr sr sk sl lt lv et ca sw`.split(/\s+/);
const moments = fc.date({ min: new Date('1950-01-01Z'), max: new Date('2049-12-31Z'), noInvalidDate: true });

function roundTrip(styles, check) {
  for (const locale of LOCALES)
    for (const style of styles) {
      const format = new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...style });
      for (const moment of fc.sample(moments, { seed: 14, numRuns: 20 }))
        check(format.format(moment), moment.toISOString(), locale);
    }
}

test('a date reads back as each locale writes it', () =>
  roundTrip([{}, { dateStyle: 'medium' }, { dateStyle: 'long' }], (text, iso, locale) =>
    assert.equal(readTypedDate(text, ISO, locale), iso.slice(0, 10), `${locale}: ${text}`),
  ));

test('a date with a short year or a weekday is read right or refused', () =>
  roundTrip([{ dateStyle: 'short' }, { dateStyle: 'full' }], (text, iso, locale) =>
    assert.equal(readTypedDate(text, ISO, locale) ?? iso.slice(0, 10), iso.slice(0, 10), `${locale}: ${text}`),
  ));

test('a time reads back as each locale writes it', () =>
  roundTrip([{ timeStyle: 'short' }, { timeStyle: 'short', hour12: true }], (text, iso, locale) =>
    assert.equal(readTypedTime(text, 'HH:mm', locale), iso.slice(11, 16), `${locale}: ${text}`),
  ));

for (const [locale, text, value, format = ISO] of [
  ['en-GB', '3/4/26', '2026-04-03'],
  ['en-GB', '04/25/2026', undefined],
  ['en-GB', 'Friday, 3rd of April 2026', '2026-04-03'],
  ['en-GB', 'Monday, 3 April 2026', undefined],
  ['en-GB', '03042026', '2026-04-03'],
  ['en-GB', '3/4/202', undefined],
  ['en-GB', '3/4', undefined],
  ['en-GB', '3/4/2026?', undefined],
  ['en-GB', '29/2/2026', undefined],
  ['en-US', '25/04/2026', undefined],
  ['en-US', '3.4.26', '2026-04-03'],
  ['en-US', 'Sept 3 26', '2026-09-03'],
  ['en-US', '20260403', '2026-04-03'],
  ['en-BR', '3/4/2026', '2026-04-03'],
  ['de', '3 marz 26', '2026-03-03'],
  ['de', '3 Ju 2026', undefined],
  ['de', '3/4/26', '03/04/2026', 'MM/dd/yyyy'],
  ['de', '3.4.26', '04/03/2026', 'MM/dd/yyyy'],
  ['de', 'März 2026', 'March 2026', 'MMMM yyyy'],
  ['de', 'März 2026', undefined],
  ['fr', '1er août 2026', '2026-08-01'],
  ['sv', '3/4/2026', '2026-04-03'],
  ['sv', '26-04-03', '2026-04-03'],
  ['sv', '13/04/26', undefined],
  ['ja', '２０２６年４月３日', '2026-04-03'],
  ['ja', '26/4/3', '2026-04-03'],
  ['ko', '26. 04. 03.', '2026-04-03'],
  ['ar', '٣/٤/٢٠٢٦', '2026-04-03'],
  ['th', '3/4/2569', undefined],
  ['fa', '۱۴۰۵/۱/۱۴', undefined],
  ['th', '03/04/2569', undefined, 'dd/MM/yyyy'],
  ['en-TH', '3/4/2569', undefined],
  ['ar-SA', '15/10/1447', undefined],
  ['ar-US', '1447-10-15', undefined],
  ['ar-SA', '3/4/1926', '1926-04-03'],
  ['en-GB', '12 Oct 1492', '1492-10-12'],
  ['en-ZA', '03/04/2026', '2026-04-03'],
  ['fr-CA', '03/04/2026', '2026-04-03'],
  ['fr-CA', '26-04-03', '2026-04-03'],
  ['en-CA', '03/04/26', undefined],
  ['ja', '3日4月2026年', '2026-04-03'],
  ['ja', '12月3日26年', '2026-12-03'],
  ['ko', '12월 3일 26년', '2026-12-03'],
  ['ja', '8年4月13日', undefined],
  ['ja', '8/4/13', undefined],
  ['en-US', 'May 10-12', undefined],
  ['en-US', '10/11-12', undefined],
  ['en-US', 'May-10-12', '2012-05-10'],
  ['en-US', '10-May-12', '2012-05-10'],
  ['de', '10.-12. Mai', undefined],
  ['it', 'mar 10/11', undefined],
  ['sv', '3/4-26', '2026-04-03'],
  ['en-US', '3/4/2026', undefined, 'dd.MM.yyyy'],
  ['en-US', '4/25/2026', '25.04.2026', 'dd.MM.yyyy'],
  ['en-GB', '3/4/2026', '03.04.2026', 'dd.MM.yyyy'],
  ['de', '3/4/26', '03/04/2026', 'd'],
  ['en-GB', '26/04/03', undefined, 'yy-MM-dd'],
])
  test(`${text} in ${locale} and ${format} is ${value ?? 'refused'}`, () =>
    assert.equal(readTypedDate(text, format, locale), value));

test('both ends of a range are read in the locale, and never swapped', () => {
  for (const text of ['03/04/2026 - 5 May 26', '3/4/26–5/5/26', '3.4.2026-5.5.2026', '3-4-26 - 5-5-26'])
    assert.equal(readTypedRange(text, ISO, 'en-GB'), '2026-04-03 - 2026-05-05', text);
  assert.equal(readTypedRange('5/5/26–3/4/26', ISO, 'en-GB'), '2026-05-05 - 2026-04-03');
  assert.equal(readTypedRange('03/04/2026 - 04/25/2026', ISO, 'en-GB'), undefined);
});

for (const [locale, text, value] of [
  ['en', '9', '09:00'],
  ['en', '930', '09:30'],
  ['en', '1230a', '00:30'],
  ['en', '9 p.m.', '21:00'],
  ['en', '13am', undefined],
  ['en', '9.5', undefined],
  ['en', '960', undefined],
  ['en', '9 or so', undefined],
  ['de', '9 Uhr abends', '21:00'],
  ['fr', '9h30', '09:30'],
  ['ja', '午後3時5分', '15:05'],
  ['ko', '오후 3시 30분', '15:30'],
  ['zh', '下午3点', '15:00'],
  ['fr', 'à 12h30', undefined],
  ['cs', '12 a 30', undefined],
  ['en', '9 - 11am', undefined],
  ['de', '9-12 Uhr', undefined],
  ['uk', '9-30', '09:30'],
  ['en', '5 minutes', undefined],
  ['ja', '午後12時30分', '12:30'],
  ['de', '12 Uhr nachts', '00:00'],
])
  test(`${text} in ${locale} is ${value ?? 'refused'}`, () =>
    assert.equal(readTypedTime(text, 'HH:mm', locale), value));
