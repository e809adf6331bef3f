import assert from 'node:assert/strict';
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { lineOf, pluginLua, textArea } from '../../support/plugin-lua.js';
import { zip } from '../../support/zip.js';
import { AMPLE, folderWith, run } from './run-command.js';

const FAULTY = pluginLua(textArea('a', 'Lable = "x"'));

test('the examples pass, also for AI Studio', async () => {
  const plugins = readdirSync('examples/plugins').map((name) => join('examples/plugins', name));
  const { code, stdout } = await run(['check', '--ai-studio', ...AMPLE, ...plugins]);
  assert.equal(code, 0, stdout);
  assert.equal(stdout.match(/: ok$/gm).length, plugins.length);
});

test('it takes folders, files and archives, and goes on after a bad one', async (t) => {
  const folder = folderWith(t, {
    'a/plugin.lua': FAULTY,
    'b.lua': FAULTY,
    'c.mwplugin': zip({ 'c/plugin.lua': FAULTY }),
  });
  const { code, stdout } = await run([
    'check',
    ...AMPLE,
    ...['a', 'none', 'b.lua', 'c.mwplugin'].map((name) => join(folder, name)),
  ]);
  const fault = `${lineOf(FAULTY, 'Lable')}: warning: TEXT_AREA "a": the prop "Lable" is unknown and was ignored. Did you mean "Label"?`;
  assert.equal(code, 1);
  assert.deepEqual(stdout.trimEnd().split('\n'), [
    `${join(folder, 'a/plugin.lua')}:${fault}`,
    `${join(folder, 'none')}: error: It cannot be read: there is no such file or folder.`,
    `${join(folder, 'b.lua')}:${fault}`,
    `${join(folder, 'c.mwplugin/plugin.lua')}:${fault}`,
  ]);
});

test('--json gives each plugin its verdict and diagnostics', async (t) => {
  const folder = folderWith(t, { 'plugin.lua': FAULTY, 'good.lua': pluginLua() });
  const { code, stdout, stderr } = await run(['check', '--json', ...AMPLE, folder, join(folder, 'good.lua')]);
  const [bad, good] = JSON.parse(stdout);
  assert.deepEqual([code, stderr, bad.ok, bad.diagnostics[0].code], [1, '', false, 'unknown-prop']);
  assert.deepEqual(good, { plugin: join(folder, 'good.lua'), ok: true, diagnostics: [] });
});

test('what cannot be checked gives one line', async (t) => {
  const folder = folderWith(t, {
    'all/one/plugin.lua': '',
    'notepad/plugin.lua.txt': '',
    'loop.lua': 'while true do end',
    'cut.zip': zip({ 'plugin.lua': FAULTY }).subarray(0, 50),
  });
  const cases = {
    all: /no plugin\.lua in this folder\. Name the plugin's own folder, such as .*one\./,
    notepad: /Rename plugin\.lua\.txt/,
    'loop.lua': /time limit of 50 ms/,
    'cut.zip': /archive cannot be read/,
  };
  for (const [name, message] of Object.entries(cases)) {
    const { code, stdout, stderr } = await run(['check', '--script-timeout', '50', join(folder, name)]);
    assert.deepEqual([code, stderr, stdout.split('\n').length], [1, '', 2]);
    assert.match(stdout, message);
  }
});

test("a plugin's text can neither steer the terminal nor forge a line", async (t) => {
  const text = 'a\\27[2J\\nother.lua:1: error: forged\\r\u009b\u202e\u2028';
  const folder = folderWith(t, { 'plugin.lua': pluginLua(textArea(text, 'Bold = true'), `LogInfo("${text}")`) });
  const { stdout } = await run(['check', ...AMPLE, folder]);
  assert.equal(stdout.split('\n').length, 3);
  const json = (await run(['check', '--json', ...AMPLE, folder])).stdout;
  assert.doesNotMatch(stdout + json, /[^\n -~]/);
  assert.equal(JSON.parse(json)[0].diagnostics[1].message, 'a\x1b[2J\nother.lua:1: error: forged\r\u009b\u202e\u2028');
});

test('require follows a link inside the folder, and none that leaves it', async (t) => {
  const folder = folderWith(t, {
    'plugin/plugin.lua': pluginLua('', 'require("inner")\nrequire("outer")'),
    'plugin/lib/real.lua': '',
    'private.lua': 'LogInfo("private")',
  });
  symlinkSync(join(folder, 'plugin/lib/real.lua'), join(folder, 'plugin/inner.lua'));
  symlinkSync(join(folder, 'private.lua'), join(folder, 'plugin/outer.lua'));
  const { code, stdout } = await run(['check', ...AMPLE, join(folder, 'plugin')]);
  assert.equal(code, 1);
  assert.match(stdout, /^[^\n]*outer\.lua is no part of the plugin: it links to a place outside[^\n]*\n$/);
});
