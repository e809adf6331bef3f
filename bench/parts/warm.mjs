import { setTimeout as delay } from 'node:timers/promises';
import { atMost, inTurn, mapValues, median, printTable, spread } from '../harness/figures.mjs';
import { formText, LIBRARIES, loopPlugin } from '../harness/forms.mjs';
import { inLab } from '../harness/lab.mjs';
import { untilQuiet } from '../harness/quiet.mjs';
import { requirePeers } from '../harness/site.mjs';

/**
 * One library's turn. While the others have theirs, the browser discards its optimised code, so a turn starts rested
 * and warms up again.
 */
const TURN = [
  { count: 200, as: 'rested' },
  { count: 200 },
  { count: 200 },
  { count: 200, as: 200 },
  { count: 2000, as: 2000 },
];
/** For the library to start a spare worker. */
const SPARE_MS = 900;

const OURS = 'assistant-form';
const ENTRANTS = [
  ...LIBRARIES.map((library) => ({ name: library, library, text: (...form) => formText(library, ...form) })),
  { name: 'ours, built in a loop', library: OURS, text: loopPlugin },
  { name: 'ours, in a new worker', library: OURS, text: (...form) => formText(OURS, ...form), keepsWorker: true },
];

/** A form out of sight holds the used worker, so that the next one gets a worker that has run nothing. */
async function occupyWorker({ page }) {
  await page.evaluate(
    async (text) => {
      const aside = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }));
      const view = globalThis.bench.mount(aside, text);
      (globalThis.views ??= []).push(view);
      await view.complete();
    },
    formText(OURS, 1),
  );
  await delay(SPARE_MS);
}

export default async function warm({ runs }) {
  requirePeers();
  const times = Object.fromEntries(ENTRANTS.map(({ name }) => [name, { rested: [], 200: [], 2000: [] }]));
  await inLab(async ({ open }) => {
    const entrants = [];
    for (const entrant of ENTRANTS) entrants.push({ ...entrant, tab: await open(entrant.library) });
    let edition = 0;
    for (let round = 0; round <= runs; round++) {
      for (const { name, tab, text, keepsWorker } of inTurn(entrants, round)) {
        for (const { count, as } of TURN) {
          if (keepsWorker && as) await occupyWorker(tab);
          await untilQuiet();
          const time = await tab.show(text(count, edition++), count);
          if (round > 0 && as) times[name][as].push(time);
          await tab.clear();
        }
      }
    }
  });

  const of = (name, count, moment) => times[name][count].map((time) => time[moment]);
  printTable(
    `Warm, in ms: median (middle half) of ${runs} runs`,
    mapValues(times, (_, name) => ({
      'first paint, 200': spread(of(name, 200, 'first')),
      'all 200': spread(of(name, 200, 'all')),
      'first paint, 2,000': spread(of(name, 2000, 'first')),
      'all 2,000': spread(of(name, 2000, 'all')),
      'first paint, 200, rested': spread(of(name, 'rested', 'first')),
    })),
  );
  const ratio = (...measure) => median(of(OURS, ...measure)) / median(of('adaptive-cards', ...measure));
  return [
    atMost('First paint, 200 fields, × Adaptive Cards', ratio(200, 'first'), 0.8),
    atMost('First paint, 2,000 fields, × Adaptive Cards', ratio(2000, 'first'), 0.4),
    atMost('All 2,000 fields, × Adaptive Cards', ratio(2000, 'all'), 3.5),
    atMost('All 2,000 fields, × our 200', median(of(OURS, 2000, 'all')) / median(of(OURS, 200, 'all')), 12),
  ];
}
