export const CATALOG_URL = 'examples/plugins/catalog.json';

function iconOf(path: string): string {
  const pen = 'fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="${path}" ${pen}/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

const EXAMPLES = [
  ['meeting-minutes', 'Meeting minutes', 'Turns notes into minutes.', 'COMMON', 'notes', 'M5 4h14v16H5zM9 9h6M9 13h4'],
  ['translate', 'Translate', 'Translates a text.', 'COMMON', 'text', 'M4 8h15l-4-4M20 16H5l4 4'],
  ['email', 'Write an e-mail', 'Turns points into an e-mail.', 'COMMON', 'points', 'M3 6h18v12H3zM3 6l9 7 9-7'],
  ['agenda', 'Plan an agenda', 'It has no icon, so its first letter stands in.', 'BUSINESS', 'topics'],
].map(([id, title, description, category, input, path]) => ({
  src: `${id}/`,
  id,
  title,
  description,
  input,
  categories: [category],
  icon: path && iconOf(path),
}));

/** Past the examples, numbered copies follow. */
function assistantAt(index: number) {
  const [example, copy] = [EXAMPLES[index % EXAMPLES.length], Math.floor(index / EXAMPLES.length)];
  return copy ? { ...example, id: `copy-${index}`, title: `${example.title} ${copy}` } : example;
}

/** A `fetch` that stands in for the server of a catalogue with so many assistants. */
export function catalogServer({ assistants: length, status = 200 }) {
  const catalog = { version: 1, assistants: Array.from({ length }, (_, index) => assistantAt(index)) };
  return async (url, init): Promise<Response> =>
    String(url).endsWith(CATALOG_URL) ? Response.json(catalog, { status }) : fetch(url, init);
}
