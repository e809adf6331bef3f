import { rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { minify as terser } from 'terser';
import { browserMediabunny } from './scripts/build/browser-mediabunny.mjs';
import { entriesIn } from './scripts/build/entries.mjs';
import { licenceNotices, NOTICES_FILE } from './scripts/build/licence-notices.mjs';
import { copyFiles, rawImports } from './scripts/build/plain-files.mjs';
import { privateMaterial } from './scripts/build/private-material.mjs';
import { engineFile, READER_ENGINE, readerEngines } from './scripts/build/reader-engines.mjs';
import { sourceMaps } from './scripts/build/source-maps.mjs';

/** What a consumer has. Lit stays outside, so that a host that uses it has one copy. */
const EXTERNAL = [/^node:/, /^lit(\/|$)/, /^react$/];

const CHUNK = 'chunks/[name]-[hash].js';

/** Only these modules do something when they load, such as defining a tag. `sideEffects` in package.json names their chunks. */
const WITH_EFFECTS = /[\\/](src[\\/](elements|ui)|@material[\\/]web)[\\/]/;
const sortedChunk = ({ moduleIds }) =>
  moduleIds.some((id) => WITH_EFFECTS.test(id)) ? 'chunks/ui/[name]-[hash].js' : CHUNK;

const clean = (dir) => ({ name: 'clean', buildStart: () => rmSync(dir, { recursive: true, force: true }) });

/** Lit has a build of its own for servers. The option `resolveOnly` would leave all other packages out of the bundle. */
function litForServers() {
  const plugin = nodeResolve({ exportConditions: ['node'] });
  return { ...plugin, resolveId: { ...plugin.resolveId, filter: { id: /^@?lit([-/]|$)/ } } };
}

/** The habits of a library are not ours to mend. An import that leads nowhere would only fail at the user's. */
function onLog(level, log, handle) {
  if (log.code === 'UNRESOLVED_IMPORT') return handle('error', log);
  const ids = log.ids ?? [log.id];
  const isForeign = ids.every((id) => /[\\/](node_modules|generated)[\\/]/.test(id));
  const isHabit = ['CIRCULAR_DEPENDENCY', 'INVALID_ANNOTATION', 'SOURCEMAP_ERROR', 'THIS_IS_UNDEFINED'].includes(
    log.code,
  );
  // `--silent` keeps the lists of entries off the terminal, and would keep warnings off it too.
  if (level === 'warn' && !(isForeign && isHabit)) console.warn(log.message);
}

function bundle({ dir, input, external = [], plugins = [], resolvers = [], sources, ...output }) {
  return {
    input,
    external,
    onLog,
    preserveEntrySignatures: 'allow-extension',
    output: { dir, format: 'es', chunkFileNames: CHUNK, generatedCode: 'es2015', ...output },
    plugins: [
      clean(dir),
      privateMaterial(),
      browserMediabunny(),
      ...resolvers,
      nodeResolve({ browser: true, extensions: ['.ts', '.mjs', '.js'] }),
      json(),
      commonjs({ include: /node_modules/ }),
      esbuild({ include: /\.ts$/, target: 'es2022' }),
      licenceNotices(sources),
      ...plugins,
    ],
  };
}

/** The sandbox's worker as a file, for pages whose policy forbids `blob:` workers. */
const workerFile = copyFiles('src/lua/generated', ['assistant-form-worker.js']);

/** What text recognition downloads. It is too large to ship twice, so dist/lib takes it from dist/browser. */
const ocrFiles = copyFiles('src/media/generated', [
  'ocr/tesseract-core-simd-lstm.wasm',
  'ocr/tesseract-core-relaxedsimd-lstm.wasm',
  'ocr/eng.traineddata.gz',
  'ocr/deu.traineddata.gz',
  'ocr/worker.js',
]);
const OCR_WORKER = /generated[\\/]ocr[\\/]worker\.js$/;

/** Has a bundle take its largest files from dist/browser, which lies at `folder` from it. */
const sharedWith = (folder, external) => ({
  external: [...external, READER_ENGINE],
  paths(id) {
    if (READER_ENGINE.test(id)) return `${folder}${engineFile(id)}`;
    return OCR_WORKER.test(id) ? `${folder}ocr/worker.js` : undefined;
  },
});

/** Slower than esbuild and a few per cent smaller, which is worth it for the file that each page waits for. */
const squeezeEntry = {
  name: 'squeeze-entry',
  renderChunk: (code, { isEntry }) =>
    isEntry ? terser(code, { module: true, sourceMap: true, ecma: 2022, compress: { passes: 2 } }) : null,
};

const script = (input, plugins = []) =>
  bundle({
    dir: 'dist/browser',
    input,
    ...sharedWith('', []),
    // Lua would wait for a connection behind the small modules that it shares with other parts.
    experimentalMinChunkSize: 1500,
    banner: ({ isEntry }) => (isEntry ? `/*! The licences of what this folder holds: ${NOTICES_FILE} */` : ''),
    // Only minified code has source maps, or the package would be a tenth larger.
    plugins: [minify({ target: 'es2022' }), squeezeEntry, ...plugins, sourceMaps()],
  });

/** It joins assistant-form.js in its folder. Chunks that import neither script are the same files for both. */
function loaderScript() {
  const { plugins, ...options } = script({ loader: 'src/loader/index.ts' });
  return { ...options, plugins: plugins.filter(({ name }) => name !== 'clean') };
}

const BUNDLES = {
  // For a plain script tag. Each script is a build of its own, or it would begin with a round trip for what they share.
  browser: () => [script({ 'assistant-form': 'src/index.ts' }, [workerFile, ocrFiles, readerEngines]), loaderScript()],
  // For bundlers and Node.
  lib: () =>
    bundle({
      dir: 'dist/lib',
      input: entriesIn('src', '.ts'),
      ...sharedWith('../browser/', [...EXTERNAL, OCR_WORKER]),
      chunkFileNames: sortedChunk,
      banner: ({ isEntry, name }) => (isEntry && name === 'react' ? "'use client';" : ''),
    }),
  cli: () =>
    bundle({
      dir: 'dist/cli',
      input: { 'assistant-form': 'src/node/cli/bin.ts', 'render-worker': 'src/server/worker.ts' },
      ...sharedWith('../browser/', [/^node:/, 'buffer', OCR_WORKER]),
      resolvers: [litForServers()],
      banner: ({ isEntry, name }) => (isEntry && name === 'assistant-form' ? '#!/usr/bin/env node' : ''),
      plugins: [
        copyFiles('src/node/cli', ['templates/plugin.lua', 'templates/annotations.lua', 'templates/luarc.json']),
      ],
    }),
  // The page of the `preview` command. It takes the form from dist/browser.
  preview: () =>
    bundle({
      dir: 'dist/preview',
      input: 'src/workbench/preview.ts',
      plugins: [minify({ target: 'es2022' }), copyFiles('src/workbench', ['index.html', 'preview.css']), sourceMaps()],
    }),
  // For the demo. It lies outside dist/, so that the package does not hold its editor.
  playground: () =>
    bundle({
      dir: 'examples/playground/dist',
      input: { playground: 'examples/playground/main.ts' },
      sources: ['src', 'examples/playground'],
      plugins: [rawImports(), copyFiles('examples/playground', ['index.html', 'page.css'])],
    }),
  // Of the declarations that `tsc` has written, only what the entries reach: the rest names types of bundled libraries.
  types: async () => {
    const { typesBundle } = await import('./scripts/build/types-bundle.mjs');
    const { plugins, ...options } = typesBundle(EXTERNAL);
    return { ...options, plugins: [clean('dist/types'), ...plugins] };
  },
};

const PACKAGED = Object.keys(BUNDLES).filter((name) => name !== 'playground');

export default Promise.all((process.env.ONLY?.split('+') ?? PACKAGED).flatMap((name) => BUNDLES[name]()));
