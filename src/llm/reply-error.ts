import * as z from 'zod/mini';
import { ChatError, isChatErrorCode, type ChatErrorCode, type ChatErrorFacts } from './chat-error.js';
import { ANY, lenient, TEXT } from './lenient.js';
import { parseJson } from './read-events.js';

const MAX_DETAIL_LENGTH = 500;
const MAX_DEPTH = 8;
const MAX_LISTED = 3;

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'i');

const RATE_LIMIT = /rate.?limit|too.?many.?requests|resource.exhausted|insufficient_quota|capacity.exceeded/i;
const BAD_KEY = /invalid_api_key|api key not valid|incorrect api key/i;
const FILTER = anyOf(
  '\\bcontent_filter\\b|content_policy_violation|blocked by content filtering|content exists risk|data_?inspection_?failed',
  'requires moderation|moderation_blocked|(input|prompt|content) was flagged|violates usage guidelines',
);
const REGION = anyOf(
  'unsupported_country|country, region, or territory|user location is not supported',
  '(not |un)(available|supported|allowed) (in|from) (your|this|unsupported) (region|countr|location)',
);
/** Not what faults one image, such as its size or format. */
const NO_IMAGES = anyOf(
  "(does not|doesn't|endpoints found that) support (images\\b(?! (larger|with|of|in|over)\\b)|image inputs?|vision|multi-?modal)",
  '(image inputs?|vision) (modality )?(is|are) not (supported|enabled)',
  'not a (multi-?modal|vision) model|model only supports text|missing data required for image input',
  'image_url is only supported by certain models|unknown variant `image_url`',
);

/** Few servers have a code for it. The tests name the server behind each wording. */
const TOO_LONG = anyOf(
  'context_length_exceeded|exceed_context_size',
  '(prompt|input) is too long',
  'maximum (context|prompt|model) length',
  "(exceeds?|longer than|greater than) (the )?(available |model's )?context (length|size|window|limit)",
  'input token count.{0,40} exceeds',
  'reduce the length of the messages',
  'range of input length should be',
  'tokens, which exceeds the max limit',
  '`inputs` (tokens . `max_new_tokens` must be|must have less than)',
);

const CODE = lenient(z.union([z.string(), z.number()]));

/** One level of an error. A server that passes on another's error nests it, also as a string of JSON. */
const LEVEL = z.object({
  code: CODE,
  type: TEXT,
  status: CODE,
  status_code: CODE,
  error: ANY,
  message: ANY,
  detail: ANY,
  // OpenRouter's.
  metadata: lenient(z.object({ raw: ANY })),
  data: ANY,
  // Those of a validation error, as Mistral and other servers in Python send it.
  loc: lenient(z.array(CODE)),
  msg: TEXT,
});

type Level = Partial<z.output<typeof LEVEL>>;

/**
 * `body` is `{ error: { message } }` by the API's description, but `{ error }`, `{ message }`, `{ detail }`, a list of
 * those, or bare text on some servers. In mid-stream there is no `facts.status`.
 */
export function replyError(body: unknown, facts: ChatErrorFacts = {}): ChatError {
  const levels = levelsOf(body);
  const words = [...new Set(levels.flatMap(({ loc, msg }) => (msg ? (loc ? `${loc.join('.')}: ${msg}` : msg) : [])))]
    .join(' – ')
    .slice(0, 10 * MAX_DETAIL_LENGTH);
  const codes = levels.flatMap(({ code, type, status, status_code }) => [code, type, status, status_code]);
  const clues = [...codes, words].join(' ');
  const stated = codes.map(Number).find((number) => number >= 400 && number < 600);
  // A gateway passes on the cause that it found.
  const passedOn = levels.find(({ type }) => type === 'gateway_error')?.code;
  const code = isChatErrorCode(passedOn) ? passedOn : codeOf(clues, facts.status, stated);
  const isTooLong = code === 'failed' && (facts.status === 413 || TOO_LONG.test(clues));
  const summary = new ChatError(code, { isTooLong }).message;
  // A refusal often quotes a part of the key. One of images advises a programmer.
  const told = code === 'not-authorized' || code === 'images-refused' ? '' : words.replace(summary, '').trim();
  const status = code === 'failed' && facts.status ? `HTTP ${facts.status}` : undefined;
  const detail = told.slice(0, MAX_DETAIL_LENGTH).toWellFormed() || status;
  return new ChatError(code, {
    ...facts,
    isTooLong,
    detail,
    ...(codes.includes('insufficient_quota') && { isOutOfCredit: true }),
  });
}

/** From the outside in. A text is a level with only a `msg`. */
function levelsOf(value: unknown, depth = 0): Level[] {
  const inside = (inner: unknown): Level[] => (depth < MAX_DEPTH ? levelsOf(inner, depth + 1) : []);
  if (typeof value === 'string') {
    const parsed = parseJson(value);
    if (typeof parsed === 'object') return inside(parsed);
    return /^\s*<(!doctype|html)/i.test(value) ? [] : [{ msg: value.trim() }];
  }
  if (Array.isArray(value)) return value.slice(0, MAX_LISTED).flatMap(inside);
  const { data: level } = LEVEL.safeParse(value);
  if (!level) return [];
  return [level, ...[level.error, level.message, level.detail, level.metadata?.raw, level.data].flatMap(inside)];
}

function codeOf(clues: string, httpStatus?: number, stated?: number): ChatErrorCode {
  const status = httpStatus ?? stated;
  if (REGION.test(clues)) return 'region-refused';
  if (status === 401 || BAD_KEY.test(clues)) return 'not-authorized';
  if (status === 429 || httpStatus === 529 || (!httpStatus && RATE_LIMIT.test(clues))) return 'rate-limited';
  if (status === 408 || status === 504) return 'timed-out';
  if (FILTER.test(clues)) return 'filtered';
  return NO_IMAGES.test(clues) ? 'images-refused' : 'failed';
}
