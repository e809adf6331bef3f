import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { approvalsLua, guid } from '../support/config-plugin.ts';
import { configArchive, configServer } from '../support/config-server.ts';
import { drawnParts, wake } from '../support/rendered-page.mjs';
import { node } from './support/commands.mjs';
import { CONSUMER, PACKAGE, WORK } from './support/packed.mjs';
import { composeAcross, holdRequests } from './support/input-method.mjs';
import { HEADERS, pluginOf, render, RENDERED, renderForm, serveRendered } from './support/rendered.mjs';
import { pageOf, SCRIPT, serveSite } from './support/site.mjs';
import { loaded, visit } from './support/visit.mjs';

const text = (name, more = '') => `{ Type = "TEXT_AREA", Props = { Name = "${name}", Label = "${name}", ${more} } },`;
const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const valuesOf = (page) => page.locator('assistant-form').evaluate((form) => form.settled().then(() => form.values));
const command = (...args) => node(CONSUMER, join(PACKAGE, 'dist/cli/assistant-form.js'), ...args);

test('no example moves when the script comes, on a phone or a desk', async (t) => {
  const page = await visit(t, 'about:blank');
  const files = {};
  const { origin } = await serveSite(t, { files, root: 'examples/plugins', headers: HEADERS });
  for (const [index, name] of readdirSync('examples/plugins').entries()) {
    files['/'] = pageOf(
      '',
      await renderForm({ src: `${origin}/${name}/` }, { ...RENDERED, src: `/${name}/`, lang: 'de' }),
    );
    await page.setViewportSize({ width: index % 2 ? 1000 : 400, height: 800 });
    await page.goto(origin);
    const isOuter = (part) => /^assistant-|^div card/.test(part);
    const rendered = (await page.evaluate(drawnParts)).filter(isOuter);
    await page.evaluate(wake);
    assert.deepEqual(rendered, (await page.evaluate(drawnParts)).filter(isOuter), name);
  }
});

test('what was typed is read as if the script had been there, and runs OnChanged once', async (t) => {
  const count = 'OnChanged = function(input) return { state = { log = { Value = input.log.Value .. "x" } } } end';
  const day = '{ Type = "DATE_PICKER", Props = { Name = "day", Label = "day", DateFormat = "dd.MM.yyyy" } },';
  const lua = pluginOf(text('sum', `InputType = "Number", ${count}`) + day + text('note', count) + text('log'));
  const page = await visit(t, await serveRendered(t, lua, { lang: 'de' }));
  assert.ok(await page.getByRole('button', { name: 'Send' }).isDisabled());
  await box(page, 'sum').fill('1.200,5');
  await box(page, 'day').fill('3.4.2030');
  await box(page, 'note').pressSequentially('Hello\nyou');
  await page.keyboard.press('Shift+ArrowLeft');
  await page.evaluate(wake);
  assert.deepEqual(await valuesOf(page), { sum: '1200.5', day: '03.04.2030', note: 'Hello\nyou', log: 'x' });
  assert.deepEqual(
    await box(page, 'note').evaluate((note) => [note.matches(':focus'), note.selectionStart, note.selectionEnd]),
    [true, 8, 9],
  );
  await page.keyboard.press('Tab');
  assert.equal((await valuesOf(page)).log, 'xx');
});

test('a submit by the page waits for what was typed, and a reset takes it back', async (t) => {
  const origin = await serveRendered(t, pluginOf(text('note', 'UserPrompt = "Note."')));
  for (const [method, expected] of Object.entries({ submit: 'Early', reset: '' })) {
    const page = await visit(t, origin);
    await box(page, 'note').fill('Early');
    const note = await page.locator('assistant-form').evaluate(async (form, method) => {
      await import('/lib/assistant-form.js');
      return ((await form[method]()) ?? (await form.settled().then(() => form))).values.note;
    }, method);
    assert.equal(note, expected);
  }
});

