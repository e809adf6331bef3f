// Version 1 of each stored format, to the character. Later releases must open these.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readCatalog } from '../../../src/catalog/catalog.js';
import { readFavorites, readRemembered } from '../../../src/catalog/preferences.js';
import { deleteResults, listResults, openResult, saveResult } from '../../../src/catalog/results.js';
import { readRoute, writeRoute } from '../../../src/catalog/route.js';
import { UserData } from '../../../src/catalog/user-data.js';

const NOW = 1_800_000_000_000;
const DAY = 86_400_000;
const RESULT = { assistant: 'a', title: 'Minutes', state: { version: 2 }, values: {}, conversation: { version: 1 } };
const HERE = new URL('https://example.org/ai/catalog.json');

/** Each call is another tab's view of `kept`. */
function tab(kept, onRead = () => {}) {
  const store = {
    get: (_, key) => (onRead(), kept.get(key)),
    set: (_, key, value) => kept.set(key, value),
    delete: (_, key) => kept.delete(key),
    keys: (_, prefix) => [...kept.keys()].filter((key) => key.startsWith(prefix)),
  };
  return new UserData(store, 'ada');
}

const excerpts = async (data) => (await listResults(data, 10)).results.map(({ excerpt }) => excerpt);

test('a catalogue of version 1', () => {
  const text = `{"version":1,"assistants":[{"src":"old%20minutes/","id":"AB","title":"Minutes","description":"Sums up.",
    "icon":"data:image/svg+xml,","categories":["CORE"],"customCategories":["Board"],
    "translations":{"de":{"Minutes":"Protokoll"}},"input":"notes","deployed":true},{"src":"b.zip","title":"B"}]}`;
  const [full, least] = readCatalog(text, HERE);
  assert.deepEqual(full, { ...JSON.parse(text).assistants[0], key: 'ab', src: new URL('old minutes/', HERE).href });
  assert.deepEqual([least.key, least.description, least.categories], ['b.zip', '', []]);
});

test('a damaged catalogue is refused with the damaged part', () => {
  const cases = {
    'version is not 1': '{"version":2,"assistants":[]}',
    'assistants.0.title': '{"version":1,"assistants":[{"src":"a/"}]}',
    'assistants.0.icon': '{"version":1,"assistants":[{"src":"a/","title":"A","icon":"https://example.org/a.png"}]}',
    'assistants.0.src': '{"version":1,"assistants":[{"src":"http://","title":"A"}]}',
  };
  for (const [part, text] of Object.entries(cases)) assert.throws(() => readCatalog(text, HERE), new RegExp(part));
});

test('an address of version 1', () => {
  const [route, address] = [{ assistant: 'a b/&', result: '1-x-y' }, 'assistant=a+b%2F%26&result=1-x-y'];
  assert.deepEqual([writeRoute(route), readRoute(`#${address}`)], [address, route]);
});

test("a user's data of version 1", async (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: NOW });
  const stored = JSON.parse(`{
    "favorite/ab": {"version":1},
    "remembered/plugin": {"version":1,"values":{"into":"fr","formal":true,"tones":["warm"]}},
    "summary/1799999999000-x-y": {"version":1,"assistant":"ab","title":"Minutes","excerpt":"We move."},
    "result/1799999999000-x-y": {"version":1,"assistant":"ab","title":"Minutes",
      "state":{"version":2,"entries":[]},"values":{"day":"Monday"},"conversation":{"version":1,"turns":[]}}}`);
  const [data, id] = [tab(new Map(Object.entries(stored))), '1799999999000-x-y'];
  assert.deepEqual(await readFavorites(data), new Set(['ab']));
  assert.deepEqual(await readRemembered(data, 'plugin'), stored['remembered/plugin'].values);
  assert.deepEqual((await listResults(data, 3)).results, [{ ...stored[`summary/${id}`], id, time: NOW - 1000 }]);
  assert.deepEqual(await openResult(data, id), { ...stored[`result/${id}`], id });
});

test('a result goes after 30 days, and one from a later release is left alone', async (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: NOW });
  const kept = new Map([[`summary/${NOW + DAY}-x-y`, { version: 2 }]]);
  await saveResult(tab(kept), { ...RESULT, text: 'Old' });
  t.mock.timers.tick(30 * DAY);
  assert.deepEqual(await excerpts(tab(kept)), ['Old']);
  t.mock.timers.tick(1);
  assert.deepEqual([await excerpts(tab(kept)), [...kept.values()]], [[], [{ version: 2 }]]);
});

test('two tabs that go on with one result keep both, and its old address still leads to one', async () => {
  const kept = new Map();
  const id = await saveResult(tab(kept), { ...RESULT, text: 'First' });
  const ids = await Promise.all(['Left', 'Right'].map((text) => saveResult(tab(kept), { ...RESULT, text }, id)));
  assert.deepEqual((await excerpts(tab(kept))).sort(), ['Left', 'Right']);
  assert.ok(ids.includes((await openResult(tab(kept), id)).id));
  await deleteResults(tab(kept));
  assert.equal(kept.size, 0);
});

test('a list reads only the results that it shows', async () => {
  const kept = new Map();
  for (let count = 0; count < 100; count++) await saveResult(tab(kept), { ...RESULT, text: 'Text' });
  let reads = 0;
  const { results, hasMore } = await listResults(
    tab(kept, () => reads++),
    3,
  );
  assert.deepEqual([results.length, hasMore, reads], [3, true, 3]);
});

test('the first words have no marks', async () => {
  const cases = {
    '# Minutes\n\n**Decisions**\n- We move.\n- It costs 5-6.': 'Minutes · Decisions · We move. It costs 5-6.',
    '| Task | Due |\n|:---|---:|\n| Desks | May |': 'Task Due · Desks May',
    '```json\n{\n  "due": "May",\n  "days": 3\n}\n```': 'due: "May", days: 3',
  };
  for (const [text, excerpt] of Object.entries(cases)) {
    const data = tab(new Map());
    await saveResult(data, { ...RESULT, text });
    assert.deepEqual(await excerpts(data), [excerpt]);
  }
});
