import { setTimeout as delay } from 'node:timers/promises';
import { atMost, mapValues, median, printTable, spread } from '../harness/figures.mjs';
import { rowsPlugin } from '../harness/forms.mjs';
import { inLab } from '../harness/lab.mjs';

const [ROWS, FIELDS] = [100, 5];

/** The button of each action, and how many rows it leaves. A removal at the top gives every other row a new number. */
const ACTIONS = {
  add: ['afly-rows #footer assistant-button', ROWS + 1],
  'remove the first': ['afly-row #remove', ROWS],
};

/** Runs in the page: the time from the next click to the painted frame with `count` fields, and the fields drawn again. */
function timeNextClick(count) {
  const [view] = globalThis.views;
  const [before, redrawn] = [view.fields(), new Set()];
  const watchers = before.map((field) => ({ hostUpdated: () => redrawn.add(field) }));
  before.forEach((field, at) => field.addController(watchers[at]));
  globalThis.clickTime = new Promise((resolve) =>
    addEventListener('click', resolve, { capture: true, once: true }),
  ).then(async ({ timeStamp }) => {
    while (performance.now() - timeStamp < 30_000) {
      const { seen, at } = await globalThis.bench.frame(view.fields);
      if (seen.length !== count) continue;
      await view.complete();
      before.forEach((field, at) => field.removeController(watchers[at]));
      const replaced = Math.min(count, before.length) - before.filter((field) => field.isConnected).length;
      return { ms: at - timeStamp, redrawn: replaced + [...redrawn].filter((field) => field.isConnected).length };
    }
    throw new Error('The rows did not change.');
  });
}

export default async function rows({ runs }) {
  const results = mapValues(ACTIONS, () => []);
  await inLab(async ({ open }) => {
    // A new page each time, since a user's first click also meets code that has never run.
    for (let round = 0; round < runs; round++) {
      const { page, show } = await open('assistant-form');
      await show(rowsPlugin(FIELDS), FIELDS);
      await page
        .locator('assistant-form')
        .evaluate((form, path) => form.fill({ [path]: 'Last' }), `visits[${ROWS - 1}].field0`);
      for (const [name, [selector, count]] of Object.entries(ACTIONS)) {
        const button = page.locator(selector).first();
        // The field that loses the focus is drawn again for that reason.
        await button.focus();
        await button.hover();
        await delay(1000);
        await button.hover();
        await page.evaluate(timeNextClick, count * FIELDS);
        await page.mouse.down();
        await delay(80);
        await page.mouse.up();
        results[name].push(await page.evaluate(() => globalThis.clickTime));
      }
      await page.close();
    }
  });
  const of = (name, measure) => results[name].map((result) => result[measure]);
  printTable(
    `From a click to the painted rows, ${ROWS} rows of ${FIELDS} fields: median (middle half) of ${runs} pages`,
    mapValues(results, (_, name) => ({ ms: spread(of(name, 'ms')) })),
  );
  return Object.keys(results).flatMap((name) => [
    atMost(`Rows, ${name}, ms`, median(of(name, 'ms')), 50),
    atMost(`Rows, ${name}, fields of other rows drawn again`, Math.max(...of(name, 'redrawn')), 0),
  ]);
}
