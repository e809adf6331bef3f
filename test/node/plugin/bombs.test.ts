import assert from 'node:assert/strict';
import { test } from 'node:test';
import { constants, deflateRawSync } from 'node:zlib';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { zip } from '../../support/zip.js';

const MB = 1024 * 1024;

/** An archive of 4 MB whose one entry unpacks to 4 GB, and declares `size`. */
function bomb(size) {
  const block = deflateRawSync(Buffer.alloc(MB), { finishFlush: constants.Z_FULL_FLUSH });
  const archive = zip({ 'plugin.lua': Buffer.concat(Array(4096).fill(block)) }, { level: 0 });
  const header = archive.subarray(archive.lastIndexOf('PK\x01\x02'));
  header.writeUInt16LE(8, 10);
  header.writeUInt32LE(size, 24);
  return archive;
}

test('a bomb is refused, whatever size it declares, within a cap on time and memory', { timeout: 60_000 }, async () => {
  const peak = () => process.resourceUsage().maxRSS * 1024;
  const before = peak();
  await assert.rejects(openPlugin({ archive: bomb(4095 * MB) }), /limit of 100 MB/);
  await assert.rejects(openPlugin({ archive: bomb(1000) }), /larger than it declares/);
  await assert.rejects(openPlugin({ archive: bomb(99 * MB) }), /larger than it declares/);
  assert.ok(peak() - before < 500 * MB, `the peak grew by ${(peak() - before) / MB} MB`);
});
