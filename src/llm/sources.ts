import * as z from 'zod/mini';
import { lenient, TEXT } from './lenient.js';

/** A page that an answer draws on. Both members are the provider's text, and either may be empty. */
export interface Source {
  readonly url: string;
  readonly title: string;
}

const MAX_SOURCES = 200;
const MAX_TITLE_LENGTH = 300;

const PAGE = z.object({ url: TEXT, title: TEXT, id: lenient(z.int().check(z.positive(), z.lte(MAX_SOURCES))) });
const CITATION = z.object({ url_citation: PAGE });

type List = readonly unknown[] | null | undefined;

/**
 * The sources after one more event, or nothing if it brings no news. `list` is a whole list, which some servers repeat
 * in every event. An answer's `[2]` counts in it, so no entry is dropped. `annotations` add to what is known.
 */
export function updatedSources(known: readonly Source[], list: List, annotations: List): Source[] | undefined {
  if (!list && !annotations) return undefined;
  const titled = (source: Source): Source =>
    source.title ? source : (known.find(({ url }) => url === source.url) ?? source);
  const listed = entriesOf(list).map(sourceOf).map(titled);
  const sources = listed.some(({ url }) => url) ? listed : [...known];
  for (const annotation of entriesOf(annotations)) {
    const source = sourceOf(CITATION.safeParse(annotation).data?.url_citation ?? annotation);
    if (source.url && sources.length < MAX_SOURCES && !sources.some(({ url }) => url === source.url))
      sources.push(source);
  }
  return JSON.stringify(sources) === JSON.stringify(known) ? undefined : sources;
}

/** Adds results that an answer cites by their `id`, each at that place of the list. */
export function withSearchResults(known: readonly Source[], results: readonly unknown[]): Source[] {
  const sources = [...known];
  for (const result of entriesOf(results)) {
    const source = sourceOf(result);
    const id = PAGE.safeParse(result).data?.id;
    if (id && !sources[id - 1]?.url) sources[id - 1] = source;
    else if (!sources.some((other) => other?.url === source.url)) sources.push(source);
  }
  return Array.from(sources, (source) => source ?? { url: '', title: '' });
}

const entriesOf = (list: List): unknown[] => list?.slice(0, MAX_SOURCES) ?? [];

function sourceOf(entry: unknown): Source {
  const { url, title } = PAGE.safeParse(typeof entry === 'string' ? { url: entry } : entry).data ?? {};
  return { url: url?.trim() ?? '', title: title?.trim().slice(0, MAX_TITLE_LENGTH).toWellFormed() ?? '' };
}
