import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { marked } from 'marked';
import { checkPlugin, isProblem } from '../../../src/check/check-plugin.js';
import { loadAssistant } from '../../../src/core.js';
import { openPlugin } from '../../../src/plugin/open-plugin.js';
import { configLua, guid } from '../../support/config-plugin.js';
import { dropdown } from '../../support/lua-source.js';
import { AMPLE_TIME, openSandbox } from '../../support/lua.js';
import { METADATA, pluginLua } from '../../support/plugin-lua.js';

const PAGES = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => join('docs', name))];
const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg"/>';

/** A dropdown has both a `Value` and a `Display` for a function to read. */
const fieldNamed = (name) => `${dropdown(name, ['1'])},`;

/** A whole plugin is run as it is; components, and any other Lua, get a plugin around them. */
function asPlugin(lua) {
  if (/^ASSISTANT = /m.test(lua)) return /^ID = /m.test(lua) ? lua : `${METADATA}\n${lua}`;
  if (/^(--.*\n)*\{/.test(lua)) return pluginLua(lua);
  const names = new Set(Array.from(lua.matchAll(/\binput\.(\w+)\.(?:Value|Display)/g), ([, name]) => name));
  return pluginLua([...names].map(fieldNamed).join('\n'), lua);
}

for (const page of PAGES.filter((path) => path.endsWith('.md'))) {
  const markdown = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  const blocks = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void (token.type === 'code' && blocks.push(token)));
  // A block that starts with a file's name is a module, which the later ones may require.
  const modules = {};

  blocks.forEach(({ lang, text }, index) => {
    if (lang !== 'lua') return;
    const moduleName = /^-- (\S+\.lua)\n/.exec(text)?.[1];
    if (moduleName) modules[moduleName] = text;
    const lua = moduleName ? `require("${moduleName.slice(0, -4)}")` : text;
    const images = [...lua.matchAll(/plugin:\/\/([^"]+)/g)].map(([, path]) => [path, IMAGE]);
    const files = { ...modules, ...Object.fromEntries(images), 'plugin.lua': asPlugin(lua) };
    const next = blocks[index + 1];

    test(`${page}, block ${index + 1}: ${text.split('\n')[0]}`, async (t) => {
      if (/^CONFIG\b/m.test(lua)) {
        const { sandbox } = openSandbox(t, configLua(guid('a'), lua));
        return assert.ok((await sandbox.load(['CONFIG'])).has('CONFIG'));
      }
      const { diagnostics } = await checkPlugin(await openPlugin({ files }), {
        aiStudio: true,
        scriptTimeout: AMPLE_TIME,
      });
      assert.deepEqual(diagnostics.filter(isProblem), []);
      if (next?.lang !== 'text prompt') return;
      const assistant = await loadAssistant({ files }, { scriptTimeout: AMPLE_TIME });
      t.after(() => assistant.close());
      assert.equal((await assistant.buildPrompt()).prompt, next.text);
    });
  });
}
