// Reads a 200-page PDF and a 50,000-row sheet in the built element, and checks that each is read to its end.
// Usage: npm run build:browser && node bench/readers.mjs [further files]
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { pdf, textAt } from '../test/support/pdf.mjs';
import { withReaderPage } from './harness/reader-page.mjs';

const [PAGES, ROWS, RUNS, LIMIT_SECONDS] = [200, 50_000, 3, 10];

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));
const zip = (parts) => zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));

function longPdf() {
  const sentence = 'The committee has met, has heard the reports of all departments and agrees with them.';
  const line = (page, number) => textAt(50, 800 - 15 * number, `${page}.${number} ${sentence}`);
  return pdf(times(PAGES, (page) => times(50, (number) => line(page, number)).join('')));
}

/** Eight columns: three of text, a date, two amounts and two plain numbers. */
function longXlsx() {
  const text = (index) => `t="s"><v>${index}`;
  const cells = (row) => [
    ...[row + 99, row % 100, (row * 7) % 100].map(text),
    `s="1"><v>${45_000 + (row % 900)}`,
    ...[row * 1.37, row / 3].map((amount) => `s="2"><v>${amount}`),
    ...[row % 50, row].map((number) => `s="0"><v>${number}`),
  ];
  const row = (number) => cells(number).map((cell, column) => `<c r="${'ABCDEFGH'[column]}${number}" ${cell}</v></c>`);
  const strings = [...times(100, (number) => `Department ${number}`), ...times(ROWS, (number) => `Order ${number}`)];
  return zip({
    'xl/workbook.xml': '<workbook xmlns:r="r"><sheets><sheet name="Orders" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="sheet.xml"/></Relationships>',
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="4"/></cellXfs></styleSheet>',
    'xl/sharedStrings.xml': `<sst>${strings.map((string) => `<si><t>${string}</t></si>`).join('')}</sst>`,
    'xl/sheet.xml': `<worksheet><sheetData>${times(ROWS, (number) => `<row r="${number}">${row(number).join('')}</row>`).join('')}</sheetData></worksheet>`,
  });
}

const CASES = [
  [`PDF, ${PAGES} pages`, longPdf(), `${PAGES}.50 The committee`],
  [`XLSX, ${ROWS} rows`, longXlsx(), `| Order ${ROWS} |`],
  ...process.argv.slice(2).map((path) => [basename(path), readFileSync(path), '']),
];

await withReaderPage(async (read) => {
  for (const [name, bytes, ending] of CASES) {
    const runs = [];
    while (runs.length < RUNS) runs.push(await read(name, bytes));
    if (!runs.every(({ text }) => text && text.slice(-200).includes(ending)))
      throw new Error(`${name} was not read to its end.`);
    const { seconds, text } = runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
    const pause = Math.round(Math.max(...runs.map((run) => run.pause)));
    console.log(
      `${name}: ${seconds.toFixed(1)} s (median of ${RUNS}), longest pause ${pause} ms, ${text.length} characters`,
    );
    if (seconds > LIMIT_SECONDS) process.exitCode = 1;
  }
});
