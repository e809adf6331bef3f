import assert from 'node:assert/strict';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { AMPLE, folderWith, run } from './run-command.js';

const read = (...path) => readFileSync(join(...path), 'utf8');

test('the starter passes check --ai-studio with notes only on its two rules, under a new ID and its folder’s name', async (t) => {
  const ids = new Set();
  for (const [name, title] of [
    ['größen-rechner', 'Größen rechner'],
    ["a']] $& {id}", 'A id'],
    ['-', 'My assistant'],
  ]) {
    const folder = join(folderWith(t), 'new', name);
    assert.equal((await run(['init', folder])).code, 0);
    const [{ ok, diagnostics }] = JSON.parse((await run(['check', '--ai-studio', '--json', ...AMPLE, folder])).stdout);
    assert.equal(ok, true);
    assert.deepEqual(
      diagnostics.map(({ message }) => /ignores (\w+)/.exec(message)[1]),
      ['Required', 'ShowWhen'],
    );
    const { plugin } = JSON.parse((await run(['prompt', '--json', ...AMPLE, folder])).stdout);
    assert.equal(plugin.title, title);
    ids.add(plugin.id);
  }
  assert.equal(ids.size, 3);
});

test('the editor’s settings lead to the annotations, which do not count in the hash', async (t) => {
  const folder = folderWith(t);
  await run(['init', folder]);
  const [library] = JSON.parse(read(folder, '.luarc.json'))['workspace.library'];
  const [, type] = /^---@type (\S+)\nASSISTANT/m.exec(read(folder, 'plugin.lua'));
  assert.ok(read(folder, library, 'assistant-form.luals').includes(`---@class ${type}\n`));
  assert.equal((await run(['hash', folder])).stderr, '');
});

test('it overwrites nothing of the user’s', async (t) => {
  const folder = folderWith(t, { 'plugin.lua': 'mine', '.luarc.json': '{}' });
  const refused = await run(['init', folder]);
  assert.equal(refused.code, 1);
  assert.match(refused.stderr, /exists already/);

  const annotations = join(folder, '.luals/assistant-form.luals');
  assert.match((await run(['init', '--editor-only', folder])).stderr, /add these settings.*workspace\.library/);
  const fresh = read(annotations);
  appendFileSync(annotations, '-- of an earlier release');
  await run(['init', '--editor-only', folder]);
  assert.equal(read(annotations), fresh);
  writeFileSync(annotations, 'mine');
  await run(['init', '--editor-only', folder]);
  assert.deepEqual(
    [read(folder, 'plugin.lua'), read(folder, '.luarc.json'), read(annotations)],
    ['mine', '{}', 'mine'],
  );
});
