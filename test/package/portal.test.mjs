import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { strFromU8, unzipSync } from 'fflate';
import { answerEvents } from '../support/chat-events.ts';
import { chatServer, startEvents } from '../support/chat-server.ts';
import { assistantLua } from '../support/config-plugin.ts';
import { install, node, QUIET_ENV } from './support/commands.mjs';
import { composeAcross, holdRequests } from './support/input-method.mjs';
import { CONSUMER, PACKAGE, TARBALL, WORK } from './support/packed.mjs';
import { pageOf, POLICY, serveSite } from './support/site.mjs';
import { loaded, stopsBy, visit } from './support/visit.mjs';

const REPLIES = ['We move in March.', 'Nous déménageons en mars.', 'Bonjour à tous, nous déménageons.'];
const PLUGINS = join(CONSUMER, 'assistants');
cpSync('examples/plugins', PLUGINS, { recursive: true });

/** Gives the portal's address. npx passes no signal on, so its whole group of processes is ended. */
async function serve(t, ...flags) {
  const command = ['--no', 'assistant-form', 'serve', '--plugins', 'assistants', '--port', '0', ...flags];
  const stdio = ['ignore', 'pipe', 'inherit'];
  const server = spawn('npx', command, { cwd: CONSUMER, env: QUIET_ENV, detached: true, stdio });
  t.after(() => server.exitCode === null && process.kill(-server.pid));
  for await (const line of createInterface(server.stdout))
    if (line.includes('http')) return /http[^"\s]+/.exec(line)[0];
  throw new Error('The command ended before it gave an address.');
}

const link = (within, name) => within.getByRole('link', { name }).first();
const field = (page, name) => page.getByRole('textbox', { name });

async function ask(page, button, reply) {
  await page.getByRole('button', { name: button, exact: true }).click();
  await page.locator('assistant-answer[status=done]:visible').getByText(reply).waitFor();
}

async function sendTo(page, name) {
  await page.getByRole('button', { name: 'Send to' }).click();
  await page.getByRole('menuitem', { name }).click();
  await page.getByRole('group', { name }).getByText('has been filled in').waitFor();
}

test('from minutes through a translation and an e-mail to a Word file, and back after a restart', async (t) => {
  const model = await chatServer(t, (reply) => startEvents(reply).end(answerEvents(REPLIES[model.calls.length - 1])));
  const url = await serve(t, '--endpoint', `${model.origin}/v1`, '--model', 'small');
  const profile = join(WORK, 'portal-profile');

  let page = await visit(t, url, { profile });
  await link(page, 'Meeting minutes').click();
  await field(page, 'Notes').fill('Third floor, March');
  await ask(page, 'Write minutes', REPLIES[0]);
  await sendTo(page, 'Translate');
  await page.getByRole('combobox', { name: 'Into' }).click();
  await page.getByRole('option', { name: 'French' }).click();
  await ask(page, 'Translate', REPLIES[1]);
  await sendTo(page, 'Write an e-mail');
  await ask(page, 'Write e-mail', REPLIES[2]);
  for (const [index, text] of ['Third floor, March', REPLIES[0], REPLIES[1]].entries())
    assert.ok(JSON.stringify(model.calls[index].body.messages).includes(text), text);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download as Word' }).click(),
  ]);
  assert.ok(strFromU8(unzipSync(readFileSync(await download.path()))['word/document.xml']).includes(REPLIES[2]));
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('Dark');
  await page.context().close();

  page = await visit(t, url, { profile });
  assert.equal(await page.locator('html').getAttribute('data-theme'), 'dark');
  await link(page.getByRole('region', { name: 'Recent' }), 'Meeting minutes').click();
  await page.locator('assistant-answer').getByText(REPLIES[0]).waitFor();
  assert.equal(await field(page, 'Notes').inputValue(), 'Third floor, March');
  await link(page, 'All assistants').click();
  await link(page, /^Translate$/).click();
  await page.getByRole('combobox', { name: 'Into' }).getByText('French').waitFor();
  assert.equal(model.calls.length, 3);
});

test('the start page from the server waits for a character that is half typed', async (t) => {
  const page = await visit(t, 'about:blank');
  const release = await holdRequests(page, '**/portal-controller-*.js');
  await page.goto(await serve(t, '--endpoint', (await chatServer(t, () => {})).origin, '--model', 'small'));
  await page.locator('#card assistant-catalog:not([defer-hydration])').waitFor({ state: 'attached' });
  await page.locator('#rendered input').focus();
  await composeAcross(page, release);
  assert.equal(await page.getByRole('searchbox').inputValue(), '日本');
});

test('loader.js runs a portal from static files', async (t) => {
  const catalog = await node(CONSUMER, join(PACKAGE, 'dist/cli/assistant-form.js'), 'catalog', 'assistants');
  const html = pageOf(
    '<script type="module" src="/lib/loader.js"></script>',
    '<assistant-portal catalog="catalog.json" endpoint="/v1" model="small"></assistant-portal>',
  );
  const headers = { 'Content-Security-Policy': POLICY };
  const { origin } = await serveSite(t, { root: PLUGINS, files: { '/': html, '/catalog.json': catalog }, headers });
  const page = await visit(t, origin);
  await link(page, 'Meeting minutes').click();
  await field(page, 'Notes').fill('Third floor, March');
  await ask(page, 'Write minutes', 'A fine note.');
  await sendTo(page, 'Translate');
  assert.equal(await field(page, 'Text').first().inputValue(), 'A **fine** note.');
});

test('React routes a portal, whose controls a focus trap reaches once each', async (t) => {
  const root = join(WORK, 'portal-dialog');
  mkdirSync(root);
  writeFileSync(join(root, 'package.json'), '{}');
  await install(root, TARBALL, 'react@19', 'react-dom@19', '@radix-ui/react-dialog@1');
  cpSync('test/package/consumer/portal-dialog.jsx', join(root, 'app.jsx'));
  const options = { bundle: true, splitting: true, format: 'esm', jsx: 'automatic' };
  buildSync({ ...options, entryPoints: [join(root, 'app.jsx')], outdir: root });
  const files = {
    '/': pageOf('<script type="module" src="/app.js"></script>', '<main></main><button>Behind</button>'),
    '/catalog.json': JSON.stringify({ version: 1, assistants: [{ src: 'note.lua', title: 'Note' }] }),
    '/note.lua': assistantLua(),
  };
  const page = await visit(t, (await serveSite(t, { root, files })).origin);
  const home = page.getByRole('button', { name: 'Home' });
  async function expectStops(...stops) {
    await home.focus();
    assert.deepEqual(await stopsBy(page, 'Tab', stops.length + 1), [...stops, 'Home']);
    assert.deepEqual(await stopsBy(page, 'Shift+Tab', stops.length + 1), [...stops.reverse(), 'Home']);
  }
  await link(page, 'Note').waitFor();
  await expectStops('Search', 'Note', 'Favourite: Note');
  await link(page, 'Note').click();
  await loaded(page.locator('assistant-form'));
  await expectStops('All assistants', 'Topic', 'Send', 'Reset');
  await home.click();
  await link(page, 'Note').waitFor();
  assert.equal(new URL(page.url()).hash, '');
});
