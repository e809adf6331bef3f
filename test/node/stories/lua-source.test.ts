import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { loadAssistant } from '../../../src/core.js';
import { component } from '../../../stories/kit/component.js';
import { luaOf } from '../../../stories/kit/lua-source.js';
import { pluginOf } from '../../support/story-plugin.js';

test('any text comes back from the Lua that a story shows', async () => {
  const tricky = fc.constantFrom('"', '\\', '\n', '\r', '\0', '\x1b', '\x7f', '1', ']]', '--', 'ö', '😀', '\u2028');
  const texts = fc.sample(fc.string({ unit: tricky }), { seed: 1, numRuns: 200 });
  const fields = texts.map((PrefillText, index) => component('TEXT_AREA', { Name: `f${index}`, PrefillText }));
  const assistant = await loadAssistant({ files: pluginOf(luaOf(component('LAYOUT_STACK', {}, fields))) });
  assistant.close();
  assert.deepEqual(Object.values(assistant.values), texts);
});
