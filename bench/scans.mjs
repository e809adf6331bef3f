// Compares text recognition in the built element with the `tesseract` on the PATH: time and character errors.
// Usage: npm run build:browser && node bench/scans.mjs [--german] FOLDER
// FOLDER holds each page as NAME.png, .jpg or .tiff, and its true text as NAME.txt. The element gets NAME.pdf if it is there.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { parseArgs } from 'node:util';
import { withReaderPage } from './harness/reader-page.mjs';

const MOST_TIMES_SLOWER = 3;
const { values, positionals } = parseArgs({ options: { german: { type: 'boolean' } }, allowPositionals: true });
const [folder] = positionals;
if (!folder) throw new Error('Name a folder with scanned pages and their texts.');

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

await withReaderPage(async (read) => {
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
