import { createParser } from 'eventsource-parser';
import { megabytes } from '../common/limits.js';
import { ChatError } from './chat-error.js';

export const DONE = Symbol('[DONE]');

const ENDS_WITHOUT_DONE_MILLISECONDS = 2000;

/**
 * The JSON of each event, or `DONE`. A comment, which servers send as a sign of life, gives `{}`, and an error that is
 * not sent as data gives `{ error }`. While `mayEnd()` holds, a silent server is not waited for.
 */
export async function* readEvents(
  { body }: Response,
  maxBytes: number,
  mayEnd: () => boolean,
): AsyncGenerator<unknown, void> {
  const events: unknown[] = [];
  let strayLines = '';
  let isCut = false;
  const addError = (text: string): void => {
    const error = [parseJson(text)].flat()[0];
    events.push(Object(error).error ? error : { error: error || text || {} });
  };
  // Some servers break off with an error's plain JSON, outside any event.
  const takeStrayLines = (): void => {
    if (strayLines && Object([parseJson(strayLines)].flat()[0]).error) addError(strayLines);
    strayLines = '';
  };
  const parser = createParser({
    onEvent({ event, data }) {
      takeStrayLines();
      const text = data.trim();
      if (event === 'error') return addError(text);
      const value = text === '[DONE]' ? DONE : parseJson(text || '{}');
      if (value !== undefined || !isCut) events.push(value);
    },
    onComment: () => events.push({}),
    onError({ field, value = '', line = '' }) {
      if (field === 'error') addError(value);
      else strayLines += line;
    },
  });
  const decoder = new TextDecoder();
  const reader = body?.getReader();
  const cancel = (): void => void reader?.cancel().catch(() => {});
  try {
    for (let size = 0; ;) {
      const timer = mayEnd() ? setTimeout(cancel, ENDS_WITHOUT_DONE_MILLISECONDS) : undefined;
      const chunk = await reader?.read().then(
        ({ value }) => value,
        () => undefined,
      );
      clearTimeout(timer);
      if (!chunk) break;
      checkSize((size += chunk.length), maxBytes);
      parser.feed(decoder.decode(chunk, { stream: true }));
      yield* events.splice(0);
    }
    // Not every server ends its last event. Half an event, though, is a cut stream.
    isCut = true;
    parser.feed('\n\n');
    takeStrayLines();
    yield* events;
  } finally {
    cancel();
  }
}

/** Undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function checkSize(size: number, limit: number): void {
  if (size > limit)
    throw new ChatError('failed', { detail: `The reply is larger than the limit of ${megabytes(limit)}.` });
}
