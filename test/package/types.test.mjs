import { resolve } from 'node:path';
import { test } from 'node:test';
import { CONSUMER } from './support/packed.mjs';
import { compile } from './support/project.mjs';

test('the types compile with only the runtime dependencies', async () => {
  await compile(CONSUMER, 'browser.ts', { module: 'ESNext', moduleResolution: 'bundler' });
});

test('one tag brings its own types and no others', async () => {
  await compile(CONSUMER, 'one-tag.ts');
});

test("the core and the gateway compile with Node's types and no DOM", async () => {
  await compile(CONSUMER, 'server.ts', {
    lib: ['ES2022'],
    types: ['node'],
    typeRoots: [resolve('node_modules/@types')],
  });
});
