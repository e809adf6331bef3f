// Gathers what text recognition downloads, and bundles its worker into a string, as for the readers.
import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { writeGenerated } from '../build/write-generated.mjs';

const TARGET = 'src/media/generated/ocr';
/** Two builds of six: every supported browser has SIMD, most have the faster relaxed SIMD, and only LSTM is used. */
const FILES = [
  'node_modules/tesseract.js-core/tesseract-core-simd-lstm.wasm',
  'node_modules/tesseract.js-core/tesseract-core-relaxedsimd-lstm.wasm',
  'node_modules/@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz',
  'node_modules/@tesseract.js-data/deu/4.0.0_best_int/deu.traineddata.gz',
];

for (const path of FILES) cpSync(path, `${TARGET}/${basename(path)}`);

const { outputFiles } = await build({
  entryPoints: ['src/media/ocr/worker.ts'],
  bundle: true,
  minify: true,
  write: false,
  target: 'es2022',
  define: { process: 'undefined' },
  // It asks for these only in Node.
  external: ['fs', 'crypto'],
});
// Vite and webpack copy the files that such URLs name. `../ocr/` also leads to them from a chunk in dist/browser.
const urls = FILES.map((path) => basename(path)).map(
  (name) => `  '${name}': () => new URL('../ocr/${name}', import.meta.url),\n`,
);
writeGenerated(
  `${TARGET}/worker.js`,
  `export const files = {\n${urls.join('')}};\nexport const source = ${JSON.stringify(outputFiles[0].text)};\n`,
);
writeGenerated(
  `${TARGET}/worker.d.ts`,
  'export const files: Partial<Record<string, () => URL>>;\nexport const source: string;\n',
);
