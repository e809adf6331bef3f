import { DiagnosticError, diagnosticOf, type Report } from '../../common/diagnostic.js';
import type { ConfiguredProvider, PrivateConfiguration, ProviderAccess } from '../../enterprise/configuration.js';
import { decryptValue } from '../policy/encryption.js';
import { providerUrl } from './provider-endpoints.js';

/** How to call one provider. */
export interface Connection {
  readonly provider: ConfiguredProvider;
  readonly url: string;
  readonly apiKey?: string;
  readonly parameters: Readonly<Record<string, unknown>>;
}

/** The providers that the gateway can call, by ID. Each of the others is reported. */
export async function connectProviders(
  { configuration, access }: PrivateConfiguration,
  secret: string | undefined,
  report: Report,
): Promise<Map<string, Connection>> {
  const connections = new Map<string, Connection>();
  for (const provider of configuration.providers) {
    const own = access.get(provider.id)!;
    try {
      const [url, apiKey] = [providerUrl(provider, own), await keyOf(provider, own, secret)];
      connections.set(provider.id, { provider, url, apiKey, parameters: own.parameters });
    } catch (error) {
      const { code, message } = diagnosticOf(error);
      report({ level: 'error', code, message: `The provider "${provider.name}" is not offered. ${message}` });
    }
  }
  return connections;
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
