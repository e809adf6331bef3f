const EMPTY = '\0mediabunny-without-node';
const MODULES = /[\\/]mediabunny[\\/]dist[\\/]modules[\\/]src[\\/]/;

/** Leaves out the two modules of Mediabunny that do harm in a host's page. */
export function browserMediabunny() {
  return {
    name: 'browser-mediabunny',
    // It imports `node:fs/promises`. The package maps it to nothing for browsers, which Rollup's resolver overlooks.
    resolveId: (source, importer = '') => (source === './node.js' && MODULES.test(importer) ? EMPTY : null),
    load: (id) => (id === EMPTY ? 'export {};' : null),
    // The entry sets a global, and logs an error if the page has a copy of its own.
    transform: (code, id) =>
      MODULES.test(id) && id.endsWith('index.js') ? { code, map: null, moduleSideEffects: false } : null,
  };
}
