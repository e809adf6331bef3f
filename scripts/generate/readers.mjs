// Bundles each reading engine twice over: as the source of a worker, in a string that no host's bundler takes apart,
// and as a module for pages that may not start workers.
import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { patchedPdfJs } from '../build/patched-pdfjs.mjs';
import { writeGenerated } from '../build/write-generated.mjs';

const TARGET = 'src/readers/generated';
const ENGINES = ['text', 'html', 'office', 'mail', 'pdf'];
const CHARACTER_MAPS = 'node_modules/pdfjs-dist/cmaps';

function write(name, code, types) {
  writeGenerated(`${TARGET}/${name}.js`, code);
  writeGenerated(`${TARGET}/${name}.d.ts`, types);
}

async function bundle(name) {
  const contents = `export { read } from './${name}/read-${name}.ts'; export { serve } from './engine/serve.ts';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: 'src/readers' },
    bundle: true,
    minify: true,
    write: false,
    globalName: 'engine',
    target: 'es2022',
    // Without `process`, the libraries take the same paths in the Node tests as in a browser.
    define: { 'import.meta.url': '""', process: 'undefined' },
    plugins: [patchedPdfJs],
  });
  const code = outputFiles[0].text;
  write(
    `${name}-worker`,
    `export default ${JSON.stringify(`${code}engine.serve(engine.read);`)};\n`,
    'declare const source: string;\nexport default source;\n',
  );
  write(
    `${name}-reader`,
    `${code}export const { read } = engine;\n`,
    "export const read: import('../engine/engine.js').Engine;\n",
  );
}

await Promise.all(ENGINES.map(bundle));

write(
  'jpeg-2000',
  `export default '${readFileSync('node_modules/pdfjs-dist/wasm/openjpeg.wasm', 'base64')}';\n`,
  'declare const wasm: string;\nexport default wasm;\n',
);

const maps = readdirSync(CHARACTER_MAPS)
  .filter((name) => name.endsWith('.bcmap'))
  .map((name) => [name, readFileSync(`${CHARACTER_MAPS}/${name}`, 'base64')]);
write(
  'character-maps',
  `export default new Map(${JSON.stringify(maps)});\n`,
  'declare const maps: ReadonlyMap<string, string>;\nexport default maps;\n',
);
