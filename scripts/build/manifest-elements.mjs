import { readFileSync } from 'node:fs';

/** The elements of `dist/custom-elements.json`, sorted by tag, with every list present. */
export function manifestElements() {
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  return modules
    .flatMap(({ declarations }) => declarations)
    .map(({ members = [], ...element }) => ({
      attributes: [],
      events: [],
      slots: [],
      cssParts: [],
      cssProperties: [],
      cssStates: [],
      ...Object.fromEntries(Object.entries(element).filter(([, value]) => value !== undefined)),
      properties: members.filter(({ kind }) => kind === 'field'),
      methods: members.filter(({ kind }) => kind === 'method'),
    }))
    .sort((a, b) => (a.tagName < b.tagName ? -1 : 1));
}
