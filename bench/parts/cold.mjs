import { setTimeout as delay } from 'node:timers/promises';
import { atMost, inTurn, mapValues, median, printTable, rounded, spread } from '../harness/figures.mjs';
import { LIBRARIES } from '../harness/forms.mjs';
import { inLab } from '../harness/lab.mjs';
import { COLD_FIELDS, requirePeers } from '../harness/site.mjs';

const BYTES_A_SECOND = 20e6 / 8;
const NETWORK = { offline: false, latency: 20, downloadThroughput: BYTES_A_SECOND, uploadThroughput: -1 };
/** For the browser to finish opening the tab. */
const PAUSE_MS = 1000;

export default async function cold({ runs }) {
  requirePeers();
  const results = Object.fromEntries(LIBRARIES.map((library) => [library, { times: [] }]));
  await inLab(async ({ site, newTab }) => {
    // In the first round, the server bundles and compresses.
    for (let round = 0; round <= runs; round++) {
      for (const library of inTurn(LIBRARIES, round)) {
        const { page, devTools } = await newTab();
        await devTools.send('Network.enable');
        await devTools.send('Network.emulateNetworkConditions', NETWORK);
        await delay(PAUSE_MS);
        site.served.length = 0;
        await page.goto(`${site.origin}/cold/${library}`);
        const time = await page.evaluate(() => globalThis.painted);
        if (round > 0) results[library].times.push(time);
        results[library].bytes = site.served.reduce((sum, { bytes }) => sum + bytes, 0);
        await page.close();
      }
    }
  });

  const ratio = (peer) => median(results['assistant-form'].times) / median(results[peer].times);
  printTable(
    `Cold, ${COLD_FIELDS} fields, 20 Mbit/s and 20 ms: median (middle half) of ${runs} runs`,
    mapValues(results, ({ times, bytes }, library) => ({
      'first paint, ms': spread(times),
      'gzipped kB': rounded(bytes / 1000),
      'ours × this': rounded(ratio(library)),
    })),
  );
  return [atMost('Cold first paint, × form-js', ratio('form-js'), 1)];
}
