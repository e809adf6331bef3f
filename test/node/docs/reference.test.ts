import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import luaparse from 'luaparse';
import { COMPONENT_TYPES } from '../../../src/manifest/component-types.js';
import { MANIFEST_GLOBALS } from '../../../src/manifest/read-manifest.js';
import { resultOf } from '../../support/lua.js';

const annotations = readFileSync('src/node/cli/templates/annotations.lua', 'utf8').replaceAll('\r\n', '\n');
const matches = (pattern) => [...annotations.matchAll(pattern)].map(([, name]) => name);

test('the component reference and the annotations are up to date', () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/plugin-reference.mjs', '--check'], {
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
});

test('the component reference names each prop at its component, and describes it once', () => {
  const page = readFileSync('docs/components.md', 'utf8');
  for (const { type, props } of COMPONENT_TYPES.values()) {
    const section = page.split(/^#+ /m).find((part) => part.split(/\s/)[0] === type);
    const missing = Object.keys(props).filter((name) => !section.includes(`\`${name}\``));
    assert.deepEqual(missing.sort(), ['Class', 'Hidden', 'ShowWhen', 'Style'], type);
  }
  const rows = page.match(/^\| `.*/gm).map((row) => row.replace(/[ †‡]/g, ''));
  assert.deepEqual(
    rows.filter((row, index) => rows.indexOf(row) !== index),
    [],
  );
});

test('the annotations are Lua, declare each type that they use, and have every prop', () => {
  luaparse.parse(annotations, { luaVersion: '5.2' });
  const declared = new Set(matches(/@(?:class|alias) (\S+)/g));
  assert.deepEqual(
    matches(/\b(Assistant\.[\w.]+)/g).filter((name) => !declared.has(name)),
    [],
  );
  for (const { type, props } of COMPONENT_TYPES.values()) {
    const block = annotations.split('\n\n').find((part) => part.startsWith(`---@class Assistant.${type}.Props\n`));
    assert.deepEqual([...block.matchAll(/@field (\w+)/g)].map(([, name]) => name).sort(), Object.keys(props).sort());
  }
});

test('the annotations have the globals that the engine reads, and the functions that it adds', async (t) => {
  assert.deepEqual(matches(/^(\w+) = nil$/gm).sort(), [...MANIFEST_GLOBALS, 'HOST'].sort());
  const added = await resultOf(t, 'result = {} for name in pairs(_G) do result[#result + 1] = name:match("^%u.*") end');
  assert.deepEqual(matches(/^function (\w+)/gm).sort(), [...added.list].sort());
});
