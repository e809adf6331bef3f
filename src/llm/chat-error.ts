const MESSAGES = {
  'not-authorized': 'The request was refused. A sign-in or an API key is missing or no longer valid.',
  'key-refused': "The provider refused the gateway's API key.",
  'rate-limited': 'The provider is getting too many requests, or its quota is used up.',
  unreachable: 'The server could not be reached.',
  'timed-out': 'The answer took too long.',
  interrupted: 'The connection ended before the answer was complete.',
  'length-limit': "The answer was cut off at the model's length limit.",
  filtered: "The provider's content filter ended the answer.",
  'empty-answer': 'The model gave no answer.',
  'not-a-chat-api': 'The server did not reply as a chat completions API does.',
  'no-endpoint': 'Neither a gateway nor an endpoint is set.',
  'no-provider': 'No provider is chosen.',
  failed: 'The request failed.',
} as const;

export type ChatErrorCode = keyof typeof MESSAGES;

export interface ChatErrorFacts {
  /** The server's own words. */
  readonly detail?: string;
  readonly status?: number;
  readonly retryAfterSeconds?: number;
}

/** Why there is no answer, or only a part of one. */
export class ChatError extends Error {
  override readonly name = 'ChatError';

  constructor(
    readonly code: ChatErrorCode,
    readonly facts: ChatErrorFacts = {},
  ) {
    super(facts.detail ? `${MESSAGES[code]} ${facts.detail}` : MESSAGES[code]);
  }
}

const MAX_DETAIL_LENGTH = 500;

interface ErrorReply {
  readonly error?: string | { readonly message?: unknown; readonly code?: unknown; readonly type?: unknown };
  readonly message?: unknown;
  readonly detail?: unknown;
}

/** `body` is `{ error: { message } }` by the API's description, but `{ error }`, `{ message }` or `{ detail }` on some servers. */
export function replyError(body: unknown, facts: ChatErrorFacts = {}): ChatError {
  const { error, message, detail }: ErrorReply = [body].flat()[0] ?? {};
  const inner = typeof error === 'string' ? { message: error } : error;
  const words = [inner?.message, message, detail].find((text) => typeof text === 'string');
  // A gateway passes on the cause that it found.
  const passedOn = inner?.type === 'gateway_error' && Object.hasOwn(MESSAGES, String(inner.code));
  const code = passedOn ? (inner.code as ChatErrorCode) : codeOfStatus(facts.status);
  // A refusal often quotes a part of the key.
  const told = code === 'not-authorized' ? undefined : words?.replace(MESSAGES[code], '').trim();
  const status = code === 'failed' && facts.status ? `HTTP ${facts.status}` : undefined;
  return new ChatError(code, { ...facts, detail: told?.slice(0, MAX_DETAIL_LENGTH).toWellFormed() || status });
}

function codeOfStatus(status?: number): ChatErrorCode {
  if (status === 401) return 'not-authorized';
  if (status === 429) return 'rate-limited';
  return status === 408 || status === 504 ? 'timed-out' : 'failed';
}
