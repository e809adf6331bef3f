import { basename } from 'node:path';

const isOurs = (id) => id.endsWith('.ts') && !/[\\/](node_modules|generated)[\\/]/.test(id.replace(process.cwd(), ''));

/** A Rollup plugin for source maps that hold our TypeScript. Libraries and generated data would double the package. */
export function sourceMaps() {
  return {
    name: 'source-maps',
    outputOptions: (options) => ({ ...options, sourcemap: 'hidden' }),
    transform: (code, id) => (isOurs(id) ? null : { code, map: { mappings: '' } }),
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle).filter(({ type }) => type === 'chunk')) {
        const map = `${chunk.fileName}.map`;
        if (chunk.map?.sources.length > 0) chunk.code += `//# sourceMappingURL=${basename(map)}\n`;
        else delete bundle[map];
      }
    },
  };
}
