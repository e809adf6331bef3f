import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { resultOf } from '../../support/lua.js';
import { samples } from './oracle.js';

const HELPERS = `
  local function keys(most, ...)
    local all = {}
    for key in ... do
      all[#all + 1] = tostring(key)
      if #all == most then break end
    end
    return table.concat(all, " ")
  end`;

const anyKey = fc.oneof(
  fc.integer({ min: 1, max: 6 }),
  fc.integer({ min: -20, max: 60 }).map((number) => number / 2),
  fc.nat(30).map((number) => `k${number}`),
  fc.constant(true),
);
const ACTIONS = ['set', 'set', 'rawset', 'remove', 'remove', 'insert', 'next', 'pairs', 'drain'];
const history = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), anyKey, fc.nat(4)), { maxLength: 300, size: 'max' });

function inOrder(model) {
  const list = [];
  while (model.has(list.length + 1)) list.push(list.length + 1);
  const ofType = (type) => [...model].filter((key) => typeof key === type && !list.includes(key));
  return [...list, ...ofType('string'), ...ofType('number').sort((a, b) => a - b), ...ofType('boolean')];
}

test('walks that are left early, between any changes, give each key once and in order', async (t) => {
  const expected = [];
  const programs = samples(history, 60).map((steps) => {
    const model = new Set();
    // Until a key is added, `next` cannot tell a new walk from one that is removing items.
    let hasRemoved = false;
    const lines = steps.map(([action, key, most]) => {
      const code = JSON.stringify(key);
      if (action === 'set' || action === 'rawset') {
        hasRemoved &&= model.has(key);
        model.add(key);
        return action === 'set' ? `t[${code}] = 1` : `rawset(t, ${code}, 1)`;
      }
      if (action === 'remove') {
        hasRemoved = (model.delete(key) && Number.isInteger(key)) || hasRemoved;
        return `t[${code}] = nil`;
      }
      if (action === 'insert') {
        // With holes, the length could be any border.
        const places = [...model].filter((place) => Number.isInteger(place) && place > 0);
        if (places.some((place) => place > places.length)) return '';
        model.add(places.length + 1);
        return 'table.insert(t, 1)';
      }
      if (action === 'next' && hasRemoved) return `keys(${most}, next, t)`;
      if (action !== 'drain') {
        expected.push(
          inOrder(model)
            .slice(0, most || undefined)
            .join(' '),
        );
        return `see(keys(${most}, ${action === 'next' ? 'next, t' : 'pairs(t)'}))`;
      }
      if (most > 0) return '';
      expected.push(String(model.size));
      model.clear();
      return 'do local n = 0 for key in next, t do t[key], n = nil, n + 1 next(t) end see(n .. "") end';
    });
    return `do local t = {} ${lines.join('\n')} end`;
  });
  const source = `${HELPERS} result = {} local function see(text) result[#result + 1] = text end ${programs.join('\n')}`;
  assert.deepEqual((await resultOf(t, source)).list, expected);
});

test('a table of many names still shows its other keys, and forgets the names that were removed', async (t) => {
  const source = `${HELPERS} local t = { [7] = 1 }
    for i = 1, 500 do t["k" .. i], t["k" .. i - 2] = 1, nil end
    t[true], t[0.5] = 1, 1
    table.insert(t, 1)
    result = keys(0, pairs(t)) .. ", " .. keys(0, next, t)`;
  assert.equal(await resultOf(t, source), '1 k499 k500 0.5 7 true, 1 k499 k500 0.5 7 true');
});

test('globals keep the order in which they were assigned', async (t) => {
  const source = `${HELPERS} local t = {}
    do local _ENV = t z = 1 function y() end local x x, w = 1, 2 end
    load("v = 1", "", "t", t)()
    result = keys(0, pairs(t))`;
  assert.equal(await resultOf(t, source), 'z y w v');
});

test('a pairs loop that adds keys comes to an end', async (t) => {
  const source = `local list, names, ids = { 1, 2 }, { a = 1, b = 2 }, { [10] = 1, [20] = 2 }
    for _, value in pairs(list) do list[#list + 1] = value end
    for name in pairs(names) do names[name .. "x"] = 1 end
    for id in pairs(ids) do ids[id + 100] = 1 end
    result = list[4] == 2 and names.bx == 1 and ids[120] == 1`;
  assert.equal(await resultOf(t, source), true);
});
