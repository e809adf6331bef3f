// Packs Material's and Lucide's icons into small modules, so that a form downloads only the ones near those it names.
import { readdirSync, readFileSync } from 'node:fs';
import { elementSources } from '../build/element-sources.mjs';
import { writeGenerated } from '../build/write-generated.mjs';

const MATERIAL = 'node_modules/@material-design-icons/svg';
const LUCIDE = 'node_modules/lucide-static/icons';
const TARGET = 'src/common/generated';
const ICONS_PER_CHUNK = 32;

/** MudBlazor's spelling: `attach_money` is `AttachMoney`, `3d_rotation` is `_3dRotation`. */
const nameOf = (file) =>
  file
    .replace('.svg', '')
    .replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase())
    .replace(/^\d/, '_$&');

/** An icon as a list of `[tag, attributes]`, so that drawing it needs no markup parsing. */
function shapesOf(path) {
  const markup = readFileSync(path, 'utf8')
    .replace(/<!--.*?-->|<svg[^>]*>|<\/svg>\s*$/g, '')
    .replace(/<g ([^>]*)>(.*)<\/g>/, (_, inherited, group) => group.replaceAll('/>', ` ${inherited}/>`));
  const shapes = [];
  const rest = markup.replace(
    /<(path|circle|ellipse|rect|line|polyline|polygon)\s([^>]*)\/>/g,
    (_, tag, attributes) => {
      shapes.push([tag, Object.fromEntries([...attributes.matchAll(/([\w-]+)="([^"]*)"/g)].map((m) => m.slice(1)))]);
      return '';
    },
  );
  if (rest.trim()) throw new Error(`${path} holds markup that is not a plain shape: ${rest}`);
  return shapes;
}

const icons = readdirSync(`${MATERIAL}/filled`)
  .map((file) => ({ file, name: nameOf(file) }))
  .sort((a, b) => (a.name < b.name ? -1 : 1));

// The library's own glyphs are part of the bundle: every name that a source file imports from `glyphs.js`.
const imported = elementSources()
  .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(/\{([^{}]*)\} from '[^']*glyphs\.js'/g)])
  .flatMap(([, names]) => names.match(/\w+/g));
const glyphs = icons
  .filter(({ name }) => imported.includes(name))
  .map(
    ({ file, name }) => `export const ${name} = ${JSON.stringify(shapesOf(`${MATERIAL}/filled/${file}`))} as const;\n`,
  );
writeGenerated('src/ui/generated/glyphs.ts', `${glyphs.join('')}export {};\n`);

/** `icons` are `[name, ...styles]`, sorted by name. */
function writeCatalog(folder, icons) {
  const index = [];
  for (let at = 0; at < icons.length; at += ICONS_PER_CHUNK) {
    const module = `${folder}-${index.length}`;
    const chunk = icons.slice(at, at + ICONS_PER_CHUNK);
    writeGenerated(`${TARGET}/${folder}/${module}.js`, `export default ${JSON.stringify(chunk)};\n`);
    index.push(`['${chunk[0][0]}', () => import('./${module}.js')]`);
  }
  writeGenerated(`${TARGET}/${folder}/icon-index.js`, `export const chunks = [\n${index.join(',\n')}\n];\n`);
  writeGenerated(
    `${TARGET}/${folder}/icon-index.d.ts`,
    `export const chunks: import('../../icon-catalog.js').IconChunks;\n`,
  );
}

writeCatalog(
  'icons',
  icons.map(({ file, name }) => [
    name,
    shapesOf(`${MATERIAL}/filled/${file}`),
    shapesOf(`${MATERIAL}/outlined/${file}`),
  ]),
);

// The files, unlike the package's JSON, also hold each icon under its earlier names.
const lucideNames = readdirSync(LUCIDE).map((file) => file.replace('.svg', ''));
writeCatalog(
  'lucide',
  lucideNames.sort().map((name) => [name, shapesOf(`${LUCIDE}/${name}.svg`)]),
);
