import { createParser } from 'eventsource-parser';
import { megabytes } from '../common/limits.js';
import { readBody } from '../common/read-body.js';
import { ChatError, replyError } from './chat-error.js';

/** One step of an answer. While a model reasons, its steps have no text. */
export interface ChatDelta {
  readonly text: string;
  /** On the last step: `stop`, `length`, `content_filter` or another of the API's reasons. */
  readonly finishReason?: string;
}

interface Content {
  readonly content?: unknown;
  readonly refusal?: unknown;
}

interface Completion {
  readonly error?: unknown;
  readonly object?: unknown;
  readonly choices?: readonly { index?: number; delta?: Content; message?: Content; finish_reason?: unknown }[];
}

/** The steps of a successful reply. It ends on one with a `finishReason`, or else throws. */
export async function* readReply(
  response: Response,
  maxBytes: number,
  signal?: AbortSignal,
): AsyncGenerator<ChatDelta, void> {
  try {
    // Some servers overlook `stream` and send the whole answer.
    if (/^application\/json/i.test(response.headers.get('Content-Type') ?? '')) {
      const whole = await readJson(response, maxBytes);
      const { text, finishReason = 'stop' } = deltaOf(whole);
      if (!(whole as Completion).choices) throw new ChatError('not-a-chat-api');
      return yield { text, finishReason };
    }
    let isStream = /^text\/event-stream/i.test(response.headers.get('Content-Type') ?? '');
    for await (const data of readEvents(response, maxBytes)) {
      isStream = true;
      const delta = data === '[DONE]' ? { text: '', finishReason: 'stop' } : deltaOf(parseJson(data || '{}'));
      yield delta;
      if (delta.finishReason) return;
    }
    throw new ChatError(isStream ? 'interrupted' : 'not-a-chat-api');
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof ChatError ? error : new ChatError('interrupted');
  }
}

export async function readJson({ body }: Response, maxBytes: number): Promise<unknown> {
  return parseJson(new TextDecoder().decode(await readBody(body, (size) => checkSize(size, maxBytes))));
}

/** The data of each event. A comment, which servers send as a sign of life, gives an empty one. */
async function* readEvents({ body }: Response, maxBytes: number): AsyncGenerator<string, void> {
  const events: string[] = [];
  const parser = createParser({ onEvent: ({ data }) => events.push(data.trim()), onComment: () => events.push('') });
  const decoder = new TextDecoder();
  const reader = body?.getReader();
  try {
    for (let size = 0, chunk; (chunk = (await reader?.read())?.value);) {
      checkSize((size += chunk.length), maxBytes);
      parser.feed(decoder.decode(chunk, { stream: true }));
      yield* events.splice(0);
    }
    // Not every server ends its last event. Half an event, though, is a cut stream.
    parser.feed('\n\n');
    yield* events.filter((data) => data === '[DONE]' || isJson(data));
  } finally {
    reader?.cancel().catch(() => {});
  }
}

function deltaOf(body: unknown): ChatDelta {
  if (typeof body !== 'object' || body === null) throw new ChatError('not-a-chat-api');
  const { error, object, choices }: Completion = body;
  if (error || object === 'error') throw replyError(body);
  const choice = Array.isArray(choices) ? choices.find((candidate) => !candidate?.index) : undefined;
  const { content, refusal }: Content = choice?.delta ?? choice?.message ?? {};
  const text = textOf(content) + textOf(refusal);
  const finishReason: unknown = choice?.finish_reason;
  return finishReason && typeof finishReason === 'string' ? { text, finishReason } : { text };
}

/** Some reasoning models send a list of parts. */
function textOf(content: unknown): string {
  if (Array.isArray(content)) return content.map((part) => (part?.type === 'text' ? textOf(part.text) : '')).join('');
  return typeof content === 'string' ? content : '';
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new ChatError('not-a-chat-api');
  }
}

function isJson(text: string): boolean {
  try {
    parseJson(text);
    return true;
  } catch {
    return false;
  }
}

function checkSize(size: number, limit: number): void {
  if (size > limit)
    throw new ChatError('failed', { detail: `The reply is larger than the limit of ${megabytes(limit)}.` });
}
