import { tsImport } from 'tsx/esm/api';

/** Each of the library's own texts, as `{ id, en }`. */
export async function allWords() {
  const { default: english } = await tsImport('../../src/translations/en.ts', import.meta.url);
  return Object.entries(english).map(([id, en]) => ({ id, en }));
}
