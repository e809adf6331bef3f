import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import { test } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { CONSUMER, PACKAGE } from './support/packed.mjs';

const read = (path) => readFileSync(path, 'utf8');
const EXTERNAL = ['react', 'node:*'];

/** Each gives the whole code of a host's bundle. Rollup judges the code itself, where esbuild trusts `sideEffects`. */
const BUNDLERS = {
  async esbuild(input) {
    const options = { bundle: true, splitting: true, format: 'esm', outdir: 'out', write: false, external: EXTERNAL };
    const { outputFiles } = await build({
      ...options,
      entryPoints: [input],
      logLevel: 'error',
      minifyWhitespace: true,
    });
    return (
      outputFiles.find(({ path }) => basename(path) === basename(input)).text.trim() &&
      outputFiles.map(({ text }) => text).join('')
    );
  },
  async Rollup(input) {
    const bundle = await rollup({ input, external: ['react', /^node:/], plugins: [nodeResolve()], logLevel: 'silent' });
    return (await bundle.generate({})).output.map(({ code }) => code.trim()).join('');
  },
};

for (const [name, bundler] of Object.entries(BUNDLERS)) {
  const bundled = (source) => {
    writeFileSync(join(CONSUMER, 'host.js'), source);
    return bundler(join(CONSUMER, 'host.js'));
  };
  const defines = (code, tag) => assert.ok(new RegExp(`\\(["']${tag}["']`).test(code), `${tag} is not defined.`);

  test(`${name} keeps the tags of an entry that is imported only for them`, async () => {
    const one = await bundled("import 'assistant-form/elements/text-area.js';");
    for (const tag of ['assistant-text-area', 'afmd-slider']) defines(one, tag);
    assert.doesNotMatch(one, /register\w*\(["']assistant-form["']/);
    for (const entry of ['', '/react']) {
      const all = await bundled(`import 'assistant-form${entry}';`);
      for (const file of readdirSync(join(PACKAGE, 'dist/lib/elements')).filter((file) => file.endsWith('.js')))
        defines(all, `assistant-${basename(file, '.js')}`);
    }
  });

  test(`${name} drops an unused import of the core`, async () => {
    assert.equal(await bundled("import { loadAssistant } from 'assistant-form/core';"), '');
  });
}

test('the source maps of dist/browser lead to the line in the TypeScript', () => {
  const root = join(PACKAGE, 'dist/browser');
  let checked = 0;
  for (const file of readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.js'))) {
    const code = read(join(root, file));
    const [, url] = /^\/\/# sourceMappingURL=(.*)$/m.exec(code) ?? [];
    if (!url) continue;
    const at = dirname(join(root, file));
    const payload = JSON.parse(read(join(at, url)));
    const texts = new Map(payload.sources.map((source, index) => [source, payload.sourcesContent[index]]));
    for (const [source, text] of texts) assert.equal(text, read(relative(PACKAGE, join(at, source))), source);

    // No build step rewrites a sentence, so each must be found again on the line that the map names.
    const map = new SourceMap(payload);
    for (const [line, text] of code.split('\n').entries())
      for (const { 1: sentence, index } of text.matchAll(/(?<=[(,:=?] ?)"([A-Z][a-z]+(?: [a-z]+){3,}\.)"/g)) {
        if (![...texts.values()].some((source) => source.includes(`'${sentence}'`))) continue;
        const { originalSource, originalLine } = map.findEntry(line, index);
        assert.ok(texts.get(originalSource).split('\n')[originalLine].includes(sentence), `${file}: ${sentence}`);
        checked++;
      }
  }
  assert.ok(checked >= 10, `Only ${checked} places were checked.`);
});
