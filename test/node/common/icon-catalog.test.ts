import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chunks } from '../../../src/common/generated/icons/icon-index.js';
import { loadIcon } from '../../../src/common/icon-catalog.js';

test('all 2,122 icons can be found, filled and outlined', async () => {
  const names = (await Promise.all(chunks.map(([, load]) => load()))).flatMap((chunk) => chunk.default.map(([n]) => n));
  assert.equal(new Set(names).size, 2122);
  for (const name of names)
    for (const style of ['Filled', 'Outlined']) assert.ok((await loadIcon(`Icons.Material.${style}.${name}`)).length);
});

test("icons have MudBlazor's names", async () => {
  for (const name of ['AttachMoney', '_3dRotation']) assert.ok(await loadIcon(`@Icons.Material.Filled.${name}`));
  assert.notDeepEqual(
    await loadIcon('Icons.Material.Filled.AddChart'),
    await loadIcon('Icons.Material.Filled.Addchart'),
  );
  assert.deepEqual(await loadIcon('Icons.Material.Sharp.Home'), await loadIcon('Icons.Material.Filled.Home'));
  assert.notDeepEqual(await loadIcon('Icons.Material.Outlined.Home'), await loadIcon('Icons.Material.Filled.Home'));
});

test('an unknown icon is nothing', async () => {
  for (const name of [
    'Home',
    'Icons.Material.Filled.Nope',
    'Icons.Material.Filled.constructor',
    'Icons.Material.Filled.0',
  ])
    assert.equal(await loadIcon(name), undefined);
});

test('Lucide icons are drawn with lines, also under an earlier name', async () => {
  const house = await loadIcon('lucide:house');
  assert.ok(house.length > 0 && house.every(([, { fill, stroke }]) => fill === 'none' && stroke === 'currentColor'));
  assert.deepEqual(await loadIcon(' Lucide:Home '), house);
  assert.deepEqual(await loadIcon('@lucide:house'), house);
  for (const name of ['a-arrow-down', 'zoom-out', 'calendar-1']) assert.ok(await loadIcon(`lucide:${name}`));
  for (const name of ['lucide:', 'lucide:nope', 'lucide:../x']) assert.equal(await loadIcon(name), undefined);
});
