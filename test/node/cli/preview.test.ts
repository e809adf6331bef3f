import assert from 'node:assert/strict';
import { once } from 'node:events';
import { renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { createParser } from 'eventsource-parser';
import { loopbackServer } from '../../support/loopback-server.js';
import { pluginLua, textArea } from '../../support/plugin-lua.js';
import { zip } from '../../support/zip.js';
import { AMPLE, folderWith, run, start, until } from './run-command.js';

/** `fetch` would tidy the path and keep the Host header to itself. */
async function request(url, path, headers = {}) {
  const [response] = await once(get(url, { path, headers, agent: false }), 'response');
  return response.on('error', () => {});
}

/** Waits until the page has been told of a check with these codes. */
async function follow(url) {
  let state;
  const parser = createParser({ onEvent: ({ data }) => (state = JSON.parse(data)) });
  (await request(url, '/events')).setEncoding('utf8').on('data', (chunk) => parser.feed(chunk));
  return (...codes) => until(() => state?.diagnostics?.map(({ code }) => code).join() === codes.join());
}

test('it serves only what a form can use of the plugin’s own files, and only under its own name', async (t) => {
  const others = ['.git/a.lua', 'node_modules/a.lua', 'notes.txt'];
  const files = ['plugin.lua', 'a b.svg', ...others, '../private.lua'].map((path) => [
    join('plugin', path),
    pluginLua(),
  ]);
  const folder = join(folderWith(t, Object.fromEntries(files)), 'plugin');
  symlinkSync('../private.lua', join(folder, 'link.lua'));
  const { url } = await start(t, ['preview', folder, ...AMPLE]);
  await (
    await follow(url)
  )();
  const statusOf = async (path, headers?) => (await request(url, path, headers)).resume().statusCode;

  assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  assert.equal(await statusOf('/plugin/plugin.lua', { Host: 'localhost:1234' }), 200);
  assert.equal((await fetch(`${url}plugin/a b.svg`)).headers.get('Content-Type'), 'application/octet-stream');
  for (const path of [
    ...others,
    'link.lua',
    '../private.lua',
    '..%2fprivate.lua',
    '..%5cprivate.lua',
    '%00.lua',
    '%',
    '',
  ]) {
    assert.equal(await statusOf(`/plugin/${path}`), 404, path);
  }
  for (const path of ['/../../package.json', '/assistant-form/../../package.json'])
    assert.equal(await statusOf(path), 404);
  for (const Host of ['portal.example.org', 'localhost.example.org']) {
    for (const path of ['/plugin/plugin.lua', '/events']) assert.equal(await statusOf(path, { Host }), 403);
  }
});

test('it checks again after each kind of save', async (t) => {
  const folder = folderWith(t, { 'plugin.lua': pluginLua() });
  const [entry, module, draft] = ['plugin.lua', 'words.lua', '.plugin.lua.tmp'].map((name) => join(folder, name));
  const { url, seen } = await start(t, ['preview', folder, ...AMPLE]);
  const told = await follow(url);
  const saveByRename = (text) => (writeFileSync(draft, text), renameSync(draft, entry));
  await told();
  saveByRename(pluginLua(textArea('a', 'Bold = true')));
  await told('unknown-prop');
  saveByRename(pluginLua('', 'require("words")'));
  await told('module-not-found');
  writeFileSync(module, 'x = = 1');
  await told('lua-syntax');
  rmSync(entry);
  await told('no-plugin-file');
  writeFileSync(entry, pluginLua());
  await told();
  assert.ok(seen.stderr.includes(`${module}:1: error`));
});

test('it follows an archive that is packed anew', async (t) => {
  const archive = join(folderWith(t, { 'a.mwplugin': zip({ 'a/plugin.lua': 'x = = 1' }) }), 'a.mwplugin');
  const { url } = await start(t, ['preview', archive, ...AMPLE]);
  const told = await follow(url);
  await told('lua-syntax');
  writeFileSync(archive, zip({ 'plugin.lua': pluginLua() }));
  await told();
  assert.equal(await (await fetch(`${url}plugin/plugin.lua`)).text(), pluginLua());
});

test('a port in use and a wrong path are told in one line', async (t) => {
  const folder = folderWith(t, { 'plugin.lua': pluginLua() });
  const { port } = await loopbackServer(t, {});
  assert.match((await run(['preview', folder, '--port', String(port)])).stderr, /^[^\n]*another program uses it\.\n$/);
  assert.match((await run(['preview', join(folder, 'none')])).stderr, /^[^\n]*no such file or folder\.\n$/);
});

test("the host's data goes to the check and to the page", async (t) => {
  const folder = folderWith(t, { 'plugin.lua': pluginLua('', 'local user = HOST.user') });
  const { url } = await start(t, ['preview', folder, '--host-data', '-', ...AMPLE], { input: '{ "user": "Kim" }' });
  let events = '';
  (await request(url, '/events')).setEncoding('utf8').on('data', (chunk) => (events += chunk));
  await until(() => events.includes('"diagnostics":'));
  assert.match(events, /"hostData":\{"user":"Kim"\},"diagnostics":\[\]/);
});
