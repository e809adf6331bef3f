import * as z from 'zod/mini';
import { gatewayRoute } from '../../enterprise/gateway-reply.js';
import { ChatError } from '../../llm/chat-error.js';
import { post } from '../../llm/post.js';
import { fetchOnOrigin, type Fetch } from '../../plugin/fetch-on-origin.js';

export interface GatewayCall {
  readonly url: string;
  /** The host's own. */
  readonly fetch: Fetch | undefined;
  readonly signal: AbortSignal;
}

/** Work of many requests runs into a limit per minute. A longer wait is for the user to decide on. */
const LONGEST_WAIT_SECONDS = 60;
const ATTEMPTS = 3;

const TRANSCRIPTION = z.object({ text: z.string() });
const EMBEDDINGS = z.object({ data: z.array(z.object({ embedding: z.array(z.number()) })) });

/** It names no language, since a provider would translate into it whatever is spoken. */
export async function transcribe(call: GatewayCall, providerId: string, wav: Blob): Promise<string> {
  const body = new FormData();
  body.set('model', providerId);
  body.set('file', wav, 'audio.wav');
  return (await ask(call, 'audio/transcriptions', { body }, TRANSCRIPTION)).text;
}

/** A gateway gives the vectors in the order of the texts. */
export async function embed(call: GatewayCall, providerId: string, texts: string[]): Promise<number[][]> {
  const body = JSON.stringify({ model: providerId, input: texts, encoding_format: 'float' });
  const { data } = await ask(call, 'embeddings', { body, headers: { 'Content-Type': 'application/json' } }, EMBEDDINGS);
  return data.map(({ embedding }) => embedding);
}

/** Rejects with a `ChatError`, or with the signal's reason. */
async function ask<T>(call: GatewayCall, route: string, init: RequestInit, schema: z.ZodMiniType<T>): Promise<T> {
  const { fetch: hostFetch, signal } = call;
  const url = gatewayRoute(new URL(call.url), route);
  const fetch: Fetch | undefined = hostFetch && ((_, init = {}) => fetchOnOrigin(hostFetch, url, init, 'The gateway'));
  for (let attempt = 1; ; attempt++) {
    try {
      const response = await post(url.href, { ...init, signal }, fetch);
      const reply = schema.safeParse(await response.json().catch(() => signal.throwIfAborted()));
      if (reply.success) return reply.data;
      throw new ChatError('not-a-chat-api');
    } catch (error) {
      const seconds = error instanceof ChatError && error.facts.retryAfterSeconds;
      if (!seconds || seconds > LONGEST_WAIT_SECONDS || attempt === ATTEMPTS) throw error;
      await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
      signal.throwIfAborted();
    }
  }
}
