import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { npm } from '../support/commands.mjs';
import { installExample, useExample } from '../support/example.mjs';
import { serveSite } from '../support/site.mjs';

test('Angular, built by its CLI', async (t) => {
  const folder = await installExample('angular');
  assert.doesNotMatch(await npm(folder, 'run', 'build'), /WARNING/);
  await useExample(t, (await serveSite(t, { root: join(folder, 'dist/app/browser') })).origin);
});
