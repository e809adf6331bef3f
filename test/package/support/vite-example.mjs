import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { npm } from './commands.mjs';
import { devServer, installExample, useExample } from './example.mjs';
import { recogniseText } from './journey.mjs';
import { serveSite } from './site.mjs';

export async function checkWithVite(name) {
  const folder = await installExample(name);

  test(`${name} on Vite's development server`, async (t) => {
    await recogniseText(await useExample(t, await devServer(t, folder, 'vite/bin/vite.js', '--host', '127.0.0.1')));
  });

  test(`${name} built by Vite`, async (t) => {
    assert.doesNotMatch(await npm(folder, 'run', 'build'), /externalized|Failed to resolve|\beval\b/);
    await recogniseText(await useExample(t, (await serveSite(t, { root: join(folder, 'dist') })).origin));
  });
}
