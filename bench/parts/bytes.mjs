import { atMost, printTable } from '../harness/figures.mjs';
import { inLab } from '../harness/lab.mjs';
import { VISIT_FIELDS } from '../harness/site.mjs';
import { OFFICE_LINK, slowLink } from '../harness/slow-link.mjs';

const kilobytes = (replies) => replies.reduce((sum, { bytes }) => sum + bytes, 0) / 1000;

/**
 * Runs in the page: the paths that it had asked for when the first frame with fields began. The time at which the page
 * hears of that frame's paint will not do: on a busy machine, replies to what was asked for after the paint precede it.
 */
async function pathsBeforePaint() {
  const { frameBegan } = await globalThis.visit;
  const early = performance.getEntriesByType('resource').filter(({ startTime }) => startTime <= frameBegan);
  return early.map(({ name }) => new URL(name).pathname);
}

/** What a real page asks the server for until its form has settled, but for the page itself. */
async function repliesOf({ site, newTab }, portal) {
  const { page } = await newTab();
  site.served.length = 0;
  await page.goto(`${site.origin}/portal/${portal}`);
  const early = await page.evaluate(pathsBeforePaint);
  const replies = site.served.slice(1).map((reply) => ({ ...reply, isEarly: early.includes(reply.path) }));
  await page.close();
  const rowOf = (reply) => [reply.path, { 'gzipped kB': kilobytes([reply]), 'before the paint': reply.isEarly }];
  printTable(`Until ${VISIT_FIELDS} fields have settled (${portal})`, Object.fromEntries(replies.map(rowOf)));
  return replies;
}

export default function bytes() {
  return inLab(async (lab) => {
    const whole = await repliesOf(lab, 'assistant-form');
    const lean = await repliesOf(lab, 'snapshot');
    const withoutLua = whole.filter(({ path }) => !/\/lua-(engine|wasm)-/.test(path));
    const early = lean.filter(({ isEarly }) => isEarly);
    return [
      atMost('Gzipped kB in all', kilobytes(whole), 290),
      atMost('Gzipped kB without the Lua chunks', kilobytes(withoutLua), 145),
      atMost('Gzipped kB before the paint from a snapshot', kilobytes(early), 120),
    ];
  }, slowLink(OFFICE_LINK));
}
