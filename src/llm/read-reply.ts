import * as z from 'zod/mini';
import { readBody } from '../common/read-body.js';
import type { ChatDelta, EventReader } from './chat-delta.js';
import { ChatError } from './chat-error.js';
import { isNormalFinish } from './finish-reason.js';
import { readCompletion } from './read-completion.js';
import { checkSize, DONE, parseJson, readEvents } from './read-events.js';
import type { Source } from './sources.js';

export type { ChatDelta, TokenUsage } from './chat-delta.js';

const WHOLE_ANSWER = z.union([z.object({ choices: z.array(z.unknown()) }), z.object({ output: z.array(z.unknown()) })]);

/** The steps of a successful reply. It ends on one with a `finishReason`, or else throws. */
export async function* readReply(
  response: Response,
  maxBytes: number,
  signal?: AbortSignal,
  readEvent: EventReader = readCompletion,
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
      const { delta, reason, error } = readEvent(event, sources);
      if (finishReason && !isNormalFinish(finishReason)) {
        // Only the count of tokens is still of use, which comes in an event of its own.
        if (delta.usage) yield { text: '', usage: delta.usage };
        if (delta.usage || delta.text || error) break;
        continue;
      }
      sources = delta.sources ?? sources;
      yield delta;
      if (error) throw error;
      // Sources, a filter's verdict or even more text can follow a normal finish.
      if (reason || delta.text) finishReason = reason;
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
  // What holds no answer is read for its error. If it has none, the `undefined` is refused.
  return [whole, WHOLE_ANSWER.safeParse(whole).success ? DONE : undefined];
}
