import * as z from 'zod/mini';
import { DiagnosticError } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { download, shownUrl, statusError, type Fetch } from '../plugin/download.js';
import type { Configuration, Policy, SettingValue } from './configuration.js';

/** What a gateway's `/config` route says. */
export interface GatewayReply {
  readonly configuration: Configuration;
  /** An older gateway sends none. */
  readonly policy?: Policy;
  /** Whether its log holds an error. The text stays there, since a configuration's ID and server give access to keys. */
  readonly faulty: boolean;
  readonly fetchesPages: boolean;
  /** The ID to send as `model` to `/audio/transcriptions`, if this user has one. An older gateway lacks the route. */
  readonly transcriptionProvider?: string;
  /** Likewise for `/embeddings`. */
  readonly embeddingProvider?: string;
}

// The objects are loose, so that what a newer gateway adds is passed on.
const named = { id: z.string(), name: z.string() };
const PROVIDERS = z.array(z.looseObject({ ...named, model: z.string(), modelName: z.string(), service: z.string() }));
const TERMS = z.looseObject({
  id: z.string(),
  title: z.string(),
  version: z.string(),
  markdown: z.string(),
  acceptText: z.string(),
  rejectText: z.string(),
  hash: z.string(),
});
const REPLY = z.looseObject({
  configuration: z.looseObject({
    providers: PROVIDERS,
    embeddingProviders: PROVIDERS,
    transcriptionProviders: PROVIDERS,
    profiles: z.array(z.looseObject({ ...named, needToKnow: z.string(), actions: z.string() })),
    settings: z.record(z.string(), z.custom<SettingValue>()),
  }),
  policy: z.optional(
    z.looseObject({ terms: z.array(TERMS), isIncomplete: z.boolean(), forbidsAllProviders: z.boolean() }),
  ),
  faulty: z.catch(z.boolean(), false),
  fetchesPages: z.catch(z.boolean(), false),
  transcriptionProvider: z.optional(z.string()),
  embeddingProvider: z.optional(z.string()),
});
const REFUSAL = z.object({
  error: z.object({ type: z.literal('gateway_error'), code: z.string(), message: z.string() }),
});

/** A gateway may first have to download its own configurations. */
const TIMEOUT_SECONDS = 45;

export function gatewayRoute(gateway: URL, route: string): URL {
  const url = new URL(gateway);
  url.pathname = url.pathname.replace(/\/*$/, `/${route}`);
  return url;
}

/** Rejects with a `DiagnosticError`. */
export async function askGateway(gateway: URL, fetch: Fetch = globalThis.fetch): Promise<GatewayReply> {
  const url = gatewayRoute(gateway, 'config');
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  const { response, bytes } = await download(url, LIMITS.archiveBytes, { fetch: explaining(fetch), signal });
  if (!response.ok) throw statusError(url, response);
  try {
    return REPLY.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    throw new DiagnosticError(
      'not-a-gateway',
      `${shownUrl(url)} is not a gateway's reply. The server may have sent a sign-in page or its fall-back page.`,
    );
  }
}

/** A gateway's refusal says what to change, which its status alone does not. */
function explaining(fetch: Fetch): Fetch {
  return async (url, init) => {
    const response = await fetch(url, init);
    if (response.ok) return response;
    const { data } = REFUSAL.safeParse(await response.json().catch(() => undefined));
    if (data) throw new DiagnosticError(data.error.code, data.error.message);
    return response;
  };
}
