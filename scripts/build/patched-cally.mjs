import { tsImport } from 'tsx/esm/api';
import { applyPatches } from './patches.mjs';

const { rem } = await tsImport('../../src/ui/theme.ts', import.meta.url);

const PATCHES = [
  {
    reason: "cally registers its tags as it loads, so a host's own copy would make the second definition throw.",
    apply: (code) => code.replaceAll('"calendar-', '"afcal-'),
    leftover: /(['"`]|<\/?)calendar-[a-z-]+/,
  },
  {
    reason: 'A second copy of this library finds the tags taken, and must use those of the first.',
    apply: (code) => code.replace(/customElements\.define\(("afcal-[\w-]+")/g, 'customElements.get($1) || $&'),
    leftover: /(?<!\|\| )customElements\.define\(/,
  },
  {
    reason: "A page's small root font must not shrink the calendar.",
    apply: (code) => code.replace(/([\d.]+)rem\b/g, (_, size) => rem(Number(size)).cssText),
    leftover: /(?<!max\()\b\d+rem\b/,
  },
  {
    reason: "A style sheet works only in the document that made it, and a form may have been moved into a frame's.",
    apply: (code) =>
      code
        .replace(/return (\w+)\.replaceSync\((\w+)\), \1;/, 'return { cssText: $2 };')
        .replace(
          /(\w+)\.adoptedStyleSheets = (\w+)\)/,
          '$1.adoptedStyleSheets = $2.map(({ cssText }) => { const sheet = new $1.ownerDocument.defaultView.CSSStyleSheet(); sheet.replaceSync(cssText); return sheet; }))',
        ),
    leftover: /return \w+\.replaceSync|\.adoptedStyleSheets = \w+\)/,
  },
];

export const patchedCally = (code) => applyPatches('cally', code, PATCHES);
