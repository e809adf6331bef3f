import assert from 'node:assert/strict';
import { test } from 'node:test';
import { unzipSync } from 'fflate';
import { formatNumber } from '../../../src/readers/office/sheet/cell-format.js';
import { compoundFile, f64, u16, u32, utf16 } from '../../support/compound-file.js';
import { biff, xls, XLSB_PARTS, XML_SPREADSHEET } from '../../support/office-samples.js';
import { fixture, read, textOf } from '../../support/read-file.js';
import { zip } from '../../support/zip.js';

const MEANING = `## Teams

| Team | What | Value | Cost (hidden column) |
| --- | --- | --- | --- |
| Sales | Result | -1,234.50 | 1.01 |
| Sales | Overtime | -25:10 |  |
|  | Plan | Due by 2026-03 |  |
| Old (hidden row) | Meeting | Wednesday |  |
| 10<sup>3</sup> | ✓ | ~~90~~ |  |`;

for (const name of ['meaning.xlsx', 'meaning.ods', 'meaning.xls'])
  test(`${name} says what its cells mean`, async () =>
    assert.deepEqual(await read(fixture(name)), { text: MEANING, notices: [] }));

const TEAMS = `## Teams

| Sales | -1,234.50 | 10<sup>3</sup> |
| --- | --- | --- |
| Sales | 2026-03-04 | Grüße |
| TRUE (hidden row) | #DIV/0! |  |`;

for (const [name, content] of Object.entries({ XLSB: zip(XLSB_PARTS), 'XML Spreadsheet 2003': XML_SPREADSHEET }))
  test(`${name} says what its cells mean`, async () =>
    assert.deepEqual(await read(content), { text: TEAMS, notices: [] }));

test('numbers agree with LibreOffice, but for the stated differences', () => {
  const [[, ...values], ...rows] = String(fixture('number-formats.tsv'))
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split('\t'));
  const differences = rows.flatMap(([format, ...shown]) =>
    values.flatMap((value, index) => {
      const [ours, theirs] = [formatNumber(value, format, false), shown[index]];
      const agrees =
        ours === theirs ||
        // The sheet shows nothing, or has no room.
        /^(#FMT)?$/.test(theirs) ||
        // The sheet shows the sign by colour, or not at all.
        (value < 0 && ours === `-${theirs}` && !/^[-(]/.test(theirs)) ||
        (format === '#.##' && ours === `${theirs}.`);
      return agrees ? [] : `${value} as ${format}: ${ours}, not ${theirs}`;
    }),
  );
  assert.ok(rows.length > 70 && values.length === 40);
  // LibreOffice multiplies by 100 in binary, and so rounds some exact halves of a percentage down.
  assert.deepEqual(differences, [
    '1.005 as 0%: 101%, not 100%',
    '-1.005 as 0%: -101%, not -100%',
    '0.285 as 0%: 29%, not 28%',
    '-6.0295 as 0.0%: -603.0%, not -602.9%',
    '4.3405 as 0.0%: 434.1%, not 434.0%',
    '0 as ##0.0E+0: 000.0E+0, not 0.0E+0',
    '-6.0295 as 0.0%;[Red]0.0%: -603.0%, not 602.9%',
    '4.3405 as 0.0%;[Red]0.0%: 434.1%, not 434.0%',
  ]);
});

for (const [format, value, text, from1904 = false] of [
  ['#,##0.00;[Red]#,##0.00', -0.001, '0.00'],
  ['"Q1-"0;[Red]"Q1-"0', -5, '-Q1-5'],
  ['0.00;0.00-', -5, '5.00-'],
  ['"As of "mmmm\\ dd\\,\\ yyyy', 46_085, 'As of 2026-03-04'],
  ['yyyy"年"m"月"d"日"', 46_085, '2026-03-04'],
  ['[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy', 46_085, '2026-03-04'],
  ['d.m.yy h:mm "Uhr"', 46_085.75, '2026-03-04 18:00 Uhr'],
  ['"FY"yy', 46_085, 'FY26'],
  ['mmmm', 44_623, 'March', true],
  ['h:mm AM/PM', 0.75, '18:00'],
  ['h:mm', -0.0625, '-01:30', true],
  ['mm:ss.0', 0.001, '01:26.4'],
])
  test(`${value} as ${format} is ${text}`, () => assert.equal(formatNumber(String(value), format, from1904), text));

test('a shared string of XLS may change its width where its record is continued', async () => {
  const strings = [biff(0xfc, u32(2, 2), u16(6), '\0Gr'), biff(0x3c, '\x01', utf16('üße!'), u16(2), '\0ok')];
  const cells = [0, 1].map((column) => biff(0xfd, u16(0, column, 0), u32(column)));
  assert.match(await textOf(xls(strings, cells)), /\| Grüße! \| ok \|/);
});

test('a formula of XLS that was never calculated is marked, and one that gives an empty text is not', async () => {
  const formula = (column, code) =>
    biff(0x06, u16(0, column, 0), u16(3, 0, 0, 0xffff), u16(0, 0, 0, code.length), code);
  const cells = [formula(0, '\x1e\x05\0'), formula(1, '\x17\0\0'), biff(0x203, u16(0, 2, 0), f64(7))];
  const { text, notices } = await read(xls([], cells));
  assert.match(text, /\n\| \[formula without a stored result\] \| 7 \|\n/);
  assert.deepEqual(notices, [{ code: 'formulas', detail: '1' }]);
});

test('the bare sheet that scripts export as XLS is read', async () => {
  const records = [
    biff(0x809, u16(0, 0x10, 0, 0)),
    biff(0x204, u16(0, 0, 0, 5), 'Paper'),
    biff(0x203, u16(0, 1, 0), f64(40)),
  ];
  assert.match(await textOf(Buffer.concat([...records, biff(0x0a)])), /\| Paper \| 40 \|/);
});

test('a cell whose shared string is missing is marked, with a notice', async () => {
  const { text, notices } = await read(
    zip({ ...unzipSync(fixture('meaning.xlsx')), 'xl/sharedStrings.xml': '<sst/>' }),
  );
  assert.match(text, /\| \[damaged\] \| -1,234\.50 \|/);
  assert.deepEqual(notices, [{ code: 'parts-damaged', detail: 'xl/sharedStrings.xml' }]);
});

test('a long text in many cells is refused', async () => {
  const strings = biff(0xfc, u32(1, 1), u16(30_000), `\0${'a'.repeat(30_000)}`);
  const cells = Array.from({ length: 4000 }, (_, row) => biff(0xfd, u16(row, 0, 0), u32(0)));
  await assert.rejects(read(xls([strings], cells)), { code: 'too-large' });
});

for (const [what, content, failure] of [
  ['an encrypted XLSX', compoundFile({ EncryptedPackage: u32(0) }), { code: 'password' }],
  ['an encrypted XLS', xls([biff(0x2f, u16(1))], []), { code: 'password' }],
  ['Excel 4', biff(0x409, u16(0, 0x10, 0)), { code: 'old-office', detail: '.xls' }],
  ['PowerPoint 97', compoundFile({ 'PowerPoint Document': u32(0) }), { code: 'old-office', detail: '.ppt' }],
])
  test(`${what} is refused with its cause`, () => assert.rejects(read(content), failure));

test('an export that escapes its cells as HTML gives the letters', async () => {
  const text = await textOf(XML_SPREADSHEET.replace('Grüße', 'Gr&uuml;&szlig;e &Omega;&sigmaf; 5&euro; &amp;uuml;'));
  assert.ok(text.includes('| Grüße Ως 5€ \\&uuml; |'), text);
});
