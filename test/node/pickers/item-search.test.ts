import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filterItems } from '../../../src/ui/listbox/item-search.js';

const WANTED = {
  lodz: 'Łódź',
  adı: 'ADIYAMAN',
  istan: 'İstanbul',
  "d'ivoire": 'Côte d’Ivoire',
  "м'як": 'мʼякий',
  aero: 'Ærø',
  strasse: 'Straße',
  'da nang': 'Đà Nẵng',
  οδοσ: 'Οδός',
  とうきょう: 'トウキョウ',
  احمد: 'أَحْمَد',
  서우: '서울',
  'room 12': 'Ｒｏｏｍ ١٢',
  'c#': 'C#',
  西安: '\u2ec4安',
  '\ue001': 'Logo \ue001',
};
const items = Object.values(WANTED).map((display) => ({ value: display, display }));

for (const [query, display] of Object.entries(WANTED))
  test(`${query} finds ${display} and nothing else`, () =>
    assert.deepEqual(filterItems(items, query), [{ value: display, display }]));

test('a million different characters are searched, and kept apart', () => {
  const items = Array.from({ length: 100 }, (_, block) => {
    const points = Array.from({ length: 10_000 }, (_, offset) => 0x10ffff - block * 10_000 - offset);
    return { value: String(block), display: String.fromCodePoint(...points) };
  });
  assert.deepEqual(filterItems(items, String.fromCodePoint(0x10ffff - 25_000)), [items[2]]);
});
