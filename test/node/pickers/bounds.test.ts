import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPickerText } from '../../../src/manifest/picker-rules.js';

for (const [kind, text, format, Min, Max, flag] of [
  ['Date', '03/04/26', 'dd/MM/yy', '1940-01-01', '', undefined],
  ['Date', '03/04/26', 'dd/MM/yy', '', '2060-01-01', undefined],
  ['Date', '03/04/45', 'dd/MM/yy', '1940-01-01', '2008-12-31', undefined],
  ['Date', '03/04/26', 'dd/MM/yy', '1940-01-01', '2008-12-31', 'rangeOverflow'],
  ['Date', '3 Jan', 'd MMM', '2020-12-01', '2021-01-31', undefined],
  ['Date', '3 Jan', 'd MMM', '2090-12-01', '', undefined],
  ['Date', '3 Jun', 'd MMM', '2020-12-01', '2021-01-31', 'rangeOverflow'],
  ['Date', 'April 2026', 'MMMM yyyy', '2026-04-15', '', undefined],
  ['Date', 'March 2026', 'MMMM yyyy', '2026-04-15', '', 'rangeUnderflow'],
  ['Date', '2027-04-03', 'yyyy-MM-dd', '2026-01-01', '2026-12-31', 'rangeOverflow'],
  ['Range', '2026-04-03 - 2026-05-01', 'yyyy-MM-dd', '2026-04-01', '2026-04-30', 'rangeOverflow'],
  ['Time', '09:00', 'hh:mm', '', '17:00', undefined],
  ['Time', '02:00', 'hh:mm', '08:00', '17:00', undefined],
  ['Range', '2026-12-28 - 2026-01-03', 'yyyy-MM-dd', '', '', 'rangeUnderflow'],
  ['Range', '2026-12-28 - 2026-12-28', 'yyyy-MM-dd', '', '', undefined],
  ['Range', '28.12.26 - 03.01.26', 'dd.MM.yy', '', '', 'rangeUnderflow'],
  ['Range', '31.12.49 - 01.01.50', 'dd.MM.yy', '', '', undefined],
  ['Range', '05/2026 - 03/2026', 'MM/yyyy', '', '', 'rangeUnderflow'],
  ['Range', 'Dec 30 - Jan 2', 'MMM d', '', '', undefined],
  ['Time', '06:00', 'hh:mm', '08:00', '17:00', 'rangeUnderflow'],
  ['Time', '02:00 AM', 'hh:mm tt', '08:00', '17:00', 'rangeUnderflow'],
  ['Time', '11:00 PM', 'hh:mm tt', '08:00', '17:00', 'rangeOverflow'],
] as const)
  test(`${text} as ${format}, from "${Min}" to "${Max}", gives ${flag ?? 'no fault'}`, () =>
    assert.equal(checkPickerText(kind, text, format, { Min, Max })?.flag, flag));
