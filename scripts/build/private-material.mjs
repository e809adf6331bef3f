import { fileURLToPath } from 'node:url';

const STYLE_MAP = fileURLToPath(new URL('../../src/elements/base/style-map.ts', import.meta.url));
const MATERIAL = /[\\/]@material[\\/]web[\\/]/;

/**
 * A Rollup and Vite plugin that makes the bundled Material safe in a foreign page. Its tags become `afmd-*`, since a
 * host's own copy would make the second definition of `md-*` throw. A second copy of this library finds the tags taken
 * and uses the first. `styleMap` becomes one that a policy without `'unsafe-inline'` accepts.
 */
export function privateMaterial() {
  return {
    name: 'private-material',
    enforce: 'pre',
    resolveId(source) {
      return source === 'lit/directives/style-map.js' ? STYLE_MAP : null;
    },
    transform(code, id) {
      if (!MATERIAL.test(id)) return null;
      const renamed = code
        .replace(/(?<![\w/-])md-(?=[a-z])/g, 'afmd-')
        .replace(/customElement\(('[\w-]+')\)/g, '(customElements.get($1) ? (type) => type : customElement($1))');
      return { code: renamed, map: null };
    },
  };
}
