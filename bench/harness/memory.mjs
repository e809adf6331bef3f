import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';

/** Long enough for the library to start its spare worker, and for an ended one to go. */
const REST_MS = 3000;

/** On Linux without the browser's own code, which all its processes share. */
export function residentBytes(id) {
  if (process.platform === 'linux')
    return 1024 * /RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1];
  const [command, ...args] =
    process.platform === 'win32'
      ? ['powershell', '-Command', `(Get-Process -Id ${id}).WorkingSet64 / 1024`]
      : ['ps', '-o', 'rss=', '-p', `${id}`];
  return 1024 * parseInt(execFileSync(command, args, { encoding: 'utf8' }));
}

/** The browser has other renderers too, and only a trace tells which is the page's. */
export async function processOf(browser, { page }) {
  await browser.startTracing(page, { categories: ['blink.user_timing'] });
  await page.evaluate(() => void performance.mark('here'));
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  return traceEvents.find(({ name }) => name === 'here').pid;
}

/** What a page holds once its garbage is collected. Its process includes its workers. */
export async function memoryOf({ page, devTools }, processId) {
  await delay(REST_MS);
  for (let pass = 0; pass < 3; pass++) await devTools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devTools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await devTools.send('Memory.getDOMCounters');
  return {
    workers: page.workers().length,
    'JS heap, MB': usedSize / 1e6,
    'DOM nodes': nodes,
    listeners: jsEventListeners,
    'process, MB': residentBytes(processId) / 1e6,
  };
}
