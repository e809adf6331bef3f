import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { strToU8, unzipSync } from 'fflate';
import { portalSite } from '../../../src/node/portal/site.js';
import { answerEvents } from '../../support/chat-events.js';
import { chatServer, streams } from '../../support/chat-server.js';
import { configLua, guid, settingsLua } from '../../support/config-plugin.js';
import { configServer } from '../../support/config-server.js';
import { pluginLua, textArea } from '../../support/plugin-lua.js';
import { zip } from '../../support/zip.js';
import { AMPLE, folderWith, run, until } from '../cli/run-command.js';
import { CONFIG, KEY, post, send, serve, serveUsers } from '../gateway/set-up.js';

const assistant = (digit, title, more = '', fields = textArea('text')) =>
  pluginLua(fields, `ID = "${guid(digit)}" ASSISTANT.Title = "${title}" ${more}`);

const titles = async (url) =>
  (await (await fetch(`${url}/catalog.json`)).json()).assistants.map(({ title }) => title).join();

function site(t, files) {
  const [plugins, log] = [folderWith(t, files), []];
  const library = folderWith(t, { 'assistant-form.js': '// The library', 'chunks/part.js': '// A part' });
  return { plugins, log, options: { site: portalSite({ plugins, library }), report: (line) => log.push(line) } };
}

