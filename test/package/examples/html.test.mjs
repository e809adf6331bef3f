import assert from 'node:assert/strict';
import { test } from 'node:test';
import { devServer, greeting, installExample, useExample } from '../support/example.mjs';
import { submit } from '../support/journey.mjs';
import { loaded, visit } from '../support/visit.mjs';

const folder = await installExample('html', '.');
const start = (t) => devServer(t, folder, 'sirv-cli/bin.js', '--dev', '--host', '127.0.0.1');

test('plain HTML', async (t) => useExample(t, await start(t)));

test("a host's own element replaces a type in one form, and in no other", async (t) => {
  const page = await visit(t, `${await start(t)}/own-element.html`);
  const [own, usual] = await page.locator('assistant-form').all();
  for (const form of [own, usual]) await loaded(form);
  const counts = [own, usual].flatMap((form) =>
    ['portal-checkbox', 'assistant-switch'].map((tag) => form.locator(tag).count()),
  );
  assert.deepEqual(await Promise.all(counts), [1, 0, 0, 1]);

  const box = own.getByRole('checkbox', { name: 'In rhyme' });
  await box.check();
  assert.equal((await submit(own)).prompt, greeting('', '', true));
  await own.evaluate((form) => void (form.values = { rhyme: false }));
  assert.equal(await box.isChecked(), false);
});
