import { setTimeout as delay } from 'node:timers/promises';
import type { ChatMessage } from '../../common/chat-message.js';
import { ChatError } from '../../llm/chat-error.js';
import { post } from '../../llm/post.js';
import { readReply, type ChatDelta } from '../../llm/read-reply.js';
import { responsesReader } from '../../llm/responses-reply.js';
import type { Connection } from './connections.js';
import { perplexityRequest, responsesRequest, type ChatBody, type RequestBody } from './responses-request.js';

/** What bounds one call. */
export interface CallBounds {
  readonly signal: AbortSignal;
  /** When the signal will abort, by `performance.now()`. No retry waits beyond it. */
  readonly endsAt: number;
  readonly maxReplyBytes: number;
}

export interface ProviderChat {
  readonly messages: readonly ChatMessage[];
  /** `response_format`, as the chat completions API takes it. */
  readonly responseFormat?: RequestBody;
}

const MAX_RETRIES = 3;
const FIRST_WAIT_MS = 500;
/** Past this, a user would rather be told when to come back, and a reverse proxy may give up. */
const MAX_WAITING_MS = 20_000;

/** How OpenAI and Azure refuse a model, or a parameter that AI Studio would send, outside `/responses`. */
const NEEDS_RESPONSES = new RegExp(
  [
    'v1/responses|not a chat model|chatCompletion operation does not work|requested operation is unsupported',
    "(unknown parameter|unrecognized request argument supplied): '?(reasoning|text|max_output_tokens)\\b",
  ].join('|'),
  'i',
);
const REFUSES_USAGE = /stream_options|include_usage/i;
const REFUSES_FORMAT = /response.?format|json.?schema|text\.format/i;

/** How a provider is asked. */
interface Dialect {
  readonly usesResponses: boolean;
  readonly asksForUsage: boolean;
}

/** What has worked. Connections are made anew at each check of the configuration, and so is this. */
const dialects = new WeakMap<Connection, Dialect>();

/**
 * Resolves once the provider has accepted the chat. The promise and the stream fail with a `ChatError`, or with the
 * signal's reason.
 */
export async function openProviderChat(
  connection: Connection,
  chat: ProviderChat,
  bounds: CallBounds,
): Promise<AsyncGenerator<ChatDelta, void>> {
  const { service } = connection.provider;
  // Perplexity has closed its chat completions. Mistral counts tokens unasked, and refuses to be asked.
  const usual = { usesResponses: service === 'PERPLEXITY', asksForUsage: service !== 'MISTRAL' };
  return attempt(connection, chat, dialects.get(connection) ?? usual, bounds);
}

/** Each further attempt gives up one thing that the provider has refused by name, so there are at most four. */
async function attempt(
  connection: Connection,
  chat: ProviderChat,
  dialect: Dialect,
  bounds: CallBounds,
): Promise<AsyncGenerator<ChatDelta, void>> {
  const { usesResponses, asksForUsage } = dialect;
  const url = usesResponses ? connection.url.replace(/chat\/completions$/, 'responses') : connection.url;
  try {
    const response = await callProvider({ ...connection, url }, bodyOf(connection, chat, dialect), bounds);
    dialects.set(connection, dialect);
    return readReply(response, bounds.maxReplyBytes, bounds.signal, usesResponses ? responsesReader() : undefined);
  } catch (error) {
    if (!(error instanceof ChatError) || error.code !== 'failed') throw error;
    const { detail = '' } = error.facts;
    if (!usesResponses && NEEDS_RESPONSES.test(detail)) {
      return attempt(connection, chat, { ...dialect, usesResponses: true }, bounds).catch((second) => {
        // A server without that route has named the cause the first time.
        throw second instanceof ChatError && second.code === 'failed' && second.facts.status === 404 ? error : second;
      });
    }
    if (!usesResponses && asksForUsage && REFUSES_USAGE.test(detail)) {
      return attempt(connection, chat, { ...dialect, asksForUsage: false }, bounds);
    }
    // The system message states the schema too, and the page checks the answer against it.
    if (chat.responseFormat && REFUSES_FORMAT.test(detail)) {
      return attempt(connection, { messages: chat.messages }, dialect, bounds);
    }
    throw error;
  }
}

function bodyOf({ provider, parameters, model }: Connection, chat: ProviderChat, dialect: Dialect): RequestBody {
  const body: ChatBody = {
    ...(dialect.asksForUsage && { stream_options: { include_usage: true } }),
    ...parameters,
    ...(chat.responseFormat && { response_format: chat.responseFormat }),
    model,
    messages: chat.messages,
    stream: true,
  };
  if (!dialect.usesResponses) return body;
  return provider.service === 'PERPLEXITY' ? perplexityRequest(body) : responsesRequest(body);
}

/**
 * Posts JSON or a form to the connection's address, with its key, and again while the provider is busy. Rejects as
 * `openProviderChat` does.
 */
export async function callProvider(
  { url, fetch }: Connection,
  body: FormData | RequestBody,
  { signal, endsAt }: CallBounds,
): Promise<Response> {
  const headers = { 'Content-Type': 'application/json', Accept: 'text/event-stream, application/json' };
  const init = body instanceof FormData ? { body, signal } : { body: JSON.stringify(body), headers, signal };
  for (let retries = 0, waited = 0; ; retries += 1) {
    try {
      return await post(url, init, fetch);
    } catch (error) {
      if (!(error instanceof ChatError) || !isBusy(error) || retries === MAX_RETRIES) throw error;
      // The random part keeps those who were refused together from coming back together.
      const backoff = FIRST_WAIT_MS * 2 ** retries;
      const wait = Math.max((error.facts.retryAfterSeconds ?? 0) * 1000, backoff) + (Math.random() * backoff) / 2;
      if ((waited += wait) > MAX_WAITING_MS || performance.now() + wait >= endsAt) throw error;
      await delay(wait, undefined, { signal }).catch(() => signal.throwIfAborted());
    }
  }
}

function isBusy({ facts }: ChatError): boolean {
  return (facts.status === 429 || facts.status === 529) && !facts.isOutOfCredit;
}
