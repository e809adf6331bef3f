import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { loopbackServer, redirect, status } from '../../support/loopback-server.js';
import { zip } from '../../support/zip.js';

const refusal = (code, message) => (error) => {
  assert.equal(error.diagnostic.code, code);
  assert.match(error.message, message);
  return true;
};

test('a file map gives text with \\n line ends, whatever the letter case', async () => {
  const files = await openPlugin({
    files: { './plugin.lua': 'a\r\nb\rc', 'lib\\Icon.lua': Buffer.from('ö', 'latin1') },
  });
  assert.deepEqual(files.paths, ['lib/Icon.lua', 'plugin.lua']);
  assert.equal(await files.readSource(files.entry), 'a\nb\nc');
  assert.equal(await files.readSource('lib/icon.lua'), 'ö');
  assert.equal(await files.read('constructor'), undefined);
});

test('a file map needs plugin.lua, and text or bytes', async () => {
  await assert.rejects(openPlugin({ files: { 'a.lua': '' } }), refusal('no-plugin-file', /plugin\.lua/));
  await assert.rejects(openPlugin({ files: { 'plugin.lua': 1 } }), refusal('invalid-file', /plugin\.lua/));
});

test('a file URL, a folder URL and a folder without its slash', async (t) => {
  const { origin } = await loopbackServer(t, {
    '/p': redirect('/p/'),
    '/p/plugin.lua': 'main',
    '/p/gr%C3%BCn.lua': 'green',
    '/p/a%20%231.lua': 'module',
  });
  for (const [path, entry, source] of [
    ['/p/', 'plugin.lua', 'main'],
    ['/p', 'plugin.lua', 'main'],
    ['/p/grün.lua#top', 'grün.lua', 'green'],
  ]) {
    const files = await openPlugin({ src: origin + path });
    assert.deepEqual([files.entry, await files.readSource(entry), files.paths], [entry, source, undefined]);
    assert.equal(await files.readSource('a #1.lua'), 'module');
    assert.equal(await files.read('missing.lua'), undefined);
  }
});

test('each file is fetched once, revalidated, and with the query', async (t) => {
  const { origin, requests } = await loopbackServer(t, { '/plugin.lua': '', '/a.lua': '' });
  const files = await openPlugin({ src: `${origin}/?v=2` });
  await Promise.all([files.read('plugin.lua'), files.read('a.lua'), files.read('./a.lua')]);
  assert.deepEqual(
    requests.map(({ url, headers }) => `${url} ${headers['cache-control']}`),
    ['/plugin.lua?v=2 max-age=0', '/a.lua?v=2 max-age=0'],
  );
});

test("modules come from where a redirect ended, and the host's fetch stays on its origin", async (t) => {
  const other = await loopbackServer(t, { '/v2/plugin.lua': '', '/v2/a.lua': 'moved' });
  const { origin } = await loopbackServer(t, { '/plugin.lua': redirect(`${other.origin}/v2/plugin.lua`) });
  const seen = [];
  const files = await openPlugin({ src: `${origin}/` }, { fetch: (url, init) => (seen.push(url), fetch(url, init)) });
  assert.equal(await files.readSource('a.lua'), 'moved');
  assert.deepEqual(seen, [`${origin}/plugin.lua`]);
});

test("the host's headers follow a redirect within its origin, and none beyond it", async (t) => {
  const other = await loopbackServer(t, { '/c.lua': 'moved' });
  const { origin, requests } = await loopbackServer(t, {
    '/a.lua': redirect('/b.lua'),
    '/b.lua': redirect(`${other.origin}/c.lua`),
    '/loop.lua': redirect('/loop.lua'),
  });
  const options = { fetch: (url, init) => fetch(url, { ...init, headers: { 'X-Api-Key': 'key' } }) };
  assert.equal(await (await openPlugin({ src: `${origin}/a.lua` }, options)).readSource('c.lua'), 'moved');
  const keys = [...requests, ...other.requests].map(({ headers }) => headers['x-api-key']);
  assert.deepEqual(keys, ['key', 'key', undefined]);
  await assert.rejects(openPlugin({ src: `${origin}/loop.lua` }, options), refusal('network-error', /too often/));
});

test('no path leaves the folder', async (t) => {
  const { origin, requests } = await loopbackServer(t, { '/p/plugin.lua': '', '/x.lua': '' });
  const files = await openPlugin({ src: `${origin}/p/` });
  for (const path of ['../x.lua', 'a/../../x.lua', '..\\x.lua', '/x.lua', 'C:\\x.lua']) {
    await assert.rejects(files.read(path), refusal('outside-plugin', /x\.lua/));
  }
  for (const path of ['%2e%2e/x.lua', '.\t./x.lua', `${origin}/x.lua`]) assert.equal(await files.read(path), undefined);
  assert.ok(requests.every(({ url }) => url.startsWith('/p/')));
});

test('an archive is known by its content', async (t) => {
  const { origin } = await loopbackServer(t, { '/download': zip({ 'plugin.lua': 'packed' }), '/a.zip': 'text' });
  assert.equal(await (await openPlugin({ src: `${origin}/download?id=1` })).readSource('plugin.lua'), 'packed');
  await assert.rejects(openPlugin({ src: `${origin}/a.zip` }), refusal('broken-archive', /not a ZIP/));
});

test('failures name their cause, and never the query', async (t) => {
  const { origin, close } = await loopbackServer(t, {
    '/login.lua': status(401),
    '/down.lua': status(503),
    '/app.zip': '\uFEFF\n<!DOCTYPE html><title>Sign in</title>',
  });
  const open = (path) => openPlugin({ src: `${origin}/${path}?token=secret` });
  await assert.rejects(open(''), refusal('not-found', /\/plugin\.lua was not found \(HTTP 404\)/));
  await assert.rejects(open('login.lua'), refusal('not-authorized', /login\.lua needs a sign-in.*401/));
  await assert.rejects(open('down.lua'), refusal('http-error', /503/));
  await assert.rejects(open('app.zip'), refusal('html-reply', /app\.zip is an HTML page/));
  close();
  await assert.rejects(open('a.lua'), refusal('network-error', /a\.lua could not be loaded/));
  await assert.rejects(openPlugin({ src: 'a.lua' }), refusal('invalid-url', /a\.lua/));
  await assert.rejects(
    openPlugin({ src: `${origin}/` }, { signal: AbortSignal.abort() }),
    refusal('load-stopped', /stop/),
  );
});

test('a module that failed to load is asked for again', async (t) => {
  const routes = { '/plugin.lua': '', '/a.lua': status(500) };
  const files = await openPlugin({ src: `${(await loopbackServer(t, routes)).origin}/` });
  await assert.rejects(files.read('a.lua'), /500/);
  routes['/a.lua'] = 'back';
  assert.equal(await files.readSource('a.lua'), 'back');
});

test('an endless reply is cut off at the limit', async (t) => {
  const { origin } = await loopbackServer(t, (_request, response) => {
    const write = () => response.write(Buffer.alloc(1 << 20, '-'));
    response.on('drain', write);
    write();
  });
  await assert.rejects(openPlugin({ src: `${origin}/` }), refusal('too-large', /10 MB/));
});

test('a Lua file in a file map has the same limit', async () => {
  const files = await openPlugin({ files: { 'plugin.lua': new Uint8Array(11 << 20) } });
  await assert.rejects(files.readSource('plugin.lua'), refusal('too-large', /10 MB/));
});
