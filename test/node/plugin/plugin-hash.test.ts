import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { sealPlugin } from '../../../src/plugin/plugin-hash.js';
import { loopbackServer } from '../../support/loopback-server.js';
import { zip } from '../../support/zip.js';

const literalRequires = (source) => [...source.matchAll(/require\("(.*?)"\)/g)].map(([, name]) => name);
const seal = async (source) => sealPlugin(await openPlugin(source), literalRequires);
const FILES = {
  'plugin.lua': '\uFEFFrequire("lib.ö")\r\nrequire("optional")',
  'lib/ö.lua': 'require("Z")',
  'Z.lua': 'require("lib/ö")',
  'logo.svg': '<svg/>',
};

test('the hash covers the paths and bytes of all Lua files, in ordinal order', async () => {
  const bytes = '\x05\0\0\0Z.lua\x01\0\0\0z\x0a\0\0\0plugin.lua\x02\0\0\0\r\n';
  const { hash } = await seal({ files: { 'plugin.lua': '\r\n', 'Z.lua': 'z', 'a.txt': 'ignored' } });
  assert.equal(hash, createHash('sha256').update(bytes).digest('hex').toUpperCase());
});

test('a file map, an archive and a folder URL agree', async (t) => {
  const { origin } = await loopbackServer(t, (request, response) => {
    const body = FILES[decodeURIComponent(request.url.slice(1))];
    response.writeHead(body ? 200 : 404).end(body);
  });
  const { hash } = await seal({ files: FILES });
  const wrapped = Object.fromEntries(Object.entries(FILES).map(([path, body]) => [`mine/${path}`, body]));
  assert.equal((await seal({ archive: zip(wrapped) })).hash, hash);
  assert.equal((await seal({ src: `${origin}/` })).hash, hash);
});

test('a sealed folder serves only the Lua that was hashed', async (t) => {
  const routes = { '/plugin.lua': 'require("a") require("late")', '/a.lua': 'old', '/b.lua': '', '/c.txt': 'asset' };
  const { files } = await seal({ src: `${(await loopbackServer(t, routes)).origin}/` });
  Object.assign(routes, { '/a.lua': 'new', '/late.lua': 'new' });
  assert.equal(await files.readSource('a.lua'), 'old');
  assert.equal(await files.readSource('late.lua'), undefined);
  await assert.rejects(files.readSource('b.lua'), /b\.lua is not covered/);
  await assert.rejects(files.read('b.lua'), /not covered/);
  await assert.rejects(files.readSource('c.txt'), /not covered/);
  assert.equal(Buffer.from(await files.read('c.txt')).toString(), 'asset');
});