test('what is typed before a draft has shown follows its text, and replaces only its single lines', async (t) => {
  const lua = pluginOf(text('subject', 'IsSingleLine = true') + text('note') + text('same') + text('untouched'));
  const page = await visit(t, await serveRendered(t, lua, { attributes: { 'draft-key': 'k' } }));
  await page.evaluate(wake);
  for (const name of ['subject', 'note', 'same', 'untouched']) await box(page, name).fill('Old');
  await page.reload();
  // A text that the control already holds must not come twice.
  await box(page, 'same').fill('Old');
  for (const name of ['subject', 'note']) await box(page, name).fill('Ne');
  await page.evaluate(wake);
  await page.keyboard.type('w');
  assert.deepEqual(await valuesOf(page), { subject: 'Ne', note: 'Old\nNew', same: 'Old', untouched: 'Old' });
});

test('a character that is half typed when the plugin has loaded is finished first', async (t) => {
  const page = await visit(t, await serveRendered(t, pluginOf(text('note'))));
  const release = await holdRequests(page, `**${RENDERED.src}`);
  await page.evaluate(() => import('/lib/loader.js').then(() => {}));
  await box(page, 'note').focus();
  await composeAcross(page, release);
  assert.deepEqual(await valuesOf(page), { note: '日本' });
});

test('stale HTML gives way, and keeps the text of the fields that are left', async (t) => {
  const served = pluginOf(text('new') + text('kept'));
  const page = await visit(t, await serveRendered(t, pluginOf(text('kept') + text('gone')), { served }));
  await box(page, 'kept').fill('Mine');
  await box(page, 'gone').fill('Other');
  await page.evaluate(wake);
  assert.deepEqual(await valuesOf(page), { new: '', kept: 'Mine' });
  assert.equal(await page.getByRole('textbox').count(), 2);
});

test('after a failed download the error shows, and a retry has the typed text', async (t) => {
  let isDown = true;
  const guard = ({ url }, response) => isDown && url === RENDERED.src && response.writeHead(503).end();
  const page = await visit(t, await serveRendered(t, pluginOf(text('note')), { guard }), { expected: /503/ });
  await box(page, 'note').fill('Mine');
  await page.evaluate(wake);
  assert.equal(await page.getByRole('textbox').count(), 0);
  isDown = false;
  await page.getByRole('button', { name: 'Try again' }).click();
  assert.deepEqual(await valuesOf(page), { note: 'Mine' });
});

test("a plugin's and a user's text stays text, and a style stays in its rule", async (t) => {
  const evil = '\n</textarea></style></template><b id="x" style="color:red">$& <!-- &amp; <?php';
  const style = 'margin-top: 33px; color: red } #card { display: none; top: 1px</style><b id=x>; content: \\"';
  const lua = pluginOf(
    `${text('note', `HelperText = HOST.evil, Placeholder = HOST.evil, Style = '${style}'`)}
    { Type = "LAYOUT_PAPER", Props = { Name = "paper", Width = HOST.evil, Height = "1px}*{display:none" }, Children = { { Type = "TEXT", Props = { Content = HOST.evil } } } }`,
  );
  const page = await visit(
    t,
    await serveRendered(t, lua, { values: { note: evil }, hostData: { evil }, attributes: { title: evil } }),
  );
  for (const step of [() => {}, wake]) {
    await page.evaluate(step);
    assert.equal(await page.locator('#x').count(), 0);
    assert.equal(await box(page, 'note').inputValue(), evil);
    assert.equal(await page.locator('assistant-text p').textContent(), evil);
    assert.equal(
      await page.locator('assistant-text-area').evaluate((field) => getComputedStyle(field).marginTop),
      '33px',
    );
    assert.equal(await page.locator('assistant-form').getAttribute('title'), evil);
  }
});

