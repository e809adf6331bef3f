// Rollup plugins for the scripts in dist/browser.
import { resolve } from 'node:path';

/** Puts other source files in the place of some. */
export function substitutes(files) {
  const byId = new Map(Object.entries(files).map((pair) => pair.map((path) => resolve(path))));
  return {
    name: 'substitutes',
    resolveId: {
      order: 'pre',
      handler: (source, importer) =>
        importer && source.startsWith('.') ? byId.get(resolve(importer, '..', source.replace(/\.js$/, '.ts'))) : null,
    },
  };
}

/** Asks for a chunk and for those that it imports at once. A browser would learn of them a round trip later. */
export const importsSideBySide = {
  name: 'imports-side-by-side',
  renderDynamicImport({ chunk, getTargetChunkImports }) {
    const shared = (chunk.isEntry && getTargetChunkImports()) || [];
    const paths = shared.filter((other) => !other.chunk?.isEntry).map((other) => other.resolvedImportPath);
    // The import proper stays the last call, where retry-import.ts looks for it, and reports any failure.
    const left = `[${paths}].forEach((path) => import(path).catch(() => {})) || import(`;
    return paths.length > 0 ? { left, right: ')' } : null;
  },
};
