import * as z from 'zod/mini';
import { entrySchema, type Entry } from './entries.js';

/** Every later release must open this version, unchanged or through a migration in `parseDraft`. */
const VERSION = 1;

const draftSchema = z.object({
  version: z.literal(VERSION),
  entries: z.array(entrySchema),
  providerId: z.optional(z.string()),
  profileId: z.optional(z.string()),
  /** Tells plugins without an `ID` apart. */
  origin: z.optional(z.string()),
});

export type Draft = Omit<z.output<typeof draftSchema>, 'version'>;

/** Throws if the text is no draft that this release knows. */
export function parseDraft(text: string): Draft {
  const { success, data } = draftSchema.safeParse(JSON.parse(text));
  if (!success) throw new Error('It is damaged, or from a later release.');
  return data;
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
