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
  const { origin } = await serveSite(t, {
    root,
    files: { '/': pageOf('<script type="module" src="/assistant-form.js"></script>', body) },
    headers: { 'Content-Security-Policy': POLICY },
    guard: (request) => network.down?.test(request.url) && request.socket.destroy(),
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(15_000);
  t.after(() => page.close());
  await page.goto(origin);
  return { page, network };
}

const settled = (page) => page.$eval('assistant-form', (form) => form.settled().then(() => form.status));

/** Runs in the page. */
function shownText() {
  const below = (root) => [...(root?.querySelectorAll('*') ?? [])].flatMap((node) => [node, ...below(node.shadowRoot)]);
  return below(document.body)
    .map((node) => (node.checkVisibility() ? node.textContent : ''))
    .join(' ');
}

for (const [name, options] of Object.entries(BROWSERS)) {
  describe(name, () => {
    let browser;
    before(async () => (browser = await puppeteer.launch(await options())));
    after(() => browser?.close());

    // Where the browser does not ask again, a user follows the message and reloads.
    const needsReload = name === 'Firefox';

    for (const [build, root] of Object.entries(ROOTS)) {
      /** `attempt(page)` gives whether the part works. It must not while `down` is lost, and must afterwards. */
      function recovers(what, { body = FORM, down, attempt }) {
        test(`${build}: ${what}`, async (t) => {
          const { page, network } = await open(t, browser, root, body, down);
          assert.equal(await attempt(page), false);
          network.down = undefined;
          if (needsReload) {
            assert.match(await page.evaluate(shownText), /reload the page/);
            await page.reload();
          }
          assert.equal(await attempt(page), true);
        });
      }

      recovers('Lua downloads again', {
        down: /lua-/,
        async attempt(page) {
          await page.$eval('assistant-form', (form) => void form.reload());
          return (await settled(page)) === 'ready';
        },
      });

      for (const down of [/on-demand/, /text-(worker|reader)/]) {
        recovers(`a reader that lost ${down.source} reads the next file`, {
          down,
          async attempt(page) {
            await settled(page);
            await (await page.$('>>> input[type=file]')).uploadFile(NOTE);
            await settled(page);
            return page.$eval('assistant-form', ({ values }) => values.source === 'back online');
          },
        });
      }

      recovers('a picker shows its panel', {
        body: '<assistant-time-picker picker-variant="Static"></assistant-time-picker>',
        down: /clock-panel/,
        async attempt(page) {
          await page.evaluate(() => document.activeElement.blur());
          await (await page.$('>>> input')).click();
          await page.waitForNetworkIdle({ idleTime: 300 });
          return page.$eval('assistant-time-picker', ({ shadowRoot }) =>
            [...shadowRoot.querySelectorAll('*')].some((child) => /^afpk-/.test(child.localName) && child.hasUpdated),
          );
        },
      });

      recovers('a configuration loads at the next refresh', {
        body: `<assistant-config>${FORM}</assistant-config>`,
        down: /config-controller/,
        async attempt(page) {
          await page.$eval('assistant-config', (config) => config.refresh());
          await settled(page);
          return page.$eval('assistant-config', ({ diagnostics }) => diagnostics.length === 0);
        },
      });
    }
  });
}
