import { ChatError, isChatErrorCode, type ChatErrorCode, type ChatErrorFacts } from './chat-error.js';

const MAX_DETAIL_LENGTH = 500;

const RATE_LIMIT = /rate.?limit|too.?many.?requests|resource.exhausted|insufficient_quota|capacity.exceeded/i;
const FILTER =
  /\bcontent_filter\b|content_policy_violation|blocked by content filtering|content exists risk|data_?inspection_?failed/i;

/** Few servers have a code for it. The tests name the server behind each wording. */
const TOO_LONG = new RegExp(
  [
    'context_length_exceeded|exceed_context_size',
    '(prompt|input) is too long',
    'maximum (context|prompt|model) length',
    "(exceeds?|longer than|greater than) (the )?(available |model's )?context (length|size|window|limit)",
    'input token count.{0,40} exceeds',
    'reduce the length of the messages',
    'range of input length should be',
    'tokens, which exceeds the max limit',
    '`inputs` (tokens . `max_new_tokens` must be|must have less than)',
  ].join('|'),
  'i',
);

type Fields = Readonly<Record<string, unknown>>;

const fieldsOf = (value: unknown): Fields => (typeof value === 'string' ? { message: value } : Object(value));

/**
 * `body` is `{ error: { message } }` by the API's description, but `{ error }`, `{ message }`, `{ detail }`, a list of
 * one of those, or bare text on some servers. In mid-stream there is no `facts.status`.
 */
export function replyError(body: unknown, facts: ChatErrorFacts = {}): ChatError {
  const outer = fieldsOf([body].flat()[0]);
  const error = { ...outer, ...fieldsOf(outer.error) };
  const words = [error.message, outer.message, error.detail].find((text) => typeof text === 'string') ?? '';
  const clues = [error.code, error.type, error.status, words].filter((clue) => typeof clue === 'string').join(' ');
  // A gateway passes on the cause that it found.
  const code =
    error.type === 'gateway_error' && isChatErrorCode(error.code) ? error.code : codeOf(error, clues, facts.status);
  const isTooLong = code === 'failed' && (facts.status === 413 || TOO_LONG.test(clues));
  const summary = new ChatError(code, { isTooLong }).message;
  // A refusal often quotes a part of the key.
  const told = code === 'not-authorized' ? '' : words.replace(summary, '').trim();
  const status = code === 'failed' && facts.status ? `HTTP ${facts.status}` : undefined;
  const detail = told.slice(0, MAX_DETAIL_LENGTH).toWellFormed() || status;
  return new ChatError(code, { ...facts, isTooLong, detail });
}

function codeOf(error: Fields, clues: string, httpStatus?: number): ChatErrorCode {
  const stated = [error.code, error.status, error.status_code].map((value) =>
    typeof value === 'object' ? 0 : Number(value),
  );
  const status = httpStatus ?? stated.find((number) => number >= 400 && number < 600);
  if (status === 401) return 'not-authorized';
  if (status === 429 || (!httpStatus && RATE_LIMIT.test(clues))) return 'rate-limited';
  if (status === 408 || status === 504) return 'timed-out';
  return FILTER.test(clues) ? 'filtered' : 'failed';
}
