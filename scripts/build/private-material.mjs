import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { applyIfNeeded, applyPatches } from './patches.mjs';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const OUR_MODULES = new Map([
  ['assistant-form-style-map', inProject('src/ui/style-map.ts')],
  ['assistant-form-portable-styles', inProject('src/ui/portable-styles.ts')],
  ['assistant-form-theme', inProject('src/ui/theme.ts')],
]);

const STYLES = /\.cssresult\.js$/;
const SLIDER_STYLES = 'slider/internal/slider-styles.cssresult.js';

/** Replaces a token, with its fallback, by a call to the function `name` of our theme. */
const themed =
  (name, token, argument = "'$1'") =>
  (code) => {
    const styles = code.replace(token, `\${${name}(${argument})}`);
    return styles === code ? code : `import { ${name} } from 'assistant-form-theme';${styles}`;
  };

/** Each is applied to all of Material, or to its `files`, and must change the file `sample`. */
const PATCHES = [
  {
    reason: "A host's own copy of Material would make the second definition of `md-*` throw.",
    sample: 'slider/internal/slider.js',
    apply: (code) => code.replace(/(?<![\w-]|[^<]\/)md-(?=[a-z])/g, 'afmd-'),
    leftover: /(<\/?|['"`])md-[a-z-]+/,
  },
  {
    reason: 'A second copy of this library finds the tags taken, and must use those of the first.',
    sample: 'slider/slider.js',
    apply: (code) =>
      code.replace(/customElement\(('[\w-]+')\)/g, '(customElements.get($1) ? (type) => type : customElement($1))'),
    leftover: /(?<!type : )customElement\(|customElements\.define\(/,
  },
  {
    reason: "Lit's `styleMap` writes a `style` attribute, which a policy without 'unsafe-inline' forbids.",
    sample: 'slider/internal/slider.js',
    apply: (code) => code.replace("'lit/directives/style-map.js'", "'assistant-form-style-map'"),
    leftover: /directives\/style-map/,
  },
  {
    reason: "Lit's own base class throws in a frame that a form was moved into.",
    sample: 'ripple/internal/ripple.js',
    apply: (code) =>
      code.replace(
        /^(import \{.*)\bLitElement\b,?(.*\} from 'lit';)/m,
        "$1$2 import { PortableElement as LitElement } from 'assistant-form-portable-styles';",
      ),
    leftover: /^import \{[^}]*\bLitElement\b[^}]*\} from 'lit'/m,
  },
  {
    reason: "Material falls back to light colours. Ours follow the page's colour scheme.",
    files: STYLES,
    sample: SLIDER_STYLES,
    apply: themed('color', /var\(--md-sys-color-([a-z-]+), #\w+\)/g),
    leftover: /--md-sys-color-[a-z-]+/,
  },
  {
    reason: 'Corners follow our theme.',
    files: STYLES,
    sample: SLIDER_STYLES,
    apply: themed('corner', /var\(--md-sys-shape-corner-(?!none)([a-z-]+), \d+px\)/g),
    leftover: /--md-sys-shape-corner-(?!none)[a-z-]+/,
  },
  {
    reason: "Material falls back to Roboto. We take the page's font.",
    files: STYLES,
    sample: SLIDER_STYLES,
    apply: (code) => code.replace(/(--md-ref-typeface-(?:plain|brand)), Roboto/g, '$1'),
    leftover: /Roboto/,
  },
  {
    reason: "A page's small root font must not shrink the form.",
    files: STYLES,
    sample: SLIDER_STYLES,
    apply: themed('rem', /(?<![\w.-])([\d.]+)rem\b/g, '$1'),
    leftover: /\drem\b/,
  },
];

const readMaterial = (file) => readFileSync(inProject(`node_modules/@material/web/${file}`), 'utf8');

/** A Rollup and Vite plugin that makes the bundled Material safe in a foreign page. It throws if a patch is stale. */
export function privateMaterial({ read = readMaterial } = {}) {
  for (const patch of PATCHES) applyPatches(`@material/web/${patch.sample}`, read(patch.sample), [patch]);
  return {
    name: 'private-material',
    enforce: 'pre',
    resolveId: (source) => OUR_MODULES.get(source) ?? null,
    transform(code, id) {
      const [, file] = /\/@material\/web\/([^?]*\.js)(\?|$)/.exec(id.replaceAll('\\', '/')) ?? [];
      if (!file) return null;
      const patches = PATCHES.filter(({ files }) => files?.test(file) ?? true);
      return { code: patches.reduce((text, patch) => applyIfNeeded(id, text, patch), code), map: { mappings: '' } };
    },
  };
}
