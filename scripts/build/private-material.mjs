import { fileURLToPath } from 'node:url';

const STYLE_MAP = fileURLToPath(new URL('../../src/ui/style-map.ts', import.meta.url));
const THEME = fileURLToPath(new URL('../../src/ui/theme.ts', import.meta.url));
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
      if (source === 'assistant-form-theme') return THEME;
      return source === 'lit/directives/style-map.js' ? STYLE_MAP : null;
    },
    transform(code, id) {
      if (!MATERIAL.test(id)) return null;
      const renamed = code
        .replace(/(?<![\w-]|[^<]\/)md-(?=[a-z])/g, 'afmd-')
        .replace(/customElement\(('[\w-]+')\)/g, '(customElements.get($1) ? (type) => type : customElement($1))');
      return { code: id.includes('.cssresult.js') ? themed(renamed) : renamed, map: null };
    },
  };
}

/** Material's styles fall back to light colours and Roboto. Ours follow the page's colour scheme and font. */
function themed(styles) {
  const body = styles
    .replace(/var\(--md-sys-color-([a-z-]+), #\w+\)/g, "${color('$1')}")
    .replace(/var\(--md-sys-shape-corner-(?!none)([a-z-]+), \d+px\)/g, "${corner('$1')}")
    .replace(/(--md-ref-typeface-(?:plain|brand)), Roboto/g, '$1');
  return `import { color, corner } from 'assistant-form-theme';${body}`;
}
