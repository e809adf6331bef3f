import { readdirSync } from 'node:fs';
import { tsImport } from 'tsx/esm/api';

/** Each word that the elements can say, as `{ id, en, de }`. */
export async function allWords() {
  const files = readdirSync('src/elements', { recursive: true }).filter((name) => name.endsWith('.words.ts'));
  const modules = files.map((name) => tsImport(`../../src/elements/${name.replaceAll('\\', '/')}`, import.meta.url));
  return (await Promise.all(modules))
    .flatMap(Object.values)
    .flatMap(Object.values)
    .filter((word) => word?.id);
}
