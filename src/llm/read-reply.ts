import * as z from 'zod/mini';
import { readBody } from '../common/read-body.js';
import { ChatError } from './chat-error.js';
import { isNormalFinish } from './finish-reason.js';
import { checkSize, DONE, parseJson, readEvents } from './read-events.js';
import { replyError } from './reply-error.js';
import { updatedSources, type Source } from './sources.js';

/** One step of an answer. */
export interface ChatDelta {
  readonly text: string;
  /** The server has sent reasoning apart from the text. */
  readonly isReasoning?: boolean;
  /** All sources so far, on a step that changes them. */
  readonly sources?: readonly Source[];
  /** On the last step: `stop`, `length`, `content_filter` or another word of the server's. */
  readonly finishReason?: string;
  /** The server's count so far. A later one replaces it. */
  readonly usage?: TokenUsage;
}

export interface TokenUsage {
  readonly promptTokens: number;
  readonly completionTokens: number;
}

type Content = Readonly<Record<'content' | 'refusal' | 'reasoning' | 'reasoning_content' | 'annotations', unknown>>;

interface Completion {
  readonly error?: unknown;
  readonly message?: unknown;
  readonly detail?: unknown;
  readonly object?: unknown;
  readonly type?: unknown;
  readonly search_results?: unknown;
  readonly citations?: unknown;
  readonly usage?: unknown;
  readonly choices?: readonly {
    index?: number;
    delta?: Content;
    message?: Content;
    finish_reason?: unknown;
    error?: unknown;
  }[];
}

const MAX_REASON_LENGTH = 200;

const COUNT = z.int().check(z.nonnegative());
const USAGE = z.pipe(
  z.object({ prompt_tokens: COUNT, completion_tokens: COUNT }),
  z.transform((usage) => ({ promptTokens: usage.prompt_tokens, completionTokens: usage.completion_tokens })),
);

/** The steps of a successful reply. It ends on one with a `finishReason`, or else throws. */
export async function* readReply(
  response: Response,
  maxBytes: number,
  signal?: AbortSignal,
): AsyncGenerator<ChatDelta, void> {
  const type = response.headers.get('Content-Type') ?? '';
  let isStream = /^text\/event-stream/i.test(type);
  let sources: readonly Source[] = [];
  let finishReason: string | undefined;
  try {
    // Some servers overlook `stream` and send the whole answer.
    const events = /^application\/json/i.test(type)
      ? await wholeReply(response, maxBytes)
      : readEvents(response, maxBytes, () => Boolean(finishReason));
    for await (const event of events) {
      isStream = true;
      if (event === DONE) {
        finishReason ??= 'stop';
        break;
      }
      const { delta, reason, error } = readCompletion(event, sources);
      sources = delta.sources ?? sources;
      yield delta;
      if (error) throw error;
      // Sources, a filter's verdict or even more text can follow a normal finish.
      if (reason || delta.text) finishReason = reason;
      if (reason && !isNormalFinish(reason)) break;
    }
    signal?.throwIfAborted();
    if (!finishReason) throw new ChatError(isStream ? 'interrupted' : 'not-a-chat-api');
    yield { text: '', finishReason };
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof ChatError ? error : new ChatError('interrupted');
  }
}

/** Undefined if the body is not JSON. */
export async function readJson({ body }: Response, maxBytes: number): Promise<unknown> {
  return parseJson(new TextDecoder().decode(await readBody(body, (size) => checkSize(size, maxBytes))));
}

async function wholeReply(response: Response, maxBytes: number): Promise<unknown[]> {
  const whole = await readJson(response, maxBytes);
  // What has no choices is read for its error. If it has none, the `undefined` is refused.
  return [whole, Array.isArray(Object(whole).choices) ? DONE : undefined];
}

function readCompletion(
  event: unknown,
  known: readonly Source[],
): { delta: ChatDelta; reason?: string; error?: ChatError } {
  const body = Array.isArray(event) ? event[0] : event;
  if (typeof body !== 'object' || body === null) throw new ChatError('not-a-chat-api');
  const { choices, search_results, citations, usage }: Completion = body;
  const choice = Array.isArray(choices) ? choices.find((candidate) => !candidate?.index) : undefined;
  const content: Partial<Content> = choice?.delta ?? choice?.message ?? {};
  const list = [search_results, citations].find((entries) => Array.isArray(entries) && entries.length > 0);
  const hasThinkingPart = Array.isArray(content.content) && content.content.some((part) => part?.type === 'thinking');
  const fault = isError(body) ? body : choice?.error && choice;
  return {
    delta: {
      text: textOf(content.content) + textOf(content.refusal),
      isReasoning: Boolean(content.reasoning_content || content.reasoning) || hasThinkingPart,
      sources: updatedSources(known, list, content.annotations),
      usage: usage ? USAGE.safeParse(usage).data : undefined,
    },
    reason: choice?.finish_reason ? wordOf(choice.finish_reason) : undefined,
    error: fault ? replyError(fault) : undefined,
  };
}

/** An error may come with nothing but its words, and a `[DONE]` may follow it. */
function isError({ error, object, type, choices, message, detail }: Completion): boolean {
  return (
    Boolean(error) || object === 'error' || type === 'error' || (!choices && typeof (message ?? detail) === 'string')
  );
}

/** Some reasoning models send a list of parts. */
function textOf(content: unknown): string {
  if (Array.isArray(content)) return content.map((part) => (part?.type === 'text' ? textOf(part.text) : '')).join('');
  return typeof content === 'string' ? content : '';
}

function wordOf(reason: unknown): string {
  return (typeof reason === 'string' ? reason : JSON.stringify(reason)).slice(0, MAX_REASON_LENGTH).toWellFormed();
}
