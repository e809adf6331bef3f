// Temml's style sheet as a module, without what a strict policy would refuse to load: its font and its data: masks.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { applyPatches } from '../build/patches.mjs';
import { writeGenerated } from '../build/write-generated.mjs';

const FILE = 'node_modules/temml/dist/Temml-Local.css';

const sheet = applyPatches(FILE, readFileSync(FILE, 'utf8'), [
  { reason: 'Our package holds no font file.', apply: (css) => css.replace(/@font-face \{[^}]*\}/, '') },
  {
    reason: 'A strict policy refuses to load a data: mask, or any other URL.',
    apply: (css) => css.replace(/\.tml-cancelto \{[^}]*\}/, ''),
    leftover: /url\(/,
  },
]);

const { code } = transformSync(sheet, { loader: 'css', minify: true });
writeGenerated(
  'src/ui/markdown/generated/temml-styles.ts',
  `export const temmlStyles: string = ${JSON.stringify(code)};\n`,
);
