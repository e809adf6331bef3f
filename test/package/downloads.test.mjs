// A server drops connections for a while. Firefox remembers a failed import(), and newer versions of Chromium do not.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { build as esbuild } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { build as vite } from 'vite';
import { CHROMIUM_ARGS, findChromium, findFirefox } from '../../scripts/find-browser.mjs';
import { CONSUMER, PACKAGE, WORK } from './support/packed.mjs';
import { FORM, pageOf, POLICY, serveSite } from './support/site.mjs';

const ENTRY = join(CONSUMER, 'assistant-form.js');
const NOTE = join(WORK, 'note.txt');
const ROOTS = { script: join(PACKAGE, 'dist/browser'), Vite: join(WORK, 'by-vite'), esbuild: join(WORK, 'by-esbuild') };
const BROWSERS = {
  Chromium: async () => ({ executablePath: await findChromium(), args: [...CHROMIUM_ARGS, '--no-proxy-server'] }),
  Firefox: async () => ({ browser: 'firefox', executablePath: findFirefox() }),
};

writeFileSync(NOTE, 'back online');
writeFileSync(ENTRY, "import 'assistant-form';");
await esbuild({
  entryPoints: [ENTRY],
  outdir: ROOTS.esbuild,
  bundle: true,
  splitting: true,
  format: 'esm',
  minify: true,
});
const rolldownOptions = { input: ENTRY, output: { entryFileNames: '[name].js' } };
await vite({ root: CONSUMER, logLevel: 'error', build: { outDir: ROOTS.Vite, rolldownOptions } });

/** A page whose server drops each request that `network.down` matches. */
async function open(t, browser, root, body, down) {
  const network = { down };
  const { origin, requests } = await serveSite(t, {
    root,
    files: { '/': pageOf('<script type="module" src="/assistant-form.js"></script>', body) },
    headers: { 'Content-Security-Policy': POLICY },
    guard: (request) => network.down?.test(request.url) && request.socket.destroy(),
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(15_000);
  t.after(async () => {
    await page.close();
    assert.equal(requests.filter(({ url }) => url.startsWith('/assistant-form.js')).length, 1);
  });
  await page.goto(origin);
  const form = await page.$('assistant-form');
  const settled = () => form?.evaluate((element) => element.settled().then(() => element.status));
  await settled();
  return { page, form, network, settled };
}

for (const [name, options] of Object.entries(BROWSERS)) {
  describe(name, () => {
    let browser;
    before(async () => (browser = await puppeteer.launch(await options())));
    after(() => browser?.close());

    for (const [build, root] of Object.entries(ROOTS)) {
      // In a host's bundle, nothing gives a new URL to a chunk that another one imports.
      const mendsShared = build === 'script' || name === 'Chromium';

      test(`${build}: Lua downloads again for the next load`, async (t) => {
        const { form, network, settled } = await open(t, browser, root, FORM, /lua-/);
        assert.equal(await settled(), 'error');
        network.down = undefined;
        await form.evaluate((element) => void element.reload());
        assert.equal(await settled(), 'ready');
      });

      for (const [what, down] of Object.entries({
        'its own chunk': /on-demand/,
        'its engine': /text-(worker|reader)/,
        ...(mendsShared && { 'every chunk': /\.js/ }),
      })) {
        test(`${build}: a reader that lost ${what} reads the next file`, async (t) => {
          const { page, form, network, settled } = await open(t, browser, root, FORM);
          const upload = async () => {
            await (await page.$('>>> input[type=file]')).uploadFile(NOTE);
            await settled();
            return form.evaluate(({ values }) => values.source);
          };
          network.down = down;
          assert.equal(await upload(), '');
          network.down = undefined;
          assert.equal(await upload(), 'back online');
        });
      }

      if (!mendsShared) continue;
      test(`${build}: two pickers show their panels after the chunk that they share was lost`, async (t) => {
        const body = '<assistant-date-picker></assistant-date-picker><assistant-time-picker></assistant-time-picker>';
        const { page, network } = await open(t, browser, root, body);
        const pickers = await page.$$('body > *');
        network.down = /picker-panel|chunk-/;
        for (const picker of pickers) {
          await picker.evaluate((element) => void (element.pickerVariant = 'Static'));
          await page.waitForFunction(({ shadowRoot }) => shadowRoot.querySelector('[role=alert]'), {}, picker);
        }
        network.down = undefined;
        const showsPanel = ({ shadowRoot }) =>
          [...shadowRoot.querySelectorAll('*')].some((child) => /^afpk-/.test(child.localName) && child.hasUpdated);
        for (const picker of pickers) {
          await (await picker.$('>>> input')).click();
          await page.waitForFunction(showsPanel, {}, picker);
        }
      });

      test(`${build}: a configuration loads at the next refresh`, async (t) => {
        const { page, network } = await open(
          t,
          browser,
          root,
          '<assistant-config></assistant-config>',
          /config-|slots/,
        );
        const codes = () =>
          page.$eval('assistant-config', (config) =>
            config.refresh().then(() => config.diagnostics.map(({ code }) => code)),
          );
        assert.deepEqual(await codes(), ['network-error']);
        network.down = undefined;
        assert.deepEqual(await codes(), []);
      });
    }
  });
}
