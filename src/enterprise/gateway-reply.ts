import { DiagnosticError } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { download, shownUrl, statusError, type Fetch } from '../plugin/download.js';
import type { Configuration, Policy } from './configuration.js';

/** What a gateway's `/config` route says. */
export interface GatewayReply {
  readonly configuration: Configuration;
  /** An older gateway sends none. */
  readonly policy?: Policy;
  /** Whether its log holds an error. The text stays there, since a configuration's ID and server give access to keys. */
  readonly faulty: boolean;
  readonly fetchesPages: boolean;
}

/** A gateway may first have to download its own configurations. */
const PATIENCE_SECONDS = 45;

export function gatewayRoute(gateway: URL, route: string): URL {
  const url = new URL(gateway);
  url.pathname = url.pathname.replace(/\/*$/, `/${route}`);
  return url;
}

/** Rejects with a `DiagnosticError`. */
export async function askGateway(gateway: URL, fetch: Fetch = globalThis.fetch): Promise<GatewayReply> {
  const url = gatewayRoute(gateway, 'config');
  const signal = AbortSignal.timeout(PATIENCE_SECONDS * 1000);
  const { response, bytes } = await download(url, LIMITS.archiveBytes, { fetch: explaining(fetch), signal });
  if (!response.ok) throw statusError(url, response);
  try {
    const reply: GatewayReply = JSON.parse(new TextDecoder().decode(bytes));
    const { providers, embeddingProviders, transcriptionProviders, profiles, settings } = reply.configuration;
    if (settings && [providers, embeddingProviders, transcriptionProviders, profiles].every(Array.isArray))
      return reply;
  } catch {
    // Told below.
  }
  throw new DiagnosticError(
    'not-a-gateway',
    `${shownUrl(url)} is not a gateway's reply. The server may have sent a sign-in page or its fall-back page.`,
  );
}

/** A gateway's refusal says what to change, which its status alone does not. */
function explaining(fetch: Fetch): Fetch {
  return async (url, init) => {
    const response = await fetch(url, init);
    if (response.ok) return response;
    const body = (await response.json().catch(() => undefined)) as { error?: Record<string, string> } | undefined;
    const { type, code = '', message = '' } = body?.error ?? {};
    if (type === 'gateway_error') throw new DiagnosticError(code, message);
    return response;
  };
}
