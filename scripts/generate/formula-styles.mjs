// Temml's style sheet as a module, without what a strict policy would refuse to load: its font and its data: masks.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { writeGenerated } from '../build/write-generated.mjs';

const sheet = readFileSync('node_modules/temml/dist/Temml-Local.css', 'utf8')
  .replace(/@font-face \{[^}]*\}/, '')
  .replace(/\.tml-cancelto \{[^}]*\}/, '');
if (/url\(/.test(sheet)) throw new Error("Temml's style sheet loads something new.");

const { code } = transformSync(sheet, { loader: 'css', minify: true });
writeGenerated(
  'src/ui/markdown/generated/temml-styles.ts',
  `export const temmlStyles: string = ${JSON.stringify(code)};\n`,
);
