import { DiagnosticError, diagnosticOf, type Report } from '../../common/diagnostic.js';
import type { ConfiguredProvider, PrivateConfiguration, ProviderAccess } from '../../enterprise/configuration.js';
import type { Fetch } from '../../plugin/download.js';
import { decryptValue } from '../policy/encryption.js';
import { providerEndpoint } from './provider-endpoints.js';

/** How to call one provider. */
export interface Connection {
  readonly provider: ConfiguredProvider;
  readonly url: string;
  /** The model's name in a request. */
  readonly model: string;
  /** Adds the key. */
  readonly fetch: Fetch;
  readonly apiKey?: string;
  readonly parameters: Readonly<Record<string, unknown>>;
}

/** The providers that the gateway can call, by ID. Each of the others is reported. */
export async function connectProviders(
  { configuration, access }: PrivateConfiguration,
  secret: string | undefined,
  report: Report,
  send: Fetch = (url, init) => fetch(url, init),
): Promise<Map<string, Connection>> {
  const connections = new Map<string, Connection>();
  for (const provider of configuration.providers) {
    const own = access.get(provider.id)!;
    try {
      const [endpoint, apiKey] = [providerEndpoint(provider, own), await keyOf(provider, own, secret)];
      const fetch = withKey(send, apiKey);
      connections.set(provider.id, { provider, ...endpoint, apiKey, fetch, parameters: own.parameters });
    } catch (error) {
      const { code, message } = diagnosticOf(error);
      report({ level: 'error', code, message: `The provider "${provider.name}" is not offered. ${message}` });
    }
  }
  return connections;
}

function withKey(send: Fetch, apiKey: string | undefined): Fetch {
  return (url, init) =>
    send(url, {
      ...init,
      headers: { ...(init?.headers as object), ...(apiKey && { Authorization: `Bearer ${apiKey}` }) },
      // The key and the prompt go to the configured server only.
      redirect: 'manual',
    });
}

async function keyOf(
  { hostname }: ConfiguredProvider,
  { apiKey, usersBringKeys }: ProviderAccess,
  secret?: string,
): Promise<string | undefined> {
  if (usersBringKeys) throw new DiagnosticError('no-key', 'It expects a key from each user, and a browser holds none.');
  if (!apiKey && hostname) return undefined;
  if (!apiKey) throw new DiagnosticError('no-key', 'It has no APIKey.');
  if (!secret) throw new DiagnosticError('no-secret', 'It has an APIKey, but no encryption secret is set.');
  try {
    const key = (await decryptValue(apiKey, secret)).trim();
    // The error of `fetch` for such a header would quote the key.
    if (/[^ -~]/.test(key)) throw new DiagnosticError('invalid-key', 'It has characters that HTTP cannot send.');
    return key;
  } catch (error) {
    const { code, message } = diagnosticOf(error);
    throw new DiagnosticError(code, `APIKey: ${message}`);
  }
}
