/**
 * Drops the second copy of each reading engine: the worker's source is then the text of the engine's function.
 * Only for a build that is served as it is. A host's bundler may rewrite the function to call helpers outside it.
 */
export function enginesOnce() {
  return {
    name: 'engines-once',
    resolveId: {
      order: 'pre',
      handler(source, importer) {
        const isWorker = /generated\/[\w-]+-worker\.js$/.test(source) && /[\\/]readers[\\/]/.test(importer ?? '');
        return isWorker ? this.resolve(source.replace(/-worker\.js$/, '-reader.js'), importer) : null;
      },
    },
  };
}
