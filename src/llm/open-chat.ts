import type { ChatMessage } from '../common/chat-message.js';
import { post } from './post.js';
import { readReply, type ChatDelta } from './read-reply.js';

export interface ChatRequest {
  /** The full URL, which ends in `/chat/completions`. */
  readonly url: string;
  readonly model?: string;
  readonly messages: readonly ChatMessage[];
  /** Further members of the request's body. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  readonly headers?: Readonly<Record<string, string>>;
  readonly fetch?: (url: string, init?: RequestInit) => Promise<Response>;
  readonly signal?: AbortSignal;
  readonly maxReplyBytes?: number;
}

const MAX_REPLY_BYTES = 100 * 1024 * 1024;

/** `base` is what clients call the base URL, such as `http://localhost:11434/v1`, or already the full URL. */
export function completionsUrl(base: URL): string {
  const url = new URL(base);
  url.pathname = url.pathname.replace(/(\/chat\/completions)?\/*$/, '/chat/completions');
  return url.href;
}

/**
 * Resolves once the server has accepted the request. The promise and the stream fail with a `ChatError`, or with the
 * signal's reason.
 */
export async function openChat(request: ChatRequest): Promise<AsyncGenerator<ChatDelta, void>> {
  const { url, model, parameters, signal, fetch } = request;
  // A launcher has no system prompt, and servers such as LM Studio refuse an empty message.
  const messages = request.messages.filter(({ role, content }) => role !== 'system' || content !== '');
  const headers = {
    ...request.headers,
    'Content-Type': 'application/json',
    Accept: 'text/event-stream, application/json',
  };
  const body = JSON.stringify({ ...parameters, model, messages, stream: true });
  return readReply(await post(url, { headers, body, signal }, fetch), request.maxReplyBytes ?? MAX_REPLY_BYTES, signal);
}
