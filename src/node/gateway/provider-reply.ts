import * as z from 'zod/mini';
import { ChatError } from '../../llm/chat-error.js';
import { readJson } from '../../llm/read-reply.js';
import { replyError } from '../../llm/reply-error.js';
import type { Call } from './metered-calls.js';
import { callProvider } from './provider-call.js';

/** A count of tokens in a reply. One that makes no sense is estimated instead. */
export const STATED_TOKENS = z.catch(z.optional(z.int().check(z.nonnegative())), undefined);

/** Calls a provider that replies with one JSON object. `expected` names that reply in the error for another. */
export async function askProvider<Reply>(
  { connection, bounds }: Call,
  body: FormData | Readonly<Record<string, unknown>>,
  schema: z.ZodMiniType<Reply>,
  expected: string,
): Promise<Reply> {
  const response = await callProvider(connection, body, bounds);
  const reply = await readJson(response, bounds.maxReplyBytes).catch((error) => {
    bounds.signal.throwIfAborted();
    throw error instanceof ChatError ? error : new ChatError('interrupted');
  });
  // whisper.cpp reports a failure with HTTP 200.
  if (Object(reply).error) throw replyError(reply);
  const { success, data } = schema.safeParse(reply);
  if (success) return data;
  throw new ChatError('failed', { detail: `The provider's reply is not ${expected}.` });
}
