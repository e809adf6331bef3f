// Gathers what text recognition downloads, and bundles its worker into a string, as for the readers.
import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { writeGenerated } from '../build/write-generated.mjs';

const TARGET = 'src/media/generated/ocr';
/** Every supported browser has SIMD, and the engine from before LSTM is not used. So one build of six is enough. */
const FILES = [
  'node_modules/tesseract.js-core/tesseract-core-simd-lstm.wasm',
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
// From this module `../ocr/` leads to the files, here as in dist/browser, where it is a chunk.
writeGenerated(
  `${TARGET}/worker.js`,
  `export const source = ${JSON.stringify(outputFiles[0].text)};\nexport const moduleUrl = import.meta.url;\n`,
);
writeGenerated(`${TARGET}/worker.d.ts`, 'export const source: string;\nexport const moduleUrl: string;\n');
