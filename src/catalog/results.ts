// The results of "Recent". Every later release must open what this one has stored.
import * as z from 'zod/mini';
import { Values } from './preferences.js';
import type { UserData } from './user-data.js';

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;
/** A list reads only summaries, since a result may hold megabytes of attachments. */
const SUMMARY = 'summary/';
const RESULT = 'result/';

const Summary = z.object({ version: z.literal(1), assistant: z.string(), title: z.string(), excerpt: z.string() });
/** The form and the answer read their own parts, which have versions of their own. */
const Part = z.looseObject({ version: z.number() });
const Result = z.object({
  version: z.literal(1),
  assistant: z.string(),
  title: z.string(),
  state: Part,
  /** A state leaves out the plugin's defaults, which may be others by now, such as today's date. */
  values: Values,
  conversation: Part,
});

export type ResultSummary = z.output<typeof Summary> & { readonly id: string; readonly time: number };
export type StoredResult = z.output<typeof Result> & { readonly id: string };

export interface NewResult {
  readonly assistant: string;
  readonly title: string;
  readonly text: string;
  readonly state: object;
  readonly values: StoredResult['values'];
  readonly conversation: object;
}

// An ID is `<time>-<random>-<thread>`. Each save has a new one and then deletes the one before, so two tabs that go on
// with one result never overwrite each other. The thread stays, and leads an old address to the newest save.
const timeOf = (id: string): number => parseInt(id, 10);
export const threadOf = (id: string): string => id.slice(id.lastIndexOf('-') + 1);
const random = (): string => crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);

/** The first words, without Markdown's and JSON's marks. A dot parts the lines that end without a sign of their own. */
function excerptOf(text: string): string {
  const lines = text
    .slice(0, 1000)
    .replace(/^\s*(#+|>|[-+*]|```\w*)(\s|$)|\*\*|[`{}]|:?-{3,}:?|"(?=:)|(?<=[{,]\s*)"(?=\w+":)/gm, '')
    .split('\n')
    .map((line) => line.replace(/[\s|]+/g, ' ').trim());
  const words = lines.filter(Boolean).join('\n');
  return [...words.replace(/(?<!\p{Term})\n/gu, ' · ').replaceAll('\n', ' ')].slice(0, 160).join('');
}

/** Resolves to the new ID. `replaces` is the ID under which this conversation was saved last. */
export async function saveResult(data: UserData, result: NewResult, replaces?: string): Promise<string> {
  const { assistant, title, text, state, values, conversation } = result;
  const id = `${Date.now()}-${random()}-${replaces ? threadOf(replaces) : random()}`;
  const summary = { version: 1, assistant, title, excerpt: excerptOf(text) };
  data.hold(SUMMARY + id, summary);
  if (replaces) data.hold(SUMMARY + replaces, undefined);
  const isStored =
    (await data.set(RESULT + id, { version: 1, assistant, title, state, values, conversation })) &&
    (await data.set(SUMMARY + id, summary));
  // Where the store is full, it keeps the earlier save for the next visit.
  if (replaces && isStored) await deleteResults(data, [replaces]);
  return id;
}

/** The newest first. Those that are past their time are deleted. */
async function currentIds(data: UserData): Promise<string[]> {
  const ids = (await data.names(SUMMARY)).reverse();
  const isExpired = (id: string): boolean => timeOf(id) < Date.now() - KEPT_MS;
  void deleteResults(data, ids.filter(isExpired));
  return ids.filter((id) => timeOf(id) && !isExpired(id));
}

/** Leaves out what is damaged or from a later release. */
export async function listResults(
  data: UserData,
  limit: number,
): Promise<{ results: ResultSummary[]; hasMore: boolean }> {
  const ids = await currentIds(data);
  const read = async (id: string): Promise<ResultSummary | []> => {
    const { data: summary } = Summary.safeParse(await data.get(SUMMARY + id));
    return summary ? { ...summary, id, time: timeOf(id) } : [];
  };
  return { results: (await Promise.all(ids.slice(0, limit).map(read))).flat(), hasMore: ids.length > limit };
}

export async function openResult(data: UserData, asked: string): Promise<StoredResult | undefined> {
  const ids = await currentIds(data);
  const id = ids.includes(asked) ? asked : ids.find((other) => threadOf(other) === threadOf(asked));
  const result = id && Result.safeParse(await data.get(RESULT + id)).data;
  return result ? { ...result, id } : undefined;
}

/** Without `ids`, all of the user's. */
export async function deleteResults(data: UserData, ids?: readonly string[]): Promise<void> {
  const remove = async (prefix: string): Promise<unknown> =>
    Promise.all((ids ?? (await data.names(prefix))).map((id) => data.set(prefix + id, undefined)));
  await Promise.all([remove(SUMMARY), remove(RESULT)]);
}
