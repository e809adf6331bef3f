// The readers' engines are finished modules of 2.5 MB gzipped. The package holds them once, in dist/browser.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const FOLDER = 'src/readers/generated';

export const READER_ENGINE = /[\\/]readers[\\/]generated[\\/]/;

/** Its path within dist/browser. Like a chunk's, it changes with the content. */
export function engineFile(path) {
  const hash = createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 8);
  return `chunks/${basename(path, '.js')}-${hash}.js`;
}

/** A Rollup plugin that copies them. */
export const readerEngines = {
  name: 'reader-engines',
  generateBundle() {
    for (const name of readdirSync(FOLDER).filter((name) => name.endsWith('.js'))) {
      const path = join(FOLDER, name);
      this.emitFile({ type: 'asset', fileName: engineFile(path), source: readFileSync(path) });
    }
  },
};
