import { atMost, inTurn, mapValues, median, printTable, spread } from '../harness/figures.mjs';
import { formText, LIBRARIES } from '../harness/forms.mjs';
import { inLab } from '../harness/lab.mjs';
import { requirePeers } from '../harness/site.mjs';

export const FIELDS = 2000;
export const WORD = 'visit';
export const WARM_UPS = 2;
const CATEGORIES = ['devtools.timeline', 'toplevel', 'v8.execute'];

/** The events of a trace that each measure covers. */
export const MEASURES = {
  script: ['FunctionCall', 'RunMicrotasks'],
  "with the browser's editing": ['FunctionCall', 'RunMicrotasks', 'EventDispatch'],
  'with layout and paint': ['ThreadControllerImpl::RunTask'],
};

/** The processor time of these events in ms. One inside another counts once. */
export function timeIn(events, names) {
  let [time, end] = [0, 0];
  for (const { name, ts, dur, tdur = 0 } of events) {
    if (!names.includes(name) || ts < end) continue;
    time += tdur / 1000;
    end = ts + dur;
  }
  return time;
}

/** Types with real keys, and gives what the page's main thread did meanwhile. */
export async function traceTyping(browser, page) {
  await browser.startTracing(page, { categories: CATEGORIES });
  await page.keyboard.type(WORD, { delay: 50 });
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const input = traceEvents.find(({ name, args }) => name === 'EventDispatch' && args.data.type === 'input');
  if (!input) throw new Error('The keys reached no field.');
  const events = traceEvents.filter(({ ph, pid, tid }) => ph === 'X' && pid === input.pid && tid === input.tid);
  return events.sort((a, b) => a.ts - b.ts || b.dur - a.dur);
}

/** Runs in the page. */
export function pointInFirstField() {
  const { x, width, bottom } = globalThis.views[0].fields()[0].getBoundingClientRect();
  return [x + width / 2, bottom - 14];
}

export default async function keystroke({ runs }) {
  requirePeers();
  const results = Object.fromEntries(LIBRARIES.map((library) => [library, mapValues(MEASURES, () => [])]));
  await inLab(async ({ browser, open }) => {
    const pages = {};
    for (const library of LIBRARIES) {
      const { page, show } = await open(library);
      await show(formText(library, FIELDS), FIELDS);
      await page.mouse.click(...(await page.evaluate(pointInFirstField)));
      pages[library] = page;
    }
    for (let round = 0; round < WARM_UPS + runs; round++) {
      for (const library of inTurn(LIBRARIES, round)) {
        const events = await traceTyping(browser, pages[library]);
        if (round < WARM_UPS) continue;
        for (const [measure, names] of Object.entries(MEASURES)) {
          results[library][measure].push(timeIn(events, names) / WORD.length);
        }
      }
    }
  });
  printTable(
    `Processor time for one key among ${FIELDS} fields, in ms: median (middle half) of ${runs} words`,
    mapValues(results, (result) => mapValues(result, spread)),
  );
  const ratio = median(results['assistant-form'].script) / median(results.native.script);
  return [atMost('Script time for a key, × native', ratio, 2)];
}
