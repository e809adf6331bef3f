// Bundles the sandbox's worker and packs it and wasmoon's WebAssembly into modules, which load on demand.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { writeGenerated } from '../build/write-generated.mjs';

const inLua = (path) => fileURLToPath(new URL(`../../src/lua/${path}`, import.meta.url));

const bundled = await build({
  entryPoints: [inLua('worker/main.ts')],
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
  loader: { '.lua': 'text' },
  write: false,
});
const [worker] = bundled.outputFiles;

// A host that serves its own copy of the worker must learn when that copy is out of date.
const id = createHash('sha256').update(worker.text).digest('hex').slice(0, 16);
const source = worker.text.replace('ENGINE_ID', `"${id}"`);

// Gzipped first, its base64 travels a quarter smaller.
const wasm = gzipSync(readFileSync(createRequire(import.meta.url).resolve('wasmoon/dist/glue.wasm')), { level: 9 });

writeGenerated(inLua('generated/assistant-form-worker.js'), source);
writeGenerated(
  inLua('generated/lua-engine.ts'),
  `export const ENGINE_ID: string = '${id}';
export const WORKER_SOURCE: string = ${JSON.stringify(source)};
`,
);
writeGenerated(
  inLua('generated/lua-wasm.ts'),
  `/*! Holds Lua (MIT, Lua.org, PUC-Rio) as built by wasmoon (MIT). */
export const GZIPPED_WASM: string = '${wasm.toString('base64')}';
`,
);
