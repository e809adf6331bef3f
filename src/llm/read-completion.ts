import * as z from 'zod/mini';
import type { ReplyStep } from './chat-delta.js';
import { ChatError } from './chat-error.js';
import { ANY, COUNT, lenient, LIST, TEXT } from './lenient.js';
import { replyError } from './reply-error.js';
import { updatedSources, type Source } from './sources.js';

const MAX_REASON_LENGTH = 200;

const MESSAGE = z.object({
  // Some reasoning models send a list of parts.
  content: lenient(z.union([z.string(), z.array(lenient(z.object({ type: TEXT, text: TEXT })))])),
  refusal: TEXT,
  reasoning: ANY,
  reasoning_content: ANY,
  annotations: LIST,
});
const CHOICE = z.object({
  index: ANY,
  delta: lenient(MESSAGE),
  message: lenient(MESSAGE),
  finish_reason: ANY,
  error: ANY,
});
const COMPLETION = z.object({
  choices: lenient(z.array(lenient(CHOICE))),
  usage: lenient(z.object({ prompt_tokens: COUNT, completion_tokens: COUNT })),
  search_results: LIST,
  citations: LIST,
  error: ANY,
  object: TEXT,
  type: TEXT,
  message: ANY,
  detail: ANY,
});

/** Reads one chunk of the chat completions API, or its whole reply. */
export function readCompletion(event: unknown, known: readonly Source[]): ReplyStep {
  const body = Array.isArray(event) ? event[0] : event;
  const { data } = COMPLETION.safeParse(body);
  if (!data) throw new ChatError('not-a-chat-api');
  const { choices, usage, search_results, citations } = data;
  const choice = choices?.find((candidate) => !candidate?.index);
  const message = choice?.delta ?? choice?.message;
  const parts =
    typeof message?.content === 'string' ? [{ type: 'text', text: message.content }] : (message?.content ?? []);
  const fault = isError(data) ? body : choice?.error;
  return {
    delta: {
      text: parts.map((part) => (part?.type === 'text' && part.text) || '').join('') + (message?.refusal ?? ''),
      isReasoning:
        Boolean(message?.reasoning_content || message?.reasoning) || parts.some((part) => part?.type === 'thinking'),
      sources: updatedSources(
        known,
        [search_results, citations].find((list) => list?.length),
        message?.annotations,
      ),
      usage: usage ? { promptTokens: usage.prompt_tokens, completionTokens: usage.completion_tokens } : undefined,
    },
    reason: choice?.finish_reason ? wordOf(choice.finish_reason) : undefined,
    error: fault ? replyError(fault) : undefined,
  };
}

/** An error may come with nothing but its words, and a `[DONE]` may follow it. */
function isError({ error, object, type, choices, message, detail }: z.output<typeof COMPLETION>): boolean {
  const hasOnlyWords = !choices && (typeof message === 'string' || Boolean(detail));
  return Boolean(error) || object === 'error' || type === 'error' || hasOnlyWords;
}

export function wordOf(reason: unknown): string {
  return (typeof reason === 'string' ? reason : JSON.stringify(reason)).slice(0, MAX_REASON_LENGTH).toWellFormed();
}
