// What an employee meets. This schedule is fixed: figures from another one cannot be compared.
import { atMost, inTurn, mapValues, median, printTable, rounded, spread } from '../harness/figures.mjs';
import { formText } from '../harness/forms.mjs';
import { inLab } from '../harness/lab.mjs';
import { untilQuiet } from '../harness/quiet.mjs';
import { PORTALS, requirePeers } from '../harness/site.mjs';
import { OFFICE_LINK, slowLink } from '../harness/slow-link.mjs';

const PEER = 'adaptive-cards';

/** The portal, its measure, and the most that it may take as a ratio to the peer's, or to another portal's. */
const TARGETS = [
  ['rendered', 'First visit', 0.8],
  ['rendered', 'Repeat visit', 1],
  ['loader', '200 fields, first screen', 0.8],
  ['loader', '2,000 fields, first screen', 0.3],
  ['rendered', 'First visit, callbacks ready', 1, 'snapshot'],
  ['rendered', 'Repeat visit, callbacks ready', 1, 'snapshot'],
];

/** One portal's turn, in a new browser context. */
async function takeTurn({ site, newUnwatchedTab }, portal) {
  const tab = await newUnwatchedTab();
  const visit = async (count) => {
    await untilQuiet();
    await Promise.all([site.visited(), tab.visit(`${site.origin}/portal/${portal}?visit=${count}`)]);
    return tab.evaluate(() => globalThis.visit);
  };
  const show = async (count, edition) => {
    await tab.evaluate(() => globalThis.views.pop().remove());
    await untilQuiet();
    const run = async (text, count) => {
      const { view, ...times } = await globalThis.bench.timeMount(globalThis.bench.mount, text, count);
      globalThis.views.push(view);
      return times;
    };
    return tab.evaluate(run, formText(PORTALS[portal].library, count, edition), count);
  };
  const [first, repeat] = [await visit(1), await visit(2)];
  const [one, two, long] = [await show(200, 1), await show(200, 2), await show(2000, 3)];
  await tab.close();
  return {
    'First visit': first.first,
    'Repeat visit': repeat.first,
    'First visit, callbacks ready': first.ready,
    'Repeat visit, callbacks ready': repeat.ready,
    'First visit, layout shift': first.shift,
    '200 fields, first screen': (one.first + two.first) / 2,
    '200 fields, all': (one.all + two.all) / 2,
    '2,000 fields, first screen': long.first,
    '2,000 fields, all': long.all,
  };
}

export default async function visits({ runs, portals = Object.keys(PORTALS) }) {
  requirePeers();
  const turns = Object.fromEntries(portals.map((portal) => [portal, []]));
  await inLab(async (lab) => {
    // In the first round, the server bundles and compresses. Nothing of it stays in a later round's context.
    for (let round = 0; round <= runs; round++) {
      for (const portal of inTurn(portals, round)) {
        const times = await takeTurn(lab, portal);
        if (round > 0) turns[portal].push(times);
      }
    }
  }, slowLink(OFFICE_LINK));

  const timesOf = (portal, measure) => turns[portal].map((turn) => turn[measure]);
  const ratio = (portal, measure, other = PEER) => median(timesOf(portal, measure)) / median(timesOf(other, measure));
  const table = (cell) => mapValues(turns[PEER][0], (_, measure) => mapValues(turns, (_, at) => cell(at, measure)));
  printTable(
    `Visits at 20 Mbit/s and 20 ms, in ms: median (middle half) of ${runs} rounds`,
    table((portal, measure) => spread(timesOf(portal, measure))),
  );
  printTable(
    'As a ratio to Adaptive Cards',
    table((portal, measure) => rounded(ratio(portal, measure))),
  );
  return TARGETS.filter(([portal]) => portals.includes(portal)).map(([portal, measure, limit, other = PEER]) =>
    atMost(`${measure} (${portal}), × ${other}`, ratio(portal, measure, other), limit),
  );
}
