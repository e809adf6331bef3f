import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { insertComponent } from '../../../examples/playground/insert-component.js';
import { checkPlugin, isProblem } from '../../../src/check/check-plugin.js';
import { COMPONENT_TYPES } from '../../../src/manifest/component-types.js';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { AMPLE_TIME } from '../../support/lua.js';
import { pluginLua, textArea } from '../../support/plugin-lua.js';

function inserted(source, cursor, type) {
  const { from, insert } = insertComponent(source, cursor, type);
  return source.slice(0, from) + insert + source.slice(from);
}

test('every type can be inserted anywhere, twice, and gives no problem here or in AI Studio', async () => {
  const example = readFileSync('examples/plugins/travel-request/plugin.lua', 'utf8');
  for (let source of [example, pluginLua(), pluginLua(`${textArea('a').slice(0, -1)} -- no comma`)]) {
    for (const [index, type] of [...COMPONENT_TYPES.keys(), ...COMPONENT_TYPES.keys()].entries()) {
      source = inserted(source, (index * 7919) % source.length, type);
    }
    const files = await openPlugin({ files: { 'plugin.lua': source } });
    const { diagnostics } = await checkPlugin(files, { aiStudio: true, scriptTimeout: AMPLE_TIME });
    assert.deepEqual(diagnostics.filter(isProblem), []);
  }
});

test('a component goes behind the one at the cursor, or else last', () => {
  const source = pluginLua(`${textArea('a')} -- about a\n${textArea('b')}`);
  assert.match(inserted(source, source.indexOf('"a?"'), 'SWITCH'), /-- about a\n[^]*"SWITCH"[^]*"b\?"/);
  assert.match(inserted(source, 0, 'SWITCH'), /"b\?"[^]*"SWITCH"/);
  assert.equal(insertComponent('ASSISTANT = {}', 0, 'SWITCH'), undefined);
});
