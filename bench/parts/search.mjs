// A question to a PDF of 1,000 pages, and to as much Chinese text: from the submit to the prompt, by words alone.
import { readFileSync } from 'node:fs';
import { pdf, textAt } from '../../test/support/pdf.mjs';
import { atMost, median } from '../harness/figures.mjs';
import { inLab } from '../harness/lab.mjs';

const [PAGES, LINES, RUNS] = [1000, 40, 3];
const PLUGIN = readFileSync(new URL('../../examples/plugins/ask-documents/plugin.lua', import.meta.url), 'utf8');

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
/** As in a language, a few are common and most are rare. */
const drawn = (list) => list[Math.floor(list.length ** random()) - 1];

const WORDS = times(40_000, () => times(2 + random() * 9, () => drawn('etaoinshrdlcumwfgypbvkxz')).join(''));
const SIGNS = times(4000, (index) => String.fromCodePoint(0x4e00 + index));
const words = (count) => times(count, () => drawn(WORDS)).join(' ');
const signs = (count) => times(count, () => drawn(SIGNS)).join('');

/** One line on page 701 is the answer, and the question shares half of it. */
function longDocument(makeLine) {
  const pages = times(PAGES, () => times(LINES, makeLine));
  const answer = pages[700][20];
  return { pages, answer, question: `${answer.slice(0, answer.length / 2)} ${makeLine()}?` };
}

/** Runs in the page. The first run also downloads the search. */
async function ask([question, answer]) {
  const form = document.querySelector('assistant-form');
  await form.fill({ question });
  const start = performance.now();
  let [lastTick, pause, result] = [start, 0];
  void form.submit().then((prompt) => (result = prompt));
  while (result === undefined) {
    await new Promise((wake) => setTimeout(wake));
    pause = Math.max(pause, -lastTick + (lastTick = performance.now()));
  }
  if (!result.searches[0].excerpts.some(({ text }) => text.includes(answer))) throw new Error('It missed the answer.');
  return { milliseconds: lastTick - start, pause };
}

export default function measure() {
  const [latin, chinese] = [longDocument(() => `${words(12)}.`), longDocument(() => `${signs(39)}。`)];
  const draw = (lines) => lines.map((line, at) => textAt(10, 800 - 18 * at, line, 8)).join('');
  const cases = [
    ['a PDF', 'handbook.pdf', pdf(latin.pages.map(draw)), latin],
    ['Chinese text', 'handbook.txt', chinese.pages.map((lines) => lines.join('')).join('\n\n'), chinese],
  ];
  return inLab(async ({ open }) => {
    const targets = [];
    for (const [kind, name, content, { question, answer }] of cases) {
      const runs = [];
      while (runs.length < RUNS) {
        const { page } = await open('assistant-form');
        await page.evaluate((lua) => {
          const form = Object.assign(document.createElement('assistant-form'), { files: { 'plugin.lua': lua } });
          document.querySelector('main').append(form);
        }, PLUGIN);
        await page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
        await page.evaluate(() => document.querySelector('assistant-form').settled());
        runs.push(await page.evaluate(ask, [question, answer]));
        await page.close();
      }
      const title = `A search in ${PAGES} pages of ${kind}`;
      targets.push(
        atMost(`${title}: ms`, median(runs.map((run) => run.milliseconds)), 2000),
        atMost(`${title}: longest pause in ms`, median(runs.map((run) => run.pause)), 200),
      );
    }
    return targets;
  });
}
