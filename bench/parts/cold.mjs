import { atMost, inTurn, mapValues, median, printTable, rounded, spread } from '../harness/figures.mjs';
import { LIBRARIES } from '../harness/forms.mjs';
import { inLab } from '../harness/lab.mjs';
import { untilQuiet } from '../harness/quiet.mjs';
import { COLD_FIELDS, requirePeers } from '../harness/site.mjs';
import { slowLink } from '../harness/slow-link.mjs';

const LINK = { bitsASecond: 20e6, latencyMs: 20 };

export default async function cold({ runs }) {
  requirePeers();
  const results = Object.fromEntries(LIBRARIES.map((library) => [library, { times: [] }]));
  await inLab(async ({ site, newUnwatchedTab }) => {
    // In the first round, the server bundles and compresses.
    for (let round = 0; round <= runs; round++) {
      for (const library of inTurn(LIBRARIES, round)) {
        const tab = await newUnwatchedTab();
        await untilQuiet();
        site.served.length = 0;
        const [time] = await Promise.all([site.painted(), tab.visit(`${site.origin}/cold/${library}`)]);
        if (round > 0) results[library].times.push(time);
        results[library].bytes = site.served.reduce((sum, { bytes }) => sum + bytes, 0);
        await tab.close();
      }
    }
  }, slowLink(LINK));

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
