import type { ChatMessage } from '../common/chat-message.js';
import type { Provider } from '../common/choices.js';
import type { DocumentSearch, SearchProgress, SearchResult } from '../common/document-search.js';
import type { JsonValue, ResultFormat } from '../common/result-format.js';
import type { ChatErrorCode, ChatErrorFacts } from '../llm/chat-error.js';
import type { Source } from '../llm/sources.js';

/** What a conversation keeps of a submitted form. */
export interface Prompt {
  readonly title: string;
  readonly pluginId?: string;
  readonly messages: readonly ChatMessage[];
  readonly values: Readonly<Record<string, string | boolean | readonly string[]>>;
  readonly profileId?: string;
  readonly result?: ResultFormat;
  /** They hold the whole documents, which a follow-up question searches again. */
  readonly searches?: readonly DocumentSearch[];
}

export interface ReplyError {
  readonly code: ChatErrorCode | 'invalid-result';
  readonly message: string;
  readonly facts: ChatErrorFacts;
  /** When the server takes requests again, in milliseconds since 1970. */
  readonly retryAt?: number;
}

/** What one request has brought. */
export interface Reply {
  readonly prompt: Prompt;
  status: 'streaming' | 'done' | 'stopped' | 'error';
  /** None of its own text has arrived yet. */
  isWaiting?: boolean;
  text: string;
  sources: readonly Source[];
  /** What was sent of long documents for a follow-up question. */
  found?: readonly SearchResult[];
  searchProgress?: SearchProgress;
  provider?: Provider;
  error?: ReplyError;
  /** A JSON result that fits its schema. */
  data?: JsonValue;
}

/** One question and its answer. */
export interface Turn {
  /** The first turn has none: it answers the form. */
  readonly question?: string;
  reply: Reply;
  /** A retry or a new submit that has not finished. It replaces `reply` only when it does, so that nothing is lost. */
  attempt?: Reply;
}

export const lastReply = ({ reply, attempt }: Turn): Reply => attempt ?? reply;

/** An attempt shows while it arrives. That of a retry leaves the old text on show until it has some itself. */
export function shownReply({ reply, attempt }: Turn): Reply {
  return attempt?.status === 'streaming' && (attempt.text || attempt.prompt !== reply.prompt) ? attempt : reply;
}

/** The text that a result is compared with, if it is. */
export function originalOf({ result, values }: Prompt): string | undefined {
  const value = result?.compareWith === undefined ? undefined : values[result.compareWith];
  return typeof value === 'string' ? value : undefined;
}
