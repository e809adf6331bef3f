import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { publint } from 'publint';
import { npm } from './support/commands.mjs';
import { CONSUMER, PACKAGE, TARBALL } from './support/packed.mjs';

const read = (path) => readFileSync(join(PACKAGE, path), 'utf8');
const entries = readdirSync(join(PACKAGE, 'dist/lib/elements')).filter((name) => name.endsWith('.js'));

test('publint has nothing to say', async () => {
  const { messages } = await publint({ pkgDir: PACKAGE, pack: false, level: 'warning' });
  assert.deepEqual(messages, []);
});

test('attw finds the types of every entry, however a project resolves modules', async () => {
  const elements = entries.map((name) => `./elements/${name}`);
  // The package is ESM only, which this one rule is about.
  const flags = [
    '--no-definitely-typed',
    '--ignore-rules',
    'cjs-resolves-to-esm',
    '--include-entrypoints',
    ...elements,
  ];
  assert.match(await npm('.', 'exec', '--no', '--', 'attw', TARBALL, ...flags), /No problems found/);
});

test('it packs to less than 16 MB', () => {
  const { size } = statSync(TARBALL);
  assert.ok(size < 16e6, `${size} bytes`);
});

test('it installs Lit and nothing else', () => {
  const installed = readdirSync(join(CONSUMER, 'node_modules')).filter((name) => !/^(\.|@?lit|@types$)/.test(name));
  assert.deepEqual(installed, ['assistant-form']);
});

test("no script for a page imports one of Node's modules", () => {
  const scripts = readdirSync(join(PACKAGE, 'dist/browser'), { recursive: true }).filter((name) =>
    name.endsWith('.js'),
  );
  const needsNode = (name) => /\b(import|from)\s*["']node:/.test(read(`dist/browser/${name}`));
  assert.deepEqual(scripts.filter(needsNode), []);
});

test('the manifest and the editor data describe each tag that has an entry', () => {
  const tags = entries.map((name) => `assistant-${name.replace('.js', '')}`).sort();
  const { customElements, 'web-types': webTypes } = JSON.parse(read('package.json'));
  const { modules } = JSON.parse(read(customElements));
  const forCode = JSON.parse(read('dist/html-custom-data.json')).tags;
  const forJetBrains = JSON.parse(read(webTypes)).contributions.html.elements;
  assert.ok(tags.length >= 26);
  assert.deepEqual(modules.flatMap(({ declarations }) => declarations.map(({ tagName }) => tagName)).sort(), tags);
  for (const { path, declarations } of modules) assert.match(read(path), new RegExp(declarations[0].name));
  for (const list of [forCode, forJetBrains])
    assert.deepEqual(
      list.map(({ name }) => name),
      tags,
    );

  const { attributes } = forCode.find(({ name }) => name === 'assistant-form');
  assert.deepEqual(attributes.find(({ name }) => name === 'prompt-format').values, [
    { name: 'context' },
    { name: 'tagged' },
  ]);
});

test('the folder for a script tag carries the licences of what it holds', () => {
  const notices = read('dist/browser/THIRD-PARTY-NOTICES.txt');
  const bundled = 'lit @material/web @material-design-icons/svg wasmoon cally atomico pdfjs-dist turndown markdown-it';
  for (const name of bundled.split(' ')) assert.match(notices, new RegExp(`^${name} \\d`, 'm'));
  for (const holder of ['Lua.org, PUC-Rio', 'Adobe', 'Apache License']) assert.ok(notices.includes(holder), holder);
  assert.equal(read('dist/lib/THIRD-PARTY-NOTICES.txt'), notices);
});

test("the README's links lead to files of the package", () => {
  const paths = [...read('README.md').matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, path]) => path);
  assert.ok(paths.length > 10);
  for (const path of paths) assert.ok(read(path), path);
});

test('its command runs', async () => {
  const output = await npm(CONSUMER, 'exec', '--no', '--', 'assistant-form', '--version');
  assert.equal(output.trim(), JSON.parse(read('package.json')).version);
});
