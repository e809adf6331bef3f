// Reads a 200-page PDF and a 50,000-row sheet in the built element, and checks that each is read to its end.
// Usage: npm run build:browser && node bench/readers.mjs [further files]
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus, loadavg } from 'node:os';
import { basename, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../scripts/find-browser.mjs';
import { pdf, textAt } from '../test/support/pdf.mjs';

const [PAGES, ROWS, RUNS, LIMIT_SECONDS] = [200, 50_000, 3, 10];
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:";
const PAGE = '<!doctype html><script type="module" src="/assistant-form.js"></script><assistant-file-content-reader>';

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

/** From the choice of the file to the value, with the reader's own download, and the page's longest pause meanwhile. */
async function readInPage(name) {
  await customElements.whenDefined('assistant-file-content-reader');
  const field = document.querySelector('assistant-file-content-reader');
  await field.updateComplete;
  const files = new DataTransfer();
  files.items.add(new File([await (await fetch('/file')).blob()], name));
  const start = performance.now();
  let [lastTick, pause] = [start, 0];
  field.dispatchEvent(new DragEvent('drop', { dataTransfer: files, cancelable: true }));
  while (!field.shadowRoot.querySelector('[part=content], [part=error]')) {
    await new Promise((wake) => setTimeout(wake));
    pause = Math.max(pause, -lastTick + (lastTick = performance.now()));
  }
  return { seconds: (lastTick - start) / 1000, pause, length: field.value.length, end: field.value.slice(-200) };
}

const CASES = [
  [`PDF, ${PAGES} pages`, longPdf(), `${PAGES}.50 The committee`],
  [`XLSX, ${ROWS} rows`, longXlsx(), `| Order ${ROWS} |`],
  ...process.argv.slice(2).map((path) => [basename(path), readFileSync(path), '']),
];

let current;
const server = createServer(({ url }, response) => {
  const built = join('dist/browser', new URL(url, 'http://localhost').pathname);
  if (url === '/')
    response.writeHead(200, { 'Content-Type': 'text/html', 'Content-Security-Policy': POLICY }).end(PAGE);
  else if (url === '/file') response.end(current);
  else if (existsSync(built)) response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(readFileSync(built));
  else response.writeHead(404).end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);
try {
  for (const [name, bytes, ending] of CASES) {
    current = bytes;
    const runs = [];
    while (runs.length < RUNS) {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      runs.push(await page.evaluate(readInPage, name));
      await page.close();
    }
    if (!runs.every(({ length, end }) => length && end.includes(ending)))
      throw new Error(`${name} was not read to its end.`);
    const { seconds, length } = runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
    const pause = Math.round(Math.max(...runs.map((run) => run.pause)));
    console.log(
      `${name}: ${seconds.toFixed(1)} s (median of ${RUNS}), longest pause ${pause} ms, ${length} characters`,
    );
    if (seconds > LIMIT_SECONDS) process.exitCode = 1;
  }
} finally {
  await browser.close();
  server.close();
}
