import assert from 'node:assert/strict';
import { test } from 'node:test';
import { luaRecord } from '../../../src/common/lua-value.js';
import { openSandbox } from '../../support/lua.js';

const HOST = luaRecord([['name', 'Ada']]);

async function load(t, source, host?) {
  const files = { 'plugin.lua': source, 'part.lua': 'return 1', 'lost.lua': () => Promise.reject(new Error('Lost')) };
  const { sandbox } = openSandbox(t, files, { host });
  const globals = await sandbox.load(['result']);
  sandbox.release();
  return globals;
}

test('a load that meets the clock, chance or a failed download is not repeatable', async (t) => {
  for (const source of ['DateTime()', 'Timestamp()', 'math.random(6)', 'pcall(require, "lost")']) {
    assert.equal((await load(t, source)).isRepeatable, false, source);
  }
});

test('each way to HOST finds it and makes the load unrepeatable, also if it is nil', async (t) => {
  for (const source of [
    'result = HOST',
    'result = _G["HO" .. "ST"]',
    'result = rawget(_ENV, "HOST")',
    'result = load("return HOST")()',
    'result = setmetatable({}, { __index = _G }).HOST',
    'for name, value in pairs(_G) do if name == "HOST" then result = value end end',
    'setmetatable(_G, { __index = function() end }) result = HOST',
    'assert(getmetatable(_G) == nil) result = HOST',
  ]) {
    for (const host of [HOST, undefined]) {
      const globals = await load(t, source, host);
      assert.deepEqual([globals.isRepeatable, globals.get('result')?.fields], [false, host?.fields], source);
    }
  }
  assert.equal((await load(t, 'HOST = nil result = HOST', HOST)).get('result'), undefined);
});

test('any other load is repeatable, and gives the same whatever HOST is', async (t) => {
  const source = `math.randomseed(1) pcall(require, "missing") _G.other = undefined
    function later() return HOST, DateTime() end
    result = math.random() .. require("pa" .. "rt") .. tostring({}) .. collectgarbage("count")`;
  const [first, second] = [await load(t, source, HOST), await load(t, source)];
  assert.deepEqual([first.isRepeatable, second.isRepeatable], [true, true]);
  assert.equal(first.get('result'), second.get('result'));
});

test('a callback finds HOST after a load that did not look for it', async (t) => {
  const { sandbox } = openSandbox(t, 'function f() return HOST.name end', { host: HOST });
  assert.equal(await sandbox.call((await sandbox.load(['f'])).get('f'), new Map()), 'Ada');
});
