import type { ChatMessage } from '../common/chat-message.js';
import { ChatError } from './chat-error.js';
import { readJson, readReply, type ChatDelta } from './read-reply.js';
import { replyError } from './reply-error.js';

export interface ChatRequest {
  /** The full URL, which ends in `/chat/completions`. */
  readonly url: string;
  readonly model?: string;
  readonly messages: readonly ChatMessage[];
  /** Further members of the request's body. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  readonly fetch?: (url: string, init?: RequestInit) => Promise<Response>;
  readonly signal?: AbortSignal;
  readonly maxReplyBytes?: number;
}

const MAX_REPLY_BYTES = 100 * 1024 * 1024;
const MAX_ERROR_BYTES = 64 * 1024;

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
  const { url, model, messages, parameters, signal, fetch = globalThis.fetch } = request;
  let response: Response;
  try {
    response = await fetch(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', Accept: 'text/event-stream, application/json' },
      body: JSON.stringify({ ...parameters, model, messages, stream: true }),
      signal,
    });
  } catch (cause) {
    signal?.throwIfAborted();
    throw Object.assign(new ChatError('unreachable'), { cause });
  }
  if (response.ok) return readReply(response, request.maxReplyBytes ?? MAX_REPLY_BYTES, signal);
  const body = await readJson(response, MAX_ERROR_BYTES).catch(() => undefined);
  signal?.throwIfAborted();
  throw replyError(body, { status: response.status, retryAfterSeconds: retryAfter(response) });
}

/** The header holds seconds or a date. */
function retryAfter({ headers }: Response): number | undefined {
  const value = headers.get('Retry-After') ?? '';
  const seconds = /^[\d.]+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return seconds > 0 ? Math.ceil(seconds) : undefined;
}
