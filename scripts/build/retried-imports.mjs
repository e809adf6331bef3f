// Makes each part that loads on demand download again after a failure. src/common/retry-import.ts is the other half.
import { posix, resolve, sep } from 'node:path';
import { transform } from 'esbuild';
import { edited } from './edits.mjs';

const RUNTIME = resolve('src/common/retry-import.ts');
const NODE_ONLY = resolve('src/node') + sep;

const insertion = (at, text) => ({ start: at, end: at, text });

function* dynamicImports(node) {
  if (node.type === 'ImportExpression') yield node;
  for (const child of Object.values(node)) if (child && typeof child === 'object') yield* dynamicImports(child);
}

/** Wraps each `import()`. `ownUrls` is for a build that is served as it is, so that its files know their URLs. */
export function retriedImports({ ownUrls = false } = {}) {
  return {
    name: 'retried-imports',
    transform(code, id) {
      if (id === RUNTIME || id.startsWith(NODE_ONLY) || !/\bimport\s*\(/.test(code)) return null;
      const calls = [...dynamicImports(this.parse(code))];
      if (calls.length === 0) return null;
      const edits = calls.flatMap(({ start, end, source }) => {
        if (source.type !== 'Literal') this.error('An import() needs a plain string, or it cannot be retried.', start);
        return [insertion(start, 'retryImport(() => '), insertion(end, ownUrls ? ', import.meta.url)' : ')')];
      });
      const runtime = insertion(code.length, `\nimport { retryImport } from ${JSON.stringify(RUNTIME)};`);
      return edited(code, [...edits, runtime]);
    },
    async generateBundle(_, bundle) {
      if (!ownUrls) return;
      const importsChunk = ({ imports }) => imports.some((file) => !bundle[file].isEntry);
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk' && !file.isEntry);
      for (const chunk of chunks.filter(importsChunk)) {
        const fileName = chunk.fileName.replace(/\.js$/, '.retry.js');
        this.emitFile({ type: 'asset', fileName, source: await twinOf(chunk) });
      }
    },
  };
}

/** The chunk as a function that gets its imports from `link`, since a static import cannot take a new URL. */
async function twinOf({ code, fileName, imports }) {
  const paths = imports.map((file) => posix.relative(posix.dirname(fileName), file).replace(/^(?!\.\.\/)/, './'));
  const supported = { 'dynamic-import': true, 'import-meta': true };
  const commonJs = await transform(code, { format: 'cjs', minify: true, supported });
  return `export default async (link) => {
const paths = ${JSON.stringify(paths)}, linked = await Promise.all(paths.map(link)), module = {};
const live = (from) => Object.fromEntries(Object.keys(from).map((key) => [key, { enumerable: true, get: () => from[key] }]));
const require = (path) => Object.create(null, { ...live(linked[paths.indexOf(path)]), __esModule: { value: true } });
(() => {${commonJs.code}})();
return module.exports;
};
`;
}
