import * as z from 'zod/mini';
import type { EventReader } from './chat-delta.js';
import { ChatError } from './chat-error.js';
import { ANY, COUNT, lenient, LIST, TEXT } from './lenient.js';
import { wordOf } from './read-completion.js';
import { replyError } from './reply-error.js';
import { updatedSources, withSearchResults } from './sources.js';

const PART = z.object({ text: TEXT, refusal: TEXT, annotations: LIST });
const ITEM = z.object({ type: TEXT, content: lenient(z.array(PART)), results: LIST });
const RESPONSE = z.object({
  status: TEXT,
  output: lenient(z.array(ITEM)),
  incomplete_details: lenient(z.object({ reason: TEXT })),
  usage: lenient(z.object({ input_tokens: COUNT, output_tokens: COUNT })),
  error: ANY,
});
const EVENT = z.object({
  type: TEXT,
  delta: TEXT,
  item_id: TEXT,
  results: LIST,
  response: lenient(RESPONSE),
  error: ANY,
  output: ANY,
});

const TEXT_EVENT = /^response\.(output_text|refusal)\.delta$/;
const LAST_EVENT = /^response\.(completed|incomplete|failed|cancelled)$/;

/** Gives a reader for the events of one reply of the Responses API, or for the whole reply. */
export function responsesReader(): EventReader {
  let hasText = false;
  let lastItem: unknown;
  return (event, known) => {
    const { data } = EVENT.safeParse(event);
    if (!data) throw new ChatError('not-a-chat-api');
    const type = data.type ?? '';
    if (TEXT_EVENT.test(type)) {
      // A model may write several messages, which would else run into each other.
      const gap = hasText && data.item_id !== lastItem ? '\n\n' : '';
      [hasText, lastItem] = [true, data.item_id];
      return { delta: { text: gap + (data.delta ?? '') } };
    }
    if (type === 'response.reasoning.search_results') {
      return {
        delta: { text: '', sources: updatedSources(known, withSearchResults(known, data.results ?? []), undefined) },
      };
    }
    const response = data.output ? RESPONSE.parse(event) : LAST_EVENT.test(type) ? data.response : undefined;
    const fault = response?.error ?? (data.error || type === 'error' ? event : undefined);
    const error = fault ? replyError(fault) : undefined;
    if (!response) return { delta: { text: '' }, error };

    const { output, usage, incomplete_details } = response;
    const messages = output?.flatMap(({ type, content }) => (type === 'message' && content ? [content] : [])) ?? [];
    const results = output?.flatMap(({ type, results }) => (type === 'search_results' && results) || []) ?? [];
    const annotations = messages.flat().flatMap(({ annotations }) => annotations ?? []);
    const texts = messages.map((parts) => parts.map(({ text, refusal }) => text ?? refusal ?? '').join(''));
    const status = response.status ?? LAST_EVENT.exec(type)?.[1] ?? 'completed';
    return {
      delta: {
        text: hasText ? '' : texts.join('\n\n'),
        sources: updatedSources(known, withSearchResults(known, results), annotations),
        usage: usage ? { promptTokens: usage.input_tokens, completionTokens: usage.output_tokens } : undefined,
      },
      reason: status === 'completed' ? 'stop' : reasonOf(incomplete_details?.reason ?? status),
      error,
    };
  };
}

const reasonOf = (word: string): string => (word === 'max_output_tokens' ? 'length' : wordOf(word));
