// The portal's and the playground's scripts, by esbuild. Rollup's build is smaller, and takes twenty times as long.
import { readFile } from 'node:fs/promises';
import { dirname, extname, relative, resolve } from 'node:path';
import { context } from 'esbuild';
import { leanTemplates } from '../build/lean-templates.mjs';
import { privateMaterial } from '../build/private-material.mjs';

const OUT = 'generated/dev';

/** Those of the build's Rollup plugins that change how an element looks. */
function sameLooks() {
  const material = privateMaterial();
  const plugins = [material, leanTemplates()];
  return {
    name: 'same-looks',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^assistant-form-/ }, ({ path }) => ({ path: material.resolveId(path) }));
      onLoad({ filter: /[\\/](src[\\/](elements|ui)|@material[\\/]web)[\\/].*\.[jt]s$/ }, async ({ path }) => {
        const source = await readFile(path, 'utf8');
        const contents = plugins.reduce((code, { transform }) => transform(code, path)?.code ?? code, source);
        return { contents, loader: extname(path).slice(1) };
      });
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
    plugins: [sameLooks(), rawImports],
  });
  const urlOf = (path) => `/${relative(OUT, path).replaceAll('\\', '/')}`;
  return async () =>
    new Map((await builder.rebuild()).outputFiles.map(({ path, contents }) => [urlOf(path), contents]));
}
