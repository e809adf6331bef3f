import { atMost, printTable } from '../harness/figures.mjs';
import { inLab } from '../harness/lab.mjs';
import { COLD_FIELDS } from '../harness/site.mjs';

const kilobytes = (replies) => replies.reduce((sum, { bytes }) => sum + bytes, 0) / 1000;

/** Counts what a real page asks the server for until its form has settled, but for the page itself. */
export default async function bytes() {
  const replies = await inLab(async ({ site, newTab }) => {
    const { page } = await newTab();
    await page.goto(`${site.origin}/cold/assistant-form`);
    await page.evaluate(() => globalThis.painted.then(() => document.querySelector('assistant-form').settled()));
    return site.served.slice(1);
  });
  printTable(
    `Until ${COLD_FIELDS} fields show`,
    Object.fromEntries(replies.map((reply) => [reply.path, { 'gzipped kB': kilobytes([reply]) }])),
  );
  const withoutLua = replies.filter(({ path }) => !/\/lua-(engine|wasm)-/.test(path));
  return [
    atMost('Gzipped kB in all', kilobytes(replies), 280),
    atMost('Gzipped kB without the Lua chunks', kilobytes(withoutLua), 80),
  ];
}
