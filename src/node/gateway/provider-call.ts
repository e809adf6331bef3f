import type { ChatMessage } from '../../common/chat-message.js';
import { post } from '../../llm/post.js';
import { readReply, type ChatDelta } from '../../llm/read-reply.js';
import type { Connection } from './connections.js';

/** What bounds one call. */
export interface CallBounds {
  readonly signal: AbortSignal;
  /** When the signal will abort, by `performance.now()`. No retry waits beyond it. */
  readonly endsAt: number;
  readonly maxReplyBytes: number;
}

export interface ProviderChat {
  readonly messages: readonly ChatMessage[];
  /** `response_format`, as the chat completions API takes it. */
  readonly responseFormat?: Readonly<Record<string, unknown>>;
}

/**
 * Resolves once the provider has accepted the chat. The promise and the stream fail with a `ChatError`, or with the
 * signal's reason.
 */
export async function openProviderChat(
  connection: Connection,
  { messages, responseFormat }: ProviderChat,
  bounds: CallBounds,
): Promise<AsyncGenerator<ChatDelta, void>> {
  const { parameters, model } = connection;
  const format = responseFormat && { response_format: responseFormat };
  const body = { ...parameters, ...format, model, messages, stream: true };
  const response = await callProvider(connection, body, bounds);
  return readReply(response, bounds.maxReplyBytes, bounds.signal);
}

/** Posts JSON or a form to the connection's address, with its key. Rejects as `openProviderChat` does. */
export function callProvider(
  { url, fetch }: Connection,
  body: FormData | Readonly<Record<string, unknown>>,
  { signal }: CallBounds,
): Promise<Response> {
  if (body instanceof FormData) return post(url, { body, signal }, fetch);
  const headers = { 'Content-Type': 'application/json', Accept: 'text/event-stream, application/json' };
  return post(url, { body: JSON.stringify(body), headers, signal }, fetch);
}
