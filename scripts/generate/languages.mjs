// Lists the translations that load on demand, so that a new language is one file.
import { readdirSync } from 'node:fs';
import { writeGenerated } from '../build/write-generated.mjs';

const BUILT_IN = ['en', 'de'];

const loaders = readdirSync('src/translations')
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.slice(0, -'.ts'.length))
  .filter((language) => !BUILT_IN.includes(language))
  .map((language) => `  ['${language.toLowerCase()}', () => import('../${language}.js')],\n`);

writeGenerated(
  'src/translations/generated/on-demand.ts',
  `import type { Translation } from '../en.js';

export const ON_DEMAND = new Map<string, () => Promise<{ default: Translation }>>([\n${loaders.join('')}]);\n`,
);
