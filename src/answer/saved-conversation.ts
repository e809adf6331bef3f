import * as z from 'zod/mini';
import { DiagnosticError } from '../common/diagnostic.js';
import type { JsonValue } from '../common/result-format.js';
import { ChatError, isChatErrorCode } from '../llm/chat-error.js';
import { InvalidResult, parseResult } from './json/parse-result.js';
import type { Prompt, Reply, ReplyError, Turn } from './turn.js';

/** JSON data. Only `version` is meant to be read: a later release may store the rest in another way. */
export interface SavedConversation {
  readonly version: number;
  readonly [key: string]: unknown;
}

const ContentPart = z.union([
  z.object({ type: z.literal('text'), text: z.string() }),
  z.object({ type: z.literal('image_url'), image_url: z.object({ url: z.string() }) }),
]);

const Message = z.object({
  role: z.enum(['system', 'user', 'assistant']),
  content: z.union([z.string(), z.array(ContentPart)]),
});

/** The keywords that showing a result relies on. */
const Schema: z.ZodMiniType = z.lazy(() => {
  const [list, named] = [z.optional(z.array(Schema)), z.optional(z.record(z.string(), Schema))];
  const [text, items] = [z.optional(z.string()), z.optional(Schema)];
  const keywords = { title: text, $ref: text, allOf: list, anyOf: list, items, properties: named, $defs: named };
  return z.union([z.boolean(), z.object({ ...keywords, definitions: named })]);
});

const Result = z.object({
  format: z.enum(['Markdown', 'Text', 'Json']),
  compareWith: z.optional(z.string()),
  schema: z.optional(
    z.record(z.string(), z.custom<JsonValue>()).check(z.refine((schema) => Schema.safeParse(schema).success)),
  ),
});

const Excerpt = z.object({
  name: z.string(),
  page: z.optional(z.number()),
  section: z.optional(z.string()),
  text: z.string(),
});

const found = { excerpts: z.array(Excerpt), hasMatch: z.boolean(), embedderError: z.optional(z.string()) };

const Search = z.object({
  question: z.string(),
  tokens: z.number(),
  documents: z.array(z.object({ name: z.string(), text: z.string() })),
  ...found,
});

const SavedTurn = z.object({
  question: z.optional(z.string()),
  status: z.enum(['done', 'stopped', 'error']),
  text: z.string(),
  sources: z.array(z.object({ url: z.string(), title: z.string() })),
  found: z.optional(z.array(z.object(found))),
  provider: z.optional(z.object({ id: z.string(), name: z.string(), model: z.optional(z.string()) })),
  error: z.optional(z.object({ code: z.string(), detail: z.optional(z.string()), isTooLong: z.optional(z.boolean()) })),
});

const Version1 = z.object({
  version: z.literal(1),
  prompt: z.object({
    title: z.string(),
    pluginId: z.optional(z.string()),
    messages: z.array(Message).check(z.minLength(1)),
    values: z.record(z.string(), z.union([z.string(), z.boolean(), z.array(z.string())])),
    profileId: z.optional(z.string()),
    result: z.optional(Result),
    searches: z.optional(z.array(Search)),
  }),
  turns: z.array(SavedTurn).check(
    z.minLength(1),
    z.refine((turns) => turns.every(({ question }, index) => Boolean(question) === index > 0)),
  ),
});

/** An answer that is still arriving counts as stopped. An attempt that has not replaced its reply is left out. */
export function saveConversation(turns: readonly Turn[]): SavedConversation | null {
  if (!turns[0]) return null;
  const saved: z.input<typeof SavedTurn>[] = turns.map(
    ({ question, reply: { status, text, sources, found, provider, error } }) => ({
      question,
      status: status === 'streaming' ? 'stopped' : status,
      text,
      sources: [...sources],
      found: found?.map(({ excerpts, hasMatch, embedderError }) => ({
        excerpts: [...excerpts],
        hasMatch,
        embedderError,
      })),
      // A page's own provider may have further members, such as a key, and need not keep to its type.
      provider: provider && {
        id: `${provider.id}`,
        name: `${provider.name ?? ''}`,
        model: provider.model || undefined,
      },
      error: error && { code: error.code, detail: error.facts.detail, isTooLong: error.facts.isTooLong },
    }),
  );
  return JSON.parse(JSON.stringify({ version: 1, prompt: turns[0].reply.prompt, turns: saved }));
}

/** Throws a `DiagnosticError` that names the damaged part. */
export function readConversation(saved: unknown): Turn[] {
  const { data, error } = z.safeParse(Version1, saved);
  if (error) {
    const path = error.issues[0]!.path.join('.');
    throw refusal(path === 'version' ? 'Its version is not 1.' : path ? `${path} is damaged.` : 'It is not an object.');
  }
  return data.turns.map(({ question, error, ...rest }, index) => {
    const reply: Reply = { ...rest, prompt: data.prompt, error: error && errorOf(error) };
    if (reply.status === 'done') reply.data = dataOf(reply.text, data.prompt, index);
    return { question, reply };
  });
}

function dataOf(text: string, { result }: Prompt, index: number): Reply['data'] {
  try {
    return result?.schema && parseResult(text);
  } catch (error) {
    throw error instanceof InvalidResult ? refusal(`turns.${index}.text is damaged.`) : error;
  }
}

function errorOf({ code, ...facts }: NonNullable<z.output<typeof SavedTurn>['error']>): ReplyError {
  if (code === 'invalid-result') return { code, message: new InvalidResult(facts.detail ?? '').message, facts };
  return new ChatError(isChatErrorCode(code) ? code : 'failed', facts);
}

const refusal = (cause: string): DiagnosticError =>
  new DiagnosticError('invalid-conversation', `The conversation was not opened. ${cause}`);
