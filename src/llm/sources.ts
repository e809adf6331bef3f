/** A page that an answer draws on. Both members are the provider's text, and either may be empty. */
export interface Source {
  readonly url: string;
  readonly title: string;
}

const MAX_SOURCES = 200;
const MAX_TITLE_LENGTH = 300;

/**
 * The sources after one more event, or nothing if it brings no news. `list` is a whole list, which some servers repeat
 * in every event. An answer's `[2]` counts in it, so no entry is dropped. `annotations` add to what is known.
 */
export function updatedSources(known: readonly Source[], list: unknown, annotations: unknown): Source[] | undefined {
  if (!list && !annotations) return undefined;
  const titled = (source: Source): Source =>
    source.title ? source : (known.find(({ url }) => url === source.url) ?? source);
  const listed = entriesOf(list).map(sourceOf).map(titled);
  const sources = listed.some(({ url }) => url) ? listed : [...known];
  for (const annotation of entriesOf(annotations)) {
    const source = sourceOf(Object(annotation).url_citation ?? annotation);
    if (source.url && sources.length < MAX_SOURCES && !sources.some(({ url }) => url === source.url))
      sources.push(source);
  }
  return JSON.stringify(sources) === JSON.stringify(known) ? undefined : sources;
}

const entriesOf = (list: unknown): unknown[] => (Array.isArray(list) ? list.slice(0, MAX_SOURCES) : []);

function sourceOf(entry: unknown): Source {
  const { url, title }: Record<string, unknown> = typeof entry === 'string' ? { url: entry } : Object(entry);
  const text = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');
  return { url: text(url), title: text(title).slice(0, MAX_TITLE_LENGTH).toWellFormed() };
}
