import { readFileSync, rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { privateMaterial } from './scripts/build/private-material.mjs';

function bundle({ dir, input, external = [], plugins = [] }) {
  return {
    input,
    external,
    preserveEntrySignatures: 'allow-extension',
    output: { dir, format: 'es', chunkFileNames: 'chunks/[name]-[hash].js', generatedCode: 'es2015' },
    plugins: [
      { name: 'clean', buildStart: () => rmSync(dir, { recursive: true, force: true }) },
      privateMaterial(),
      nodeResolve({ browser: true, extensions: ['.ts', '.mjs', '.js'] }),
      commonjs({ include: /node_modules/ }),
      esbuild({ include: /\.ts$/, target: 'es2022' }),
      ...plugins,
    ],
  };
}

/** The sandbox's worker as a file, for pages whose policy forbids `blob:` workers. */
const workerFile = {
  name: 'worker-file',
  generateBundle() {
    const fileName = 'assistant-form-worker.js';
    this.emitFile({ type: 'asset', fileName, source: readFileSync(`src/lua/generated/${fileName}`) });
  },
};

const BUNDLES = {
  // Self-contained, for a plain script tag.
  browser: () =>
    bundle({
      dir: 'dist/browser',
      input: { 'assistant-form': 'src/index.ts' },
      plugins: [minify({ target: 'es2022' }), workerFile],
    }),
  // For bundlers and Node. Lit stays outside, so that a host that uses it has one copy.
  lib: () =>
    bundle({
      dir: 'dist/lib',
      input: { index: 'src/index.ts', core: 'src/core.ts', node: 'src/node.ts' },
      external: [/^node:/, /^lit(?!\/directives\/style-map\.js)(\/|$)/, /^@lit\/react$/, /^react(\/|$)/],
    }),
};

export default (process.env.ONLY?.split('+') ?? Object.keys(BUNDLES)).map((name) => BUNDLES[name]());
