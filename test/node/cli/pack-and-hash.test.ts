import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { unzipSync } from 'fflate';
import { pluginLua } from '../../support/plugin-lua.js';
import { AMPLE, folderWith, run } from './run-command.js';

const OWN = {
  'assets/größe.svg': '<svg/>',
  'lib/words.lua': 'return {}',
  'plugin.lua': pluginLua('{ Type = "IMAGE", Props = { Src = "plugin://assets/größe.svg" } }', 'require("lib/words")'),
};
const FOREIGN = ['.git/config', '.env', 'node_modules/x/index.js', 'plugin.lua~', 'assets/Thumbs.db', 'old.mwplugin'];
const namesIn = (archive) => Object.keys(unzipSync(readFileSync(archive))).sort();
const pack = (plugin, output, ...more) => run(['pack', plugin, '-o', output, ...AMPLE, ...more]);

function hashOf(files) {
  const hash = createHash('sha256');
  for (const part of Object.entries(files)
    .filter(([path]) => path.endsWith('.lua'))
    .flat()
    .map((text) => Buffer.from(text))) {
    hash.update(new Uint8Array(new Uint32Array([part.length]).buffer)).update(part);
  }
  return hash.digest('hex').toUpperCase();
}

test('pack takes a folder’s own files, and folder, file and archive have one hash', async (t) => {
  const folder = folderWith(t, { ...OWN, ...Object.fromEntries(FOREIGN.map((path) => [path, 'private'])) });
  const outside = folderWith(t, { 'private.txt': 'private' });
  const links = {
    'out.txt': join(outside, 'private.txt'),
    out: outside,
    'env.txt': '.env',
    loop: '.',
    gone: 'nowhere',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
  const archive = join(outside, 'a.mwplugin');

  const { files, hash, diagnostics } = JSON.parse((await pack(folder, archive, '--json')).stdout);
  assert.deepEqual([files, namesIn(archive), hash], [Object.keys(OWN), Object.keys(OWN), hashOf(OWN)]);
  assert.deepEqual(
    diagnostics.map(({ file }) => file).sort(),
    Object.keys(links)
      .map((name) => join(folder, name))
      .sort(),
  );
  for (const plugin of [folder, join(folder, 'plugin.lua'), archive]) {
    assert.equal((await run(['hash', plugin])).stdout, `${hashOf(OWN)}\n`);
  }
  assert.equal((await run(['check', ...AMPLE, archive])).code, 0);
});

test('pack replaces an archive only when asked, and then with the same bytes', async (t) => {
  const folder = folderWith(t, { ...OWN, 'out.zip': 'mine' });
  const archive = join(folder, 'out.zip');
  const refused = await pack(folder, archive);
  assert.deepEqual([refused.code, readFileSync(archive, 'utf8')], [1, 'mine']);
  assert.match(refused.stderr, /--force/);

  await pack(folder, archive, '--force');
  const first = readFileSync(archive);
  utimesSync(join(folder, 'plugin.lua'), 1, 1);
  await pack(folder, archive, '--force');
  assert.deepEqual([readFileSync(archive), namesIn(archive)], [first, Object.keys(OWN)]);
  assert.equal((await pack(folder, join(folder, 'plugin.lua'), '--force')).code, 2);
});

test('a Lua file is packed with what it uses, and without its neighbours', async (t) => {
  const folder = folderWith(t, { ...OWN, 'draft.lua': OWN['plugin.lua'], 'plugin.lua': 'other', 'taxes.pdf': '' });
  const archive = join(folder, 'a.mwplugin');
  assert.match((await pack(join(folder, 'draft.lua'), archive)).stdout, new RegExp(hashOf(OWN)));
  assert.deepEqual(namesIn(archive), Object.keys(OWN));
});

test('a plugin that does not load is not packed, but has a hash', async (t) => {
  const files = { 'plugin.lua': 'x = = 1' };
  const folder = folderWith(t, files);
  const { code, stderr } = await pack(folder, join(folder, 'a.mwplugin'));
  assert.deepEqual([code, existsSync(join(folder, 'a.mwplugin'))], [1, false]);
  assert.match(stderr, /plugin\.lua:1: error/);
  assert.equal((await run(['hash', folder])).stdout, `${hashOf(files)}\n`);
});

test('hash warns where a folder URL or a copied folder would have another one', async (t) => {
  const folder = folderWith(t, { ...OWN, 'unused.lua': '', '.old/plugin.lua': '' });
  const { stdout, stderr } = await run(['hash', folder]);
  assert.equal(stdout, `${hashOf({ ...OWN, 'unused.lua': '' })}\n`);
  assert.match(stderr, new RegExp(`folder URL, its hash is ${hashOf(OWN)}`));
  assert.match(stderr, /leaves out \.old.plugin\.lua/);
});
