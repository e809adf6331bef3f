import { isText, listOf, objectOf, optional } from '../common/shape.js';
import { isEntry, type Entry } from './entries.js';

/** Every later release must open this version, unchanged or through a migration in `parseDraft`. */
const VERSION = 1;

export interface Draft {
  entries: Entry[];
  providerId?: string;
  profileId?: string;
  /** Tells plugins without an `ID` apart. */
  origin?: string;
}

const isDraft = objectOf({
  version: (version) => version === VERSION,
  entries: listOf(isEntry),
  providerId: optional(isText),
  profileId: optional(isText),
  origin: optional(isText),
});

/** Throws if the text is no draft that this release knows. */
export function parseDraft(text: string): Draft {
  const draft: unknown = JSON.parse(text);
  if (!isDraft(draft)) throw new Error('It is damaged, or from a later release.');
  return draft as Draft;
}

export function writeDraft({ entries, ...selection }: Draft): string {
  const own = entries.flatMap((entry): Entry[] => {
    if (!entry.byHost) return [entry];
    return entry.props ? [{ name: entry.name, occurrence: entry.occurrence, props: entry.props }] : [];
  });
  return JSON.stringify({ version: VERSION, entries: own, ...selection });
}

/** The draft without its largest entry, for storage that is too full for all of it. */
export function withoutLargest(draft: Draft): [smaller: Draft, dropped: Entry] | undefined {
  const sizes = draft.entries.map((entry) => JSON.stringify(entry).length);
  const index = sizes.reduce((largest, size, at) => (size > sizes[largest]! ? at : largest), 0);
  const dropped = draft.entries[index];
  return dropped && [{ ...draft, entries: draft.entries.toSpliced(index, 1) }, dropped];
}
