// Packs the Material icons into small modules, so that a form downloads only the ones near those it names.
import { readdirSync, readFileSync } from 'node:fs';
import { elementSources } from '../build/element-sources.mjs';
import { writeGenerated } from '../build/write-generated.mjs';

const SOURCE = 'node_modules/@material-design-icons/svg';
const TARGET = 'src/common/generated/icons';
const ICONS_PER_CHUNK = 32;

/** MudBlazor's spelling: `attach_money` is `AttachMoney`, `3d_rotation` is `_3dRotation`. */
const nameOf = (file) =>
  file
    .replace('.svg', '')
    .replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase())
    .replace(/^\d/, '_$&');

/** An icon as a list of `[tag, attributes]`, so that drawing it needs no markup parsing. */
function shapesOf(style, file) {
  const markup = readFileSync(`${SOURCE}/${style}/${file}`, 'utf8')
    .replace(/^<svg[^>]*>|<\/svg>\s*$/g, '')
    .replace(/<g ([^>]*)>(.*)<\/g>/, (_, inherited, group) => group.replaceAll('/>', ` ${inherited}/>`));
  const shapes = [];
  const rest = markup.replace(/<(path|circle|ellipse) ([^>]*)\/>/g, (_, tag, attributes) => {
    shapes.push([tag, Object.fromEntries([...attributes.matchAll(/([\w-]+)="([^"]*)"/g)].map((m) => m.slice(1)))]);
    return '';
  });
  if (rest) throw new Error(`${style}/${file} holds markup that is not a plain shape: ${rest}`);
  return shapes;
}

const icons = readdirSync(`${SOURCE}/filled`)
  .map((file) => ({ file, name: nameOf(file) }))
  .sort((a, b) => (a.name < b.name ? -1 : 1));

// The library's own glyphs are part of the bundle: every name that a source file imports from `glyphs.js`.
const imported = elementSources()
  .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(/\{([^{}]*)\} from '[^']*glyphs\.js'/g)])
  .flatMap(([, names]) => names.match(/\w+/g));
const glyphs = icons
  .filter(({ name }) => imported.includes(name))
  .map(({ file, name }) => `export const ${name} = ${JSON.stringify(shapesOf('filled', file))} as const;\n`);
writeGenerated('src/ui/generated/glyphs.ts', `${glyphs.join('')}export {};\n`);

const index = [];
while (icons.length > 0) {
  const chunk = icons.splice(0, ICONS_PER_CHUNK);
  const module = `icons-${index.length}`;
  const data = chunk.map(({ file, name }) => [name, shapesOf('filled', file), shapesOf('outlined', file)]);
  writeGenerated(`${TARGET}/${module}.js`, `export default ${JSON.stringify(data)};\n`);
  index.push(`['${chunk[0].name}', () => import('./${module}.js')]`);
}
writeGenerated(`${TARGET}/icon-index.js`, `export const chunks = [\n${index.join(',\n')}\n];\n`);
writeGenerated(
  `${TARGET}/icon-index.d.ts`,
  `import type { IconShape } from '../../icon-catalog.js';
type Icon = [name: string, filled: IconShape[], outlined: IconShape[]];
export const chunks: [firstName: string, load: () => Promise<{ default: Icon[] }>][];\n`,
);
