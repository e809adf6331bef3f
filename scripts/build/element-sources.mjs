import { readdirSync } from 'node:fs';

/** The paths of the elements' sources and of what they share, sorted. */
export const elementSources = () =>
  ['src/elements', 'src/ui']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.ts') && !path.includes('/generated/'))
    .sort();
