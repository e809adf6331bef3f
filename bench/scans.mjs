// Compares text recognition in the built element with the `tesseract` on the PATH: time and character errors.
// Usage: npm run build:browser && node bench/scans.mjs [--german] [FOLDER]
// FOLDER holds each page as NAME.png, .jpg or .tiff, and its true text as NAME.txt. The element gets NAME.pdf if it is there.
// Without a folder, it draws three pages itself, which tell the time and little about errors.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { parseArgs } from 'node:util';
import { withReaderPage } from './harness/reader-page.mjs';

const MOST_TIMES_SLOWER = 3;
const { values, positionals } = parseArgs({ options: { german: { type: 'boolean' } }, allowPositionals: true });

/** Sheets of A4 at 300 dpi, with 45 lines each. */
async function drawPages(browser) {
  const folder = mkdtempSync(join(tmpdir(), 'assistant-form-scans-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const page = await browser.newPage({ viewport: { width: 2480, height: 3508 } });
  for (const number of [1, 2, 3]) {
    const line = (_, row) =>
      `The committee met in room ${number}${row} and heard the reports of all the sites on the new rota.`;
    const text = Array.from({ length: 45 }, line).join('\n');
    await page.setContent(`<pre style="margin: 250px; font: 48px/66px serif">${text}</pre>`);
    await page.screenshot({ path: join(folder, `${number}.png`) });
    writeFileSync(join(folder, `${number}.txt`), text);
  }
  await page.close();
  return folder;
}

/** Line breaks, hyphenation and the shapes of quotes are not what is compared. */
const plain = (text) =>
  text
    .replace(/(?<=\p{L})-\s*\n\s*(?=\p{Ll})/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/\s+/g, ' ')
    .trim();
const withoutMarks = (markdown) =>
  markdown.replace(/^## Page \d+$|^\[Read by text recognition.*|\[\?\]/gm, '').replace(/\\([!-/:-@[-`{-~])/g, '$1');

/** Levenshtein's. */
function distance(a, b) {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i += 1) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j += 1) row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] !== b[j])));
    above = row;
  }
  return above[b.length];
}

/** With one thread, as in the browser. On few cores that is also its fastest. */
function readNatively(path) {
  const start = performance.now();
  const text = execFileSync('tesseract', [path, '-', '-l', values.german ? 'deu+eng' : 'eng'], {
    encoding: 'utf8',
    env: { ...process.env, OMP_THREAD_LIMIT: '1' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return { text, seconds: (performance.now() - start) / 1000 };
}

const report = ({ name, length, errors, seconds, nativeErrors, nativeSeconds }) => {
  const figures = (count, time) => `${((100 * count) / length).toFixed(2)}% errors, ${time.toFixed(1)} s`;
  const times = (seconds / nativeSeconds).toFixed(2);
  console.log(`${name}: ${figures(errors, seconds)}; tesseract ${figures(nativeErrors, nativeSeconds)}; ${times} ×`);
};

await withReaderPage(async (read, browser) => {
  const folder = positionals[0] ?? (await drawPages(browser));
  const total = { length: 0, errors: 0, seconds: 0, nativeErrors: 0, nativeSeconds: 0 };
  const images = readdirSync(folder).filter((name) => /\.(png|jpe?g|tiff?)$/.test(name));
  for (const name of images) {
    const [image, stem] = [join(folder, name), join(folder, parse(name).name)];
    const truth = plain(readFileSync(`${stem}.txt`, 'utf8'));
    const own = await read(name, readFileSync([`${stem}.pdf`, image].find(existsSync)), values.german ? 'de' : 'en');
    const native = readNatively(image);
    // Some sets are transcribed in capitals.
    const errorsIn = (text) => distance(truth, plain(/[a-z]/.test(truth) ? text : text.toUpperCase()));
    const page = {
      length: truth.length,
      errors: errorsIn(withoutMarks(own.text)),
      seconds: own.seconds,
      nativeErrors: errorsIn(native.text),
      nativeSeconds: native.seconds,
    };
    report({ name: own.error ?? name, ...page });
    for (const key of Object.keys(total)) total[key] += page[key];
  }
  report({ name: `${images.length} pages, ${total.length} characters`, ...total });
  if (total.seconds > MOST_TIMES_SLOWER * total.nativeSeconds) process.exitCode = 1;
});
