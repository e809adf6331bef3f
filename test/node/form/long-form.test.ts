// The browser skips the fields that are off screen. These need more of it than a page can ask for.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../../../scripts/find-browser.mjs';
import { browserBuild } from '../../support/browser-build.js';
import { loopbackServer, status } from '../../support/loopback-server.js';
import { dropdown, pluginFiles, textField, toggle } from '../../support/lua-source.js';

const KINDS = [
  ['textbox', (name) => textField(name, 'IsSingleLine = true')],
  ['textbox', textField],
  ['combobox', (name) => dropdown(name, ['a', 'b'])],
  ['switch', toggle],
];
/** A multiple of four. The default fills several slices and many screens; .ci/run also asks for 2,000, which takes minutes. */
const FIELDS = Number(process.env.FIELDS ?? 300);
const NAMES = Array.from({ length: FIELDS }, (_, index) => `Q${index}X`);
const kindOf = (index) => KINDS[index % KINDS.length];
const PAGE = `<!doctype html><script type="module" src="/assistant-form.js"></script>
  <assistant-form src="/plugin.lua" script-timeout="60000"></assistant-form>`;

const routes = {
  '/': status(200, { 'Content-Type': 'text/html' }, PAGE),
  '/plugin.lua': pluginFiles(NAMES.map((name, index) => kindOf(index)[1](name)))['plugin.lua'],
};

before(async () => {
  for (const { fileName, code } of await browserBuild()) {
    routes[`/${fileName}`] = status(200, { 'Content-Type': 'text/javascript' }, code);
  }
});

async function openForm(t, ...args) {
  const browser = await chromium.launch({ executablePath: await findChromium(), args: [...CHROMIUM_ARGS, ...args] });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto((await loopbackServer(t, routes)).origin, { timeout: 0 });
  await page.evaluate(() => (globalThis.form = document.querySelector('assistant-form')).settled());
  return { page, devTools: await page.context().newCDPSession(page) };
}

test(`a screen reader is given each of ${FIELDS} fields, in order`, async (t) => {
  // As when a screen reader runs. Without one, Chromium leaves skipped content out of its tree.
  const { devTools } = await openForm(t, '--force-renderer-accessibility');
  const { nodes } = await devTools.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const inOrder = (node) => (node ? [node, ...node.childIds.flatMap((id) => inOrder(byId.get(id)))] : []);
  const fields = inOrder(nodes[0]).filter(({ ignored, role }) => !ignored && KINDS.some(([of]) => of === role.value));
  assert.deepEqual(
    fields.map(({ role, name }) => `${role.value} ${name.value}`),
    NAMES.map((name, index) => `${kindOf(index)[0]} ${name}`),
  );
});

test(`Tab reaches each of ${FIELDS} fields, and then the submit button`, async (t) => {
  const { page, devTools } = await openForm(t);
  await page.evaluate(() => {
    globalThis.reached = [];
    globalThis.form.shadowRoot.addEventListener('focusin', ({ target }) => {
      globalThis.reached.push(target.name || target.part.value);
    });
  });
  // All at once, so that most of them meet a field that no frame has shown yet.
  const tab = { type: 'rawKeyDown', key: 'Tab', windowsVirtualKeyCode: 9 };
  await Promise.all([...NAMES, 'submit'].map(() => devTools.send('Input.dispatchKeyEvent', tab)));
  assert.deepEqual(await page.evaluate(() => globalThis.reached), [...NAMES, 'submit']);
});

test(`a printout has each of ${FIELDS} labels, and a value that was never on screen`, async (t) => {
  const { page } = await openForm(t);
  await page.evaluate((name) => void (globalThis.form.values = { [name]: 'Unseen' }), NAMES.at(-4));
  const pdf = await getDocument({ data: new Uint8Array(await page.pdf()), verbosity: 0 }).promise;
  t.after(() => pdf.destroy());
  let text = '';
  for (let number = 1; number <= pdf.numPages; number++) {
    text += (await (await pdf.getPage(number)).getTextContent()).items.map(({ str }) => str).join('');
  }
  assert.deepEqual(new Set(text.match(/Q\d+X/g)), new Set(NAMES));
  assert.match(text, /Unseen/);
});
