import assert from 'node:assert/strict';
import { chmodSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { ConfigStore } from '../../../src/enterprise/config-store.js';
import { ArchiveFolder } from '../../../src/node/gateway/archive-folder.js';
import { configArchive } from '../../support/config-server.js';
import { CONFIG, backEnd, post, serve } from './set-up.js';

const hasModes = process.platform !== 'win32';

async function setUp(t) {
  const back = await backEnd(t);
  const parent = mkdtempSync(join(tmpdir(), 'gateway-cache-'));
  t.after(() => rmSync(parent, { recursive: true }));
  const folder = join(parent, 'cache');
  /** Starts a gateway, and gives the status of a chat request and the log. */
  const start = async () => {
    back.log.length = 0;
    const reply = await post(await serve(t, { ...back.options, cacheDirectory: folder }));
    await reply.text();
    return `${reply.status} ${back.log.map(({ message }) => message).join('\n')}`;
  };
  return { ...back, folder, file: join(folder, `${CONFIG}.zip`), start };
}

test('a gateway starts from its private copy while the server is down or sends a broken archive', async (t) => {
  const { archives, configs, folder, file, start } = await setUp(t);
  const good = Buffer.from(archives[CONFIG]);
  assert.equal(await start(), '200 ');
  if (hasModes) assert.deepEqual([statSync(folder).mode & 0o777, statSync(file).mode & 0o777], [0o700, 0o600]);
  archives[CONFIG] = configArchive(CONFIG, 'error("typo")');
  assert.match(await start(), /^200 .*typo.*last good state stays/);
  configs.close();
  assert.match(await start(), /^200 .*could not be loaded.*last good state stays/);
  assert.deepEqual([readdirSync(folder), readFileSync(file)], [[`${CONFIG}.zip`], good]);
});

test('a copy that is damaged, or that others could change, is not used', async (t) => {
  const { configs, file, start } = await setUp(t);
  await start();
  configs.close();
  if (hasModes) {
    chmodSync(file, 0o666);
    assert.match(await start(), /^503 .*another account can change/);
    chmodSync(file, 0o600);
  }
  writeFileSync(file, readFileSync(file).subarray(0, 100));
  assert.match(await start(), /^503 .*copy cannot be used.*No provider is offered until it has loaded/s);
});

test('a folder that cannot be written is reported and tried again, and a withdrawn copy stays for others', async (t) => {
  const { configs, folder, start } = await setUp(t);
  writeFileSync(folder, 'a file in its place');
  assert.match(await start(), /^200 .*copy cannot be written/);
  const [store, cache, slots] = [
    new ConfigStore(),
    new ArchiveFolder(folder),
    [{ id: CONFIG, serverUrl: configs.url }],
  ];
  await store.refresh(slots, { cache });
  rmSync(folder);
  await store.refresh(slots, { cache });
  assert.equal(readdirSync(folder).length, 1);
  await store.refresh([], { cache });
  assert.equal(readdirSync(folder).length, 1);
});

test('a copy that could not be replaced never comes back', { skip: !hasModes }, async (t) => {
  // File modes do not bind root.
  if (process.geteuid() === 0) {
    process.seteuid(65534);
    t.after(() => process.seteuid(0));
  }
  const [lax, strict] = [Buffer.from('lax'), Buffer.from('strict')];
  for (const isFileLocked of [false, true]) {
    const folder = mkdtempSync(join(tmpdir(), 'gateway-cache-'));
    t.after(() => (chmodSync(folder, 0o700), rmSync(folder, { recursive: true })));
    const cache = new ArchiveFolder(folder);
    await cache.write(CONFIG, lax);
    if (isFileLocked) chmodSync(join(folder, `${CONFIG}.zip`), 0o400);
    chmodSync(folder, 0o500);
    // A copy that is up to date needs no writing.
    await cache.write(CONFIG, lax);
    await assert.rejects(cache.write(CONFIG, strict), isFileLocked ? /Delete .*out of date/ : /EACCES/);
    await assert.rejects(cache.read(CONFIG), /may be out of date/);
    chmodSync(folder, 0o700);
    assert.equal(`${await cache.read(CONFIG)}`, isFileLocked ? 'lax' : '');
  }
});