test('a style that is too long or too deep to check is left to the script', async () => {
  const isRendered = async (width) =>
    /width:calc\(\(/.test(await render(pluginOf(text('note', `Style = "width: " .. ${width}`))));
  const nested = (depth) => `"calc" .. ("("):rep(${depth}) .. "1px" .. (")"):rep(${depth})`;
  assert.deepEqual(await Promise.all([8, 9, 40_000].map(nested).map(isRendered)), [true, false, false]);
});

test("renders at the same time never see each other's data", async () => {
  const lua = `seen = (seen or "") .. HOST.name ${pluginOf(text('note', 'HelperText = seen, Remember = true'))}`;
  const names = Array.from({ length: 12 }, (_, index) => `user${index}x`);
  const attributes = { 'draft-key': 'same' };
  const pages = await Promise.all(
    names.map((name) => render(lua, { hostData: { name }, values: { note: name }, attributes })),
  );
  assert.deepEqual(
    pages.map((html) => [...new Set(html.match(/user\d+x/g))].join()),
    names,
  );
});

test('a long form has its first screens in the HTML, and all fields with the script', async (t) => {
  const lua = pluginOf(Array.from({ length: 300 }, (_, index) => text(`f${index}`)).join(''));
  const page = await visit(t, await serveRendered(t, lua));
  const count = await page.locator('assistant-text-area').count();
  assert.ok(count > 20 && count <= 80, String(count));
  await box(page, 'f30').fill('Deep');
  await page.evaluate(wake);
  assert.equal(await page.locator('assistant-text-area').count(), 300);
  assert.equal((await valuesOf(page)).f30, 'Deep');
  const { y } = await box(page, 'f30').boundingBox();
  assert.ok(y > 0 && y < page.viewportSize().height, `The field is at ${y} px.`);
});

test('what cannot be rendered is refused with its cause, and the next render works', async () => {
  const lua = pluginOf(text('note'));
  const cases = [
    ['while true do end', { attributes: { 'script-timeout': 50 } }, 'script-timeout'],
    ['ASSISTANT = {', {}, 'lua-syntax'],
    [lua, { values: { nose: 'a' } }, 'unknown-name'],
    [lua, { hostData: new Map() }, 'invalid-host-data'],
    [lua, { attributes: { 'a><b': '' } }, 'invalid-option'],
    [lua, { src: '' }, 'invalid-option'],
  ];
  for (const [source, options, code] of cases) {
    await assert.rejects(render(source, options), ({ diagnostic }) => (assert.equal(diagnostic.code, code), true));
  }
  assert.match(await render(lua), /^<assistant-form src="\/p\/plugin.lua"/);
});

test('with approvals required, only an approved plugin is rendered', async (t) => {
  const lua = pluginOf(text('note'));
  const configsOf = async (...lines) =>
    `${guid('1')}@${(await configServer(t, { [guid('1')]: configArchive(guid('1'), ...lines) })).url}`;
  const { diagnostic } = await render(lua, { requireApproval: true, configs: await configsOf() }).catch(
    (error) => error,
  );
  assert.equal(diagnostic.code, 'not-approved');
  const configs = await configsOf(approvalsLua(`{ PluginHash = "${/[\dA-F]{64}/.exec(diagnostic.message)[0]}" }`));
  assert.match(await render(lua, { requireApproval: true, configs }), /<textarea/);
  await assert.rejects(render(`${lua} `, { requireApproval: true, configs }), /has not approved/);
});

test('a PHP page includes what the command has printed', async (t) => {
  const root = join(WORK, 'php');
  mkdirSync(root);
  cpSync(join(PACKAGE, 'dist/browser'), join(root, 'lib'), { recursive: true });
  writeFileSync(join(root, 'note.lua'), pluginOf(text('note')));
  writeFileSync(
    join(root, 'note.html'),
    await command('render', join(root, 'note.lua'), '--src', 'note.lua', '--attribute', 'id=note'),
  );
  writeFileSync(
    join(root, 'index.php'),
    pageOf(`<?= isset($_GET['script']) ? '${SCRIPT}' : '' ?>`, "<?php readfile('note.html'); ?>"),
  );
  const php = spawn('php', ['-q', '-S', '127.0.0.1:0', '-t', root]);
  t.after(() => php.kill());
  const [origin] = /http:\/\/[\d.:]+/.exec(String(await once(php.stderr, 'data')));
  const page = await visit(t, origin);
  await box(page, 'note').fill('Without a script');
  await page.goto(`${origin}/?script`);
  assert.equal(await loaded(page.locator('assistant-form#note')), 'ready');
  assert.ok(await page.getByRole('button', { name: 'Send' }).isEnabled());
});
