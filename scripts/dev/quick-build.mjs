// The portal's and the playground's scripts, by esbuild. Rollup's build is smaller, and takes twenty times as long.
import { readFile } from 'node:fs/promises';
import { dirname, relative, resolve } from 'node:path';
import { context } from 'esbuild';
import { privateMaterial } from '../build/private-material.mjs';

const OUT = 'generated/dev';

/** The release's patches to Material, as an esbuild plugin. */
function patchedMaterial() {
  const { name, resolveId, transform } = privateMaterial();
  return {
    name,
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^assistant-form-/ }, ({ path }) => ({ path: resolveId(path) }));
      onLoad({ filter: /[\\/]@material[\\/]web[\\/].*\.js$/ }, async ({ path }) => ({
        contents: transform(await readFile(path, 'utf8'), path).code,
      }));
    },
  };
}

const rawImports = {
  name: 'raw-imports',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\?raw$/ }, ({ path, importer }) => ({
      path: resolve(dirname(importer), path.replace(/\?raw$/, '')),
      namespace: 'raw',
    }));
    onLoad({ filter: /./, namespace: 'raw' }, async ({ path }) => ({ contents: await readFile(path), loader: 'text' }));
  },
};

/** Gives a function that builds, and resolves to each file's bytes by the path of its URL. */
export async function quickBuild() {
  const builder = await context({
    entryPoints: {
      'assistant-form/assistant-form': 'src/index.ts',
      'playground/playground': 'examples/playground/main.ts',
    },
    outdir: OUT,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
    write: false,
    plugins: [patchedMaterial(), rawImports],
  });
  const urlOf = (path) => `/${relative(OUT, path).replaceAll('\\', '/')}`;
  return async () =>
    new Map((await builder.rebuild()).outputFiles.map(({ path, contents }) => [urlOf(path), contents]));
}
