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
};
const items = Object.values(WANTED).map((display) => ({ value: display, display }));

for (const [query, display] of Object.entries(WANTED))
  test(`${query} finds ${display} and nothing else`, () =>
    assert.deepEqual(filterItems(items, query), [{ value: display, display }]));
