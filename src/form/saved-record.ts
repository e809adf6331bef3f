// A record as JSON data. Drafts, `getState()` and saved results all hold this, and every later release must open it.
import * as z from 'zod/mini';
import { numberAsText } from '../manifest/text-rules.js';

export const RECORD_VERSION = 2;

const [text, texts] = [z.string(), z.array(z.string())];
const optionalText = z.optional(text);
const notices = z.array(z.object({ code: text, detail: optionalText }));

export const attachmentsSchema = z.array(
  z.union([
    z.object({ kind: z.literal('document'), name: text, text, notices: z.optional(notices) }),
    z.object({ kind: z.literal('image'), name: text, url: text, notices: z.optional(notices) }),
  ]),
);

/** What one named component keeps. */
const entryFields = {
  value: z.optional(z.union([text, z.boolean(), texts])),
  attachments: z.optional(attachmentsSchema),
  /** Where a reader's text came from. */
  source: z.optional(z.object({ name: text, notices })),
  /** A web reader's address and switches. */
  page: z.optional(
    z.object({
      address: optionalText,
      isOpen: z.optional(z.boolean()),
      cleans: z.optional(z.boolean()),
      fetched: optionalText,
    }),
  ),
  /** The names of the files that a draft could not hold. */
  missing: z.optional(texts),
  /** What callbacks changed: a dropdown's value is worth little without the items that they gave it. */
  props: z.optional(z.unknown()),
};
const entry = z.object({
  path: text,
  ...entryFields,
  /** A picker's format, without which `03/04/2026` could come back as another day. */
  format: optionalText,
  /** What a host or a callback has set although the dropdown did not offer it. */
  unlisted: z.optional(texts),
  /** How many rows a layout with `Repeat` has. */
  rows: z.optional(z.number().check(z.gte(0))),
  /** The section that an accordion of steps shows. */
  step: optionalText,
});

const recordFields = {
  providerId: optionalText,
  profileId: optionalText,
  /** Only in a draft: whose it is. */
  owner: optionalText,
  /** Only in a draft of version 1: tells plugins without an `ID` apart. */
  origin: optionalText,
  /** Only in a draft: the long texts that are stored beside it. */
  texts: z.optional(texts),
};
const versions = z.union([
  z.object({ version: z.literal(RECORD_VERSION), entries: z.array(entry), ...recordFields }),
  z.object({
    version: z.literal(1),
    entries: z.array(z.object({ name: text, occurrence: z.number(), ...entryFields })),
    ...recordFields,
  }),
]);

/** A host sets its values again on each visit, so what is `byHost` is never stored. */
export type Entry = z.output<typeof entry> & { byHost?: boolean };

export interface SavedRecord {
  readonly entries: readonly Entry[];
  readonly providerId?: string;
  readonly profileId?: string;
}

export type StoredRecord = SavedRecord & { owner?: string; origin?: string; texts?: string[] };

/** A form's entries as JSON data. All but `version` is the library's own. */
export interface AssistantState {
  readonly version: number;
}

/** A component's path is its name. Where a name is used again, it gets a number: `note`, `note#2`. */
export const pathOf = (name: string, occurrence: number): string => (occurrence ? `${name}#${occurrence + 1}` : name);

/** Throws if the data is no record that this release knows. */
export function readRecord(data: unknown): StoredRecord {
  const { data: record } = versions.safeParse(data);
  if (!record) throw new Error('It is damaged, or from a later release.');
  if (record.version !== 1) return record;
  const entries = record.entries.map(({ name, occurrence, ...entry }) => ({
    path: pathOf(name, occurrence),
    ...entry,
  }));
  return { ...record, entries };
}

/** The entry for a value that a host has given before the load, if any field could take it. */
export function heldEntry([path, given]: readonly [string, unknown]): Entry | [] {
  const value = Number.isFinite(given) ? numberAsText(given as number) : given;
  return entry.safeParse({ path, value }).data ?? [];
}

/** A copy that shares nothing with the form. */
export function writeState({ entries, ...choices }: SavedRecord): AssistantState {
  const all = entries.map((entry) => ({ ...entry, byHost: undefined }));
  return JSON.parse(JSON.stringify({ version: RECORD_VERSION, entries: all, ...choices })) as AssistantState;
}

export function withoutHostValues(record: SavedRecord): SavedRecord {
  const own = (entry: Entry): Entry | [] => {
    const { path, props, page, byHost } = entry;
    if (!byHost) return entry;
    return props || page ? { path, props, page } : [];
  };
  return { ...record, entries: record.entries.flatMap(own) };
}
