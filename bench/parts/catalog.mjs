// A catalogue of 200 assistants beside a form of 20 fields, its search, and "Recent" with few and with many results.
import { atMost, inTurn, mapValues, median, printTable, spread } from '../harness/figures.mjs';
import { inLab } from '../harness/lab.mjs';
import { untilQuiet } from '../harness/quiet.mjs';
import { OFFICE_LINK, slowLink } from '../harness/slow-link.mjs';

const FRAME_MS = 1000 / 60;
const PAGES = { Catalogue: '/catalog/page', Form: '/portal/assistant-form' };
/** A word as it is typed, and then the box emptied, which brings back every tile. */
const QUERIES = ['t', 'tr', 'tra', 'trav', ''];
const RESULTS = [10, 1000];

export default async function catalog({ runs }) {
  const times = {};
  let luaFiles = 0;
  await inLab(async ({ site, newUnwatchedTab }) => {
    // In the first round, the server bundles and compresses.
    for (let round = 0; round <= runs; round++) {
      const note = (measure, time) => round > 0 && (times[measure] ??= []).push(time);
      for (const [name, path] of inTurn(Object.entries(PAGES), round)) {
        const [tab, servedBefore] = [await newUnwatchedTab(), site.served.length];
        for (const visit of ['first', 'repeat']) {
          await untilQuiet();
          await Promise.all([site.visited(), tab.visit(`${site.origin}${path}?visit=${visit}`)]);
          note(`${name}, ${visit} visit`, (await tab.evaluate(() => globalThis.visit)).first);
        }
        if (name === 'Catalogue') {
          await untilQuiet();
          note(
            'Search, slowest key',
            Math.max(...(await tab.evaluate((all) => globalThis.bench.timeSearch(all), QUERIES))),
          );
          luaFiles += site.served.slice(servedBefore).filter((reply) => /lua|engine|session/.test(reply.path)).length;
          await timeRecent(tab, round, note);
        }
        await tab.close();
      }
    }
  }, slowLink(OFFICE_LINK));

  printTable(`At 20 Mbit/s and 20 ms, in ms: median (middle half) of ${runs} rounds`, mapValues(times, spread));
  const typical = mapValues(times, median);
  const ratio = (visit) => typical[`Catalogue, ${visit} visit`] / typical[`Form, ${visit} visit`];
  return [
    ...['first', 'repeat'].map((visit) => atMost(`200 assistants, ${visit} visit, × 20 fields`, ratio(visit), 1)),
    atMost('Search among 200 assistants, ms for the slowest key', typical['Search, slowest key'], FRAME_MS),
    atMost('Lua files that the catalogue downloads', luaFiles, 0),
    atMost(
      '"Recent" with 1,000 results, ms more than with 10',
      typical['Recent, 1000'] - typical['Recent, 10'],
      FRAME_MS,
    ),
  ];
}

async function timeRecent(tab, round, note) {
  const open = (count) => tab.evaluate((user) => globalThis.bench.timeRecent(user), `user-${count}`);
  for (const count of RESULTS)
    await tab.evaluate((count) => globalThis.bench.storeResults(`user-${count}`, count), count);
  // The first portal downloads its code.
  await open(RESULTS[0]);
  for (const count of inTurn(RESULTS, round)) {
    await untilQuiet();
    note(`Recent, ${count}`, await open(count));
  }
}
