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
];

export const patchedCally = (code) => applyPatches('cally', code, PATCHES);
