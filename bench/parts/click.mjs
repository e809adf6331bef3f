import { setTimeout as delay } from 'node:timers/promises';
import { atMost, mapValues, median, printTable, spread } from '../harness/figures.mjs';
import { buttonPlugin } from '../harness/forms.mjs';
import { inLab } from '../harness/lab.mjs';

const FIELDS = 200;
const CLICKS = 4;
const TWO_FRAMES_MS = 2000 / 60;

/** Runs in the page: the time and the frames from the next click to the painted frame whose first field shows `expected`. */
function timeNextClick(expected) {
  const control = globalThis.views[0].fields()[0].shadowRoot.querySelector('input');
  globalThis.clickTime = new Promise((resolve) =>
    addEventListener('click', resolve, { capture: true, once: true }),
  ).then(async ({ timeStamp }) => {
    for (let frames = 1; performance.now() - timeStamp < 30_000; frames++) {
      const { seen, at } = await globalThis.bench.frame(() => control.value);
      if (seen === expected) return { ms: at - timeStamp, frames };
    }
    throw new Error('The field was not updated.');
  });
}

export default async function click({ runs }) {
  const times = { 'first click': [], 'later clicks': [] };
  await inLab(async ({ open }) => {
    // A new page each time, since a user's first click also meets code that has never run.
    for (let round = 0; round < runs; round++) {
      const { page, show } = await open('assistant-form');
      await show(buttonPlugin(FIELDS), FIELDS);
      const { x, y, width, height } = await page.locator('[part~=button] button').first().boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await delay(1000);
      for (let clicks = 1; clicks <= CLICKS; clicks++) {
        await page.evaluate(timeNextClick, `${clicks}`);
        await page.mouse.down();
        await delay(80);
        await page.mouse.up();
        await delay(200);
        times[clicks === 1 ? 'first click' : 'later clicks'].push(await page.evaluate(() => globalThis.clickTime));
      }
      await page.close();
    }
  });
  const of = (kind, measure) => times[kind].map((time) => time[measure]);
  printTable(
    `From a click to the painted field, ${FIELDS} fields: median (middle half) of ${runs} pages`,
    mapValues(times, (_, kind) => ({ frames: spread(of(kind, 'frames')), ms: spread(of(kind, 'ms')) })),
  );
  // Counting alone would let a long frame pass.
  return Object.keys(times).flatMap((kind) => [
    atMost(`Click to updated field, ${kind}, frames`, median(of(kind, 'frames')), 2),
    atMost(`Click to updated field, ${kind}, ms`, median(of(kind, 'ms')), TWO_FRAMES_MS),
  ]);
}
