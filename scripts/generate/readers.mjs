// Bundles each reading engine twice over: as the source of a worker, in a string that no host's bundler takes apart,
// and as a module for pages that may not start workers.
import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { writeGenerated } from '../build/write-generated.mjs';

const TARGET = 'src/readers/generated';
const ENGINES = ['text', 'html', 'office', 'pdf'];
const CHARACTER_MAPS = 'node_modules/pdfjs-dist/cmaps';

const PDF_PATCHES = [
  // pdf.js finds its parser through globals. Outside a worker, that would clash with a host page's own copy.
  [/globalThis\.(pdfjsWorker|pdfjsLib|_pdfjsTestingUtils)\b/g, 'pdfGlobals.$1'],
  // It would also answer the messages of our worker, which it runs in.
  [/this\.initializeFromPort\(self\);/g, ''],
  // Its parser runs beside it, so it has no need to load one, which a host's bundler would try to follow.
  [/await import\(\s*\/\*webpackIgnore[^)]*\)/g, 'undefined'],
  // Only drawing needs these two, and Node 20, which runs the tests, has neither.
  [/\} = navigator;/g, "} = { platform: '', userAgent: '' };"],
  [/const SCALE_MATRIX = new DOMMatrix\(\)/g, 'const SCALE_MATRIX = null'],
  // A broken entry in the list of pages would end the list, and all later pages would vanish without a word.
  [
    /(obj = await xref\.fetchAsync\(kidObj\);\s*\} catch \(ex\) \{\s*addPageError\(ex\);|addPageError\(.*wrong type of object\."\)\);)\s*break;/g,
    '$1 queueItem.posInKids++; continue;',
  ],
];

function patchedPdfJs() {
  const unused = new Set(PDF_PATCHES.map(([pattern]) => pattern));
  const patch = (code, [pattern, replacement]) => {
    if (code.search(pattern) >= 0) unused.delete(pattern);
    return code.replace(pattern, replacement);
  };
  return {
    name: 'patched-pdf.js',
    setup({ onLoad, onEnd }) {
      onLoad({ filter: /pdfjs-dist.*\.mjs$/ }, ({ path }) => ({
        contents: PDF_PATCHES.reduce(patch, readFileSync(path, 'utf8')),
      }));
      onEnd(() => ({ errors: [...unused].map((pattern) => ({ text: `pdf.js no longer holds ${pattern}.` })) }));
    },
  };
}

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
    ...(name === 'pdf' && { plugins: [patchedPdfJs()], banner: { js: 'var pdfGlobals = {};' } }),
  });
  const code = outputFiles[0].text;
  write(
    `${name}-worker`,
    `export default ${JSON.stringify(`${code}engine.serve(engine.read);`)};\n`,
    'declare const source: string;\nexport default source;\n',
  );
  write(
    `${name}-reader`,
    `${code}export const read = engine.read;\n`,
    "export const read: import('../engine/engine.js').Engine;\n",
  );
}

await Promise.all(ENGINES.map(bundle));

const maps = readdirSync(CHARACTER_MAPS)
  .filter((name) => name.endsWith('.bcmap'))
  .map((name) => [name, readFileSync(`${CHARACTER_MAPS}/${name}`, 'base64')]);
write(
  'character-maps',
  `export default new Map(${JSON.stringify(maps)});\n`,
  'declare const maps: ReadonlyMap<string, string>;\nexport default maps;\n',
);
