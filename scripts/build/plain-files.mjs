import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** A Rollup plugin that copies these files of `folder` into the bundle's folder. */
export function copyFiles(folder, names) {
  return {
    name: 'copy-files',
    generateBundle() {
      for (const fileName of names)
        this.emitFile({ type: 'asset', fileName, source: readFileSync(join(folder, fileName)) });
    },
  };
}

/** A Rollup plugin for `import text from './file?raw'`, which Vite, and so Storybook, has built in. */
export function rawImports() {
  return {
    name: 'raw-imports',
    resolveId: {
      order: 'pre',
      handler: (id, importer) => (id.endsWith('?raw') ? resolve(dirname(importer), id) : null),
    },
    load: (id) =>
      id.endsWith('?raw') ? `export default ${JSON.stringify(readFileSync(id.slice(0, -4), 'utf8'))};` : null,
  };
}
