import { ChatError } from './chat-error.js';

// Some compatible APIs pass on the words of their maker's own API, in either case.
const NORMAL = /^(stop|end_turn|stop_sequence|eos|eos_token)$/i;
const LENGTH = /^(length|model_length|max_tokens|model_context_window_exceeded)$/i;
const FILTER = /^(content_filter(ed)?|refusal|safety|recitation|blocklist|prohibited_content|spii)\b[\s:]*(.*)/is;

export const isNormalFinish = (reason: string): boolean => NORMAL.test(reason);

/** Why an answer that has ended for this reason is not whole. An unknown reason is never taken for a normal one. */
export function finishError(reason: string): ChatError | undefined {
  if (isNormalFinish(reason)) return undefined;
  if (LENGTH.test(reason)) return new ChatError('length-limit');
  const filter = FILTER.exec(reason);
  if (!filter) return new ChatError('interrupted', { detail: reason });
  return new ChatError('filtered', { detail: filter[3] || (/^content_filter/i.test(reason) ? undefined : reason) });
}
