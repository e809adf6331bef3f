// assistant-form.js and loader.js, as a page gets them.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../../../scripts/find-browser.mjs';
import { COMPONENT_TYPES } from '../../../src/manifest/component-types.js';
import { tagOf } from '../../../src/manifest/definition.js';
import { browserBuild } from '../../support/browser-build.js';
import { loopbackServer } from '../../support/loopback-server.js';
import { actionButton, component, pluginFiles, textField } from '../../support/lua-source.js';
import { AMPLE, folderWith, run } from '../cli/run-command.js';

const FILES = pluginFiles([
  textField('a'),
  textField('b', 'IsSingleLine = true'),
  component('DATE_PICKER', 'Name = "day", Label = "day", UserPrompt = "When?"'),
  actionButton('copy', 'return { state = { b = { Value = input.a.Value .. "!" } } }'),
]);
const formTag = (more = '') => `<assistant-form src="/plugin.lua" script-timeout="60000" ${more}></assistant-form>`;
let browser, build;

before(async () => {
  build = Object.fromEntries((await browserBuild()).map(({ fileName, code }) => [`/${fileName}`, code]));
  browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });
});
after(() => browser.close());

/** `hold(pattern)` keeps replies back until the function that it gives is called. */
async function openSite(t, script, body, files = {}) {
  const routes = { ...build, '/plugin.lua': FILES['plugin.lua'], ...files };
  routes['/'] = `<!doctype html><meta charset="utf-8"><script type="module" src="/${script}"></script>${body}`;
  let gate;
  const { origin, requests } = await loopbackServer(t, async ({ url }, response) => {
    if (gate?.pattern.test(url)) await gate.opened;
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(routes[url] ? 200 : 404, { 'Content-Type': type }).end(routes[url]);
  });
  const page = await browser.newPage();
  t.after(() => page.close());
  page.on('pageerror', (error) => assert.fail(error));
  const form = page.locator('assistant-form');
  return {
    page,
    form,
    routes,
    paths: () => requests.map(({ url }) => url).join(' '),
    visit: () => page.goto(origin, { waitUntil: 'domcontentloaded' }),
    settled: () => form.evaluate((form) => form.settled().then(() => form.diagnostics.map(({ code }) => code))),
    hold(pattern) {
      let open;
      gate = { pattern, opened: new Promise((resolve) => (open = resolve)) };
      return open;
    },
  };
}

const snapshotOf = async (t) => (await run(['snapshot', folderWith(t, FILES), ...AMPLE])).stdout;
const definedOf = (page, tags) => page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), tags);
const layoutOf = (form) =>
  form.evaluate(({ shadowRoot }) =>
    JSON.stringify([...shadowRoot.querySelectorAll('[part]')].map((part) => part.getBoundingClientRect())),
  );

for (const script of ['assistant-form.js', 'loader.js']) {
  for (const kind of ['given', 'remembered', 'forged']) {
    test(`${script}: entry, focus and caret stay when Lua takes over from a ${kind} snapshot`, async (t) => {
      const snapshot = (await snapshotOf(t)).replace('"System"', kind === 'forged' ? '"Forged"' : '$&');
      const tag = formTag(kind === 'remembered' ? '' : 'snapshot="snapshot.json"');
      const { page, form, visit, settled, hold } = await openSite(t, script, tag, { '/snapshot.json': snapshot });
      if (kind === 'remembered') await visit().then(settled);
      const releaseLua = hold(/lua-wasm/);
      await visit();
      await page.getByRole('textbox', { name: 'a', exact: true }).click();
      await page.keyboard.type('ac');
      await page.keyboard.press('ArrowLeft');
      assert.equal(await form.getAttribute('status'), 'loading');
      const layout = await layoutOf(form);
      releaseLua();
      assert.deepEqual(await settled(), kind === 'forged' ? ['invalid-snapshot'] : []);
      assert.equal(await layoutOf(form), layout);
      await page.keyboard.type('b');
      await page.getByRole('button', { name: 'copy' }).click();
      assert.deepEqual(await form.evaluate(async (form) => (await form.submit()).values), {
        a: 'abc',
        b: 'abc!',
        day: '',
      });
    });
  }

  test(`${script}: no-snapshot-cache stores nothing`, async (t) => {
    const { page, visit, settled } = await openSite(t, script, formTag('no-snapshot-cache'));
    assert.deepEqual([await visit().then(settled), await page.evaluate(() => localStorage.length)], [[], 0]);
  });

  test(`${script}: a configuration's refusal keeps a snapshot off the screen`, async (t) => {
    const body = `<assistant-config require-approval>${formTag('snapshot="snapshot.json"')}</assistant-config>`;
    const { page, visit, settled, hold } = await openSite(t, script, body, { '/snapshot.json': await snapshotOf(t) });
    hold(/lua-wasm/);
    assert.deepEqual([await visit().then(settled), await page.getByRole('textbox').count()], [['not-approved'], 0]);
  });
}

const TAGS = [...[...COMPONENT_TYPES.values()].map(tagOf), 'assistant-config', 'assistant-answer'];

test('neither script begins with a round trip for a chunk', async () => {
  const entries = (await browserBuild()).filter(({ isEntry }) => isEntry);
  assert.equal(entries.length, 2);
  for (const { code } of entries) assert.doesNotMatch(code, /^import\b[^(]/m);
});

test('assistant-form.js has every tag and German from the start', async (t) => {
  const { page, visit, hold } = await openSite(t, 'assistant-form.js', `<div lang="de">${formTag()}</div>`);
  hold(/chunks/);
  await visit();
  assert.deepEqual(await definedOf(page, TAGS), TAGS);
  await page.getByText(/geladen|lädt/).waitFor();
});

test('loader.js fetches the types and the language in use, and a tag that the page adds', async (t) => {
  const { page, visit, settled, paths } = await openSite(t, 'loader.js', `<div lang="fr">${formTag()}</div>`);
  await visit().then(settled);
  const usual = ['button', 'dropdown', 'switch', 'text-area'].map((name) => `assistant-${name}`);
  assert.deepEqual(await definedOf(page, TAGS), [...usual, 'assistant-date-picker']);
  assert.match(paths(), /chunks\/fr-/);
  await page.getByRole('button', { name: 'Réinitialiser' }).waitFor();
  await page.evaluate((tags) => document.body.append(...tags.map((tag) => document.createElement(tag))), TAGS);
  await page.waitForFunction((tags) => tags.every((tag) => customElements.get(tag)), TAGS);
});

test('loader.js reports a type that does not download, and gets it on a reload', async (t) => {
  const { form, routes, visit, settled } = await openSite(t, 'loader.js', formTag());
  for (const path of Object.keys(routes))
    if (routes[path]?.includes('"assistant-date-picker"') && /chunks/.test(path)) delete routes[path];
  assert.deepEqual(await visit().then(settled), ['network-error']);
  Object.assign(routes, build);
  await form.evaluate((form) => form.reload());
  assert.deepEqual(await settled(), []);
});

test('loader.js holds a prompt back until an answer that the page has just added can hear it', async (t) => {
  const { form, visit, settled } = await openSite(t, 'loader.js', formTag());
  await visit().then(settled);
  const isDefined = await form.evaluate(async (form) => {
    form.after(document.createElement('assistant-answer'));
    await form.submit();
    return form.nextElementSibling.matches(':defined');
  });
  assert.equal(isDefined, true);
});
