// Finds the tokens that an element reads: in its own styles and in those of all that it imports, also on demand.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { importSource } from './definitions.mjs';
import { privateMaterial } from './private-material.mjs';
import { GUIDE, purposeOf } from './token-guide.mjs';

const theme = await importSource('ui/theme');
const material = privateMaterial();

const IMPORT = /(?:^(?:import|export) (?!type )(?:[^;']*from )?|\bimport\()'((?:\.|@material\/web\/)[^']*)'/gm;
const STYLED = /^(src\/(elements\/|ui\/|components\.ts)|node_modules\/@material\/)/;
/** Every element imports these. The theme only offers tokens, and a ripple takes the colour and shape of its button. */
const SKIPPED = /^src\/ui\/(theme\.ts|interaction\/)/;
/** A use of the theme, such as `color('primary')`, `rem(2)` or `elevationShadow`. */
const THEME_USE = new RegExp(`\\b(${Object.keys(theme).join('|')})\\b(?:\\('?([\\w.-]+)'?\\))?`, 'g');
const TOKEN = /(?<=var\(\s*)--(?:md-sys|md-ref|assistant)-[\w-]+/g;

const DEFAULTS = new Map([
  ...Object.entries(theme.PALETTE).map(([role, pair]) => [
    theme.color(role).cssText.match(TOKEN)[0],
    `light-dark(${pair.join(', ')})`,
  ]),
  ...Object.entries(theme.CORNERS).map(([size, pixels]) => [`--md-sys-shape-corner-${size}`, `${pixels}px`]),
]);

function resolve(specifier, from) {
  const path = posix.join(specifier.startsWith('.') ? posix.dirname(from) : 'node_modules', specifier);
  return existsSync(path) ? path : path.replace(/\.js$/, '.ts');
}

function cssOf([use, name, argument], path) {
  if (typeof theme[name] !== 'function') return theme[name].cssText ?? '';
  if (name !== 'color' && name !== 'corner') return theme[name](1).cssText;
  if (!use.includes("'")) return '';
  if (argument in theme.PALETTE || argument in theme.CORNERS) return theme[name](argument).cssText;
  throw new Error(`${path} uses ${use}, which src/ui/theme.ts lacks.`);
}

const modules = new Map();

function moduleAt(path) {
  if (!modules.has(path)) {
    const source = readFileSync(path, 'utf8');
    const code = material.transform(source, path)?.code ?? source;
    const uses = /theme(\.js)?';/.test(code) ? [...code.matchAll(THEME_USE)] : [];
    modules.set(path, {
      tokens: [code, ...uses.map((use) => cssOf(use, path))].join().match(TOKEN) ?? [],
      imports: [...source.matchAll(IMPORT)].map(([, specifier]) => resolve(specifier, path)),
    });
  }
  return modules.get(path);
}

/** An element's `documented` CSS properties, followed by the tokens of its `entry` in the order of the guide. */
export function withTokens(documented = [], entry) {
  const paths = new Set([entry]);
  for (const path of paths) {
    for (const next of moduleAt(path).imports) if (STYLED.test(next) && !SKIPPED.test(next)) paths.add(next);
  }
  const read = new Set([...paths].flatMap((path) => moduleAt(path).tokens).sort());
  for (const name of ['--md-sys-shape-corner-none', ...documented.map(({ name }) => name)]) read.delete(name);
  const tokens = new Set([...GUIDE.keys(), ...read].filter((name) => read.has(name)));
  return [
    ...documented,
    ...[...tokens].map((name) => ({ name, default: DEFAULTS.get(name), description: purposeOf(name) })),
  ];
}
