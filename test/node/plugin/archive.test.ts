import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import fc from 'fast-check';
import { Zip, ZipDeflate } from 'fflate';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { zip } from '../../support/zip.js';

const open = (archive) => openPlugin({ archive });

/** Changes the last entry's header in the central directory. */
function patched(archive, patch) {
  patch(archive.subarray(archive.lastIndexOf('PK\x01\x02')));
  return archive;
}

test('from Windows: a wrapping folder, backslashes and a DOS code page', async () => {
  const archive = zip({ 'mine\\': '', 'mine\\plugin.lua': 'main', 'mine\\lib\\gr__e.lua': 'size' });
  const files = await open(patched(archive, (header) => header.set([0x94, 0xe1], header.indexOf('__'))));
  assert.deepEqual(files.paths, ['lib/größe.lua', 'plugin.lua']);
  assert.equal(await files.readSource('lib/größe.lua'), 'size');
});

test('from macOS: sizes after the data, metadata files and decomposed accents', async () => {
  const chunks = [];
  const packer = new Zip((_error, chunk) => chunks.push(chunk));
  for (const path of ['__MACOSX/mine/._plugin.lua', 'mine/.DS_Store', 'mine/plugin.lua', 'mine/gru\u0308n.lua']) {
    const entry = new ZipDeflate(path);
    packer.add(entry);
    entry.push(Buffer.from(path), true);
  }
  packer.end();
  const files = await open(Buffer.concat(chunks));
  assert.equal(files.paths.length, 2);
  assert.equal(await files.readSource('grün.lua'), 'mine/gru\u0308n.lua');
});

test('large, empty and stored entries come out as they went in', async () => {
  const given = { 'plugin.lua': '', noise: randomBytes(400_000), text: 'abc'.repeat(400_000) };
  for (const level of [0, 6]) {
    const files = await open(zip(given, { level }));
    for (const path in given) assert.ok(Buffer.from(given[path]).equals(await files.read(path)), path);
  }
});

test('faulty archives are refused by name', async () => {
  const plain = () => zip({ 'plugin.lua': 'x'.repeat(1000) });
  const many = Object.fromEntries(Array.from({ length: 2001 }, (_, index) => [`f${index}`, '']));
  for (const [archive, message] of [
    [zip({ 'readme.txt': '' }), /no plugin\.lua/],
    [zip({ 'a/plugin.lua': '', 'b/plugin.lua': '' }), /more than one plugin/],
    [zip({ 'plugin.lua': '', '../x.lua': '' }), /outside/],
    [zip({ 'plugin.lua': '', '/x.lua': '' }), /outside/],
    [zip(many, { level: 0 }), /2,000/],
    [plain().subarray(0, 60), /cut short/],
    [patched(plain(), (header) => header.writeUInt32LE(120e6, 24)), /100 MB/],
    [patched(plain(), (header) => header.writeUInt32LE(10, 24)), /larger than it declares/],
    [patched(plain(), (header) => header.writeUInt32LE(1, 16)), /plugin\.lua is damaged/],
    [patched(plain(), (header) => header.writeUInt16LE(1, 8)), /password/],
    [patched(plain(), (header) => header.writeUInt16LE(14, 10)), /Deflate/],
  ]) {
    await assert.rejects(open(archive), message);
  }
});

test('a changed byte gives the right content or a diagnostic', async () => {
  const source = 'return "unchanged"\n'.repeat(9);
  const good = zip({ 'plugin.lua': source, 'a.txt': 'a' });
  const property = fc.asyncProperty(fc.nat(good.length - 1), fc.nat(255), async (index, byte) => {
    await open(good.with(index, byte)).then(
      async (files) => assert.equal(await files.readSource(files.entry), source),
      (error) => assert.ok(error.diagnostic, error),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
