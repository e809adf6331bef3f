import { ChatError } from './chat-error.js';
import { readJson } from './read-reply.js';
import { replyError } from './reply-error.js';

const MAX_ERROR_BYTES = 64 * 1024;

/** Resolves once the server has accepted the request. Rejects with a `ChatError`, or with the signal's reason. */
export async function post(
  url: string,
  init: RequestInit,
  fetch: (url: string, init?: RequestInit) => Promise<Response> = globalThis.fetch,
): Promise<Response> {
  let response: Response;
  try {
    response = await fetch(url, { ...init, method: 'POST' });
  } catch (cause) {
    init.signal?.throwIfAborted();
    throw Object.assign(new ChatError('unreachable'), { cause });
  }
  if (response.ok) return response;
  const body = await readJson(response, MAX_ERROR_BYTES).catch(() => undefined);
  init.signal?.throwIfAborted();
  throw replyError(body, { status: response.status, retryAfterSeconds: retryAfter(response) });
}

/** The header holds seconds or a date. */
function retryAfter({ headers }: Response): number | undefined {
  const value = headers.get('Retry-After') ?? '';
  const seconds = /^[\d.]+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return seconds > 0 ? Math.ceil(seconds) : undefined;
}
