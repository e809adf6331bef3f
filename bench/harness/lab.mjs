import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../../scripts/find-browser.mjs';
import { startSite } from './site.mjs';

const VIEWPORT = { width: 1280, height: 900 };

/** Runs `work` with a new browser and the site, and closes both. `link` carries the site's replies. */
export async function inLab(work, link) {
  const site = await startSite(link);
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: [...CHROMIUM_ARGS, '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });

  /** A page with a process and a cache of its own. An uncaught error in it ends the run. */
  async function newTab() {
    const page = await browser.newPage({ viewport: VIEWPORT });
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => {
      throw error;
    });
    return { page, devTools: await page.context().newCDPSession(page) };
  }

  /**
   * A tab with a cache of its own that Playwright leaves alone. Its debugger would hold each worker at its start, and
   * send each request's details through the browser's main thread.
   */
  async function newUnwatchedTab() {
    const devTools = await browser.newBrowserCDPSession();
    const context = await devTools.send('Target.createBrowserContext');
    const target = await devTools.send('Target.createTarget', { url: 'about:blank', ...context, ...VIEWPORT });
    const session = await devTools.send('Target.attachToTarget', target);
    const waiting = new Map();
    devTools.on('Target.receivedMessageFromTarget', ({ message }) => {
      const reply = JSON.parse(message);
      waiting.get(reply.id)?.(reply);
    });
    async function send(method, params) {
      const id = waiting.size + 1;
      const reply = new Promise((resolve) => waiting.set(id, resolve));
      await devTools.send('Target.sendMessageToTarget', {
        ...session,
        message: JSON.stringify({ id, method, params }),
      });
      const { error, result } = await reply;
      if (error ?? result.exceptionDetails) throw new Error(JSON.stringify(error ?? result.exceptionDetails));
      return result;
    }
    await send('Emulation.setDeviceMetricsOverride', { ...VIEWPORT, deviceScaleFactor: 1, mobile: false });
    return {
      visit: (url) => send('Page.navigate', { url }),
      async evaluate(run, ...values) {
        const expression = `(${run})(...${JSON.stringify(values)})`;
        return (await send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })).result.value;
      },
      close: () => devTools.send('Target.disposeBrowserContext', context).then(() => devTools.detach()),
    };
  }

  /** A page that has loaded a library and shows no form yet. */
  async function open(library) {
    const tab = await newTab();
    await tab.page.goto(`${site.origin}/warm/${library}`);
    /** Shows a form, and resolves to its times. */
    const show = (text, count) =>
      tab.page.evaluate(
        async ([text, count]) => {
          const { view, ...times } = await globalThis.bench.timeMount(globalThis.bench.mount, text, count);
          (globalThis.views ??= []).push(view);
          return times;
        },
        [text, count],
      );
    const clear = () =>
      tab.page.evaluate(async () => {
        for (const view of globalThis.views.splice(0)) view.remove();
        await globalThis.bench.frame();
      });
    return { ...tab, show, clear };
  }

  try {
    return await work({ site, browser, newTab, newUnwatchedTab, open });
  } finally {
    await browser.close();
    site.close();
  }
}