test('catalog lists folders and archives, and names each plugin that it leaves out', async (t) => {
  const fields = textArea('line', 'IsSingleLine = true') + textArea('fixed', 'ReadOnly = true') + textArea('body');
  const words = 'TRANSLATIONS = { de = { Minutes = "Protokoll", body = "Text" } }';
  const folder = folderWith(t, {
    'a team/minutes #1/plugin.lua': assistant('1', 'Minutes', words, fields),
    'b.mwplugin': zip({ 'plugin.lua': assistant('2', 'Mail', 'ASSISTANT.Input = "line"', fields) }),
    'broken/plugin.lua': 'ASSISTANT = {',
    'copy/plugin.lua': assistant('1', 'Copy'),
    'policy/plugin.lua': configLua(CONFIG),
    '.trash/plugin.lua': assistant('3', 'Hidden'),
  });
  const { code, stdout, stderr } = await run(['catalog', folder, ...AMPLE]);
  assert.deepEqual(
    JSON.parse(stdout).assistants.map(({ src, title, input, translations }) => [src, title, input, translations]),
    [
      ['a%20team/minutes%20%231/', 'Minutes', 'body', { de: { Minutes: 'Protokoll' } }],
      ['b.mwplugin', 'Mail', 'line', undefined],
    ],
  );
  assert.equal(code, 1);
  assert.match(stderr, /broken.plugin\.lua:1[^]*copy.*minutes #1.* has the same ID/);
  assert.doesNotMatch(stderr, /policy/);
  assert.match((await run(['catalog', join(folder, 'absent')])).stderr, /absent/);
});

test('the portal follows its folder, where a broken plugin costs only its tile', async (t) => {
  const { plugins, log, options } = site(t, {
    'a/plugin.lua': assistant('1', '', 'ASSISTANT.Title = require("title")'),
    'a/title.lua': 'return "Minutes"',
    'b/plugin.lua': 'error("Not yet")',
  });
  const url = await serve(t, options);
  assert.equal(await titles(url), 'Minutes');
  writeFileSync(join(plugins, 'a/title.lua'), 'return "Better minutes"');
  mkdirSync(join(plugins, 'c'));
  writeFileSync(join(plugins, 'c/plugin.lua'), assistant('3', 'Mail'));
  await until(async () => (await titles(url)) === 'Better minutes,Mail');
  assert.deepEqual(
    log.filter(({ level }) => level === 'error').map(({ file }) => file),
    [join(plugins, 'b/plugin.lua')],
  );
  writeFileSync(join(plugins, 'b/plugin.lua'), assistant('2', 'Translate'));
  rmSync(join(plugins, 'a'), { recursive: true });
  await until(async () => (await titles(url)) === 'Translate,Mail');
});

test("it serves only plugins' own files, compressed, cached and under the strict policy", async (t) => {
  const others = ['.env', 'notes.lua', 'a/notes.txt', 'a/.git/hook.lua', 'policy/plugin.lua'];
  const { options } = site(t, {
    ...Object.fromEntries(others.map((path) => [path, configLua(CONFIG)])),
    'a/plugin.lua': assistant('1', 'Minutes'),
    'a/logo.svg': '<svg/>',
  });
  const url = await serve(t, options);
  for (const path of [...others, 'a/..%2Fnotes.lua', 'a/%'])
    assert.equal((await fetch(`${url}/plugins/${path}`)).status, 404, path);
  const { headers } = await send(`${url}/plugins/a/plugin.lua`, { 'Accept-Encoding': 'gzip, br;q=0' });
  assert.equal(headers['content-encoding'], 'gzip');
  const again = await send(`${url}/plugins/a/plugin.lua`, { 'Accept-Encoding': 'gzip', 'If-None-Match': headers.etag });
  assert.equal(again.status, 304);
  const header = async (path, name) => (await fetch(url + path)).headers.get(name);
  assert.equal(await header('/plugins/a/logo.svg', 'Content-Type'), 'application/octet-stream');
  assert.match(await header('/assistant-form/chunks/part.js', 'Cache-Control'), /^private.*immutable/);
  assert.match(
    await header('/', 'Content-Security-Policy'),
    /^default-src 'self'; script-src 'self' 'wasm-unsafe-eval';/,
  );
});

test('all is behind the sign-in, and the page gets a key for its user', async (t) => {
  const { options } = site(t, { 'a/plugin.lua': assistant('1', 'Minutes') });
  const keyAt = async (url, headers) => /user-key="(.*?)"/.exec((await send(url, headers)).body)[1];
  const { url } = await serveUsers(t, { configs: '', secret: '', ...options });
  for (const path of ['/', '/catalog.json', '/plugins/a/plugin.lua', '/assistant-form/assistant-form.js'])
    assert.equal((await fetch(url + path)).status, 401, path);
  // What a browser keeps is found by this key, so it must never change.
  assert.equal(await keyAt(url, { 'X-User': 'ada' }), 'fdee430d40bd57deeac186cd9790033d');
  const personal = await serve(t, options);
  assert.deepEqual([await keyAt(personal, {}), await keyAt(personal, { Via: '1.1 proxy' })], ['local', '']);
});

test("the page has the browser's language, or else the chosen language and theme", async (t) => {
  const url = await serve(t, site(t, {}).options);
  const cases = [
    ['fi, de-CH;q=0.8, en;q=0.5', '', 'lang="de-CH" dir="ltr" data-theme="system"'],
    ['zh-TW', '', 'lang="en" dir="ltr" data-theme="system"'],
    ['de', 'assistant-lang=ar; assistant-theme=dark', 'lang="ar" dir="rtl" data-theme="dark"'],
    ['*', 'assistant-lang=xx; assistant-theme=pink', 'lang="en" dir="ltr" data-theme="system"'],
  ];
  for (const [languages, Cookie, root] of cases)
    assert.equal(/<html (.*)>/.exec((await send(url, { 'Accept-Language': languages, Cookie })).body)[1], root);
});

test('an endpoint stands in for a configuration, and its key stays on the server', async (t) => {
  const llm = await chatServer(t, streams(answerEvents('Hello')));
  const singleModel = { endpoint: `${llm.origin}/v1`, model: 'small', apiKey: KEY };
  const url = await serve(t, { ...site(t, {}).options, singleModel });
  const described = await (await fetch(`${url}/config`)).text();
  const [{ id }] = JSON.parse(described).configuration.providers;
  assert.match(await (await post(url, { model: id })).text(), /Hello/);
  assert.deepEqual([llm.calls[0].headers.authorization, described.includes(KEY)], [`Bearer ${KEY}`, false]);
  assert.match((await run(['serve', '--endpoint', llm.origin])).stderr, /--endpoint and --model need each other/);
});

test("a configuration disables categories, but not its own archive's assistants, which are served alone", async (t) => {
  const settings = settingsLua({ 'DataApp.DisabledAssistantCategories': '{ "BUSINESS", "CUSTOM" }' });
  const configs = await configServer(t, {
    [CONFIG]: zip({ 'plugin.lua': configLua(CONFIG, settings), 'own/plugin.lua': assistant('1', 'Deployed') }),
  });
  const { options } = site(t, {
    'a/plugin.lua': assistant('2', 'Disabled', 'CUSTOM_CATEGORIES = { "Board" }'),
    'b/plugin.lua': assistant('3', 'Partly', 'CATEGORIES = { "BUSINESS", "CORE" }'),
  });
  const url = await serve(t, { ...options, configs: `${CONFIG}@${configs.url}` });
  assert.equal(await titles(url), 'Deployed,Partly');
  assert.equal((await fetch(`${url}/plugins/a/plugin.lua`)).status, 404);
  const [{ src }] = (await (await fetch(`${url}/catalog.json`)).json()).assistants;
  const files = unzipSync(new Uint8Array(await (await fetch(`${url}/${src}`)).arrayBuffer()));
  assert.deepEqual({ ...files }, { 'plugin.lua': strToU8(assistant('1', 'Deployed')) });
});
