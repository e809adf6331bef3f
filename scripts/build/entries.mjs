import { readdirSync } from 'node:fs';

const elements = readdirSync('src/elements');

/** The package's entries: each one's path in `dist/lib` and `dist/types`, and its source in `src`. No endings. */
export const ENTRIES = {
  index: 'index',
  core: 'core',
  node: 'node',
  react: 'react/generated/index',
  ...Object.fromEntries(elements.map((folder) => [`elements/${folder}`, `elements/${folder}/index`])),
};

export const entriesIn = (folder, ending) =>
  Object.fromEntries(Object.entries(ENTRIES).map(([name, source]) => [name, `${folder}/${source}${ending}`]));
