// The table of tokens in docs/theming.md is the one place that says what each is for.
import { readFileSync } from 'node:fs';

const rows = readFileSync('docs/theming.md', 'utf8').matchAll(/^\| (`--.*?) +\| (.*?) +\|\r?$/gm);

/** The purpose of each token. A name that ends in `*` stands for a family. */
export const GUIDE = new Map(
  [...rows].flatMap(([, names, purpose]) => names.match(/--[\w*-]+/g).map((name) => [name, `${purpose}.`])),
);

export const purposeOf = (token) =>
  GUIDE.get(token) ?? [...GUIDE].find(([name]) => name.endsWith('*') && token.startsWith(name.slice(0, -1)))?.[1];
