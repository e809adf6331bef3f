import { DiagnosticError, diagnosticOf, type Report } from '../../common/diagnostic.js';
import type {
  ConfiguredProvider,
  PrivateConfiguration,
  ProviderAccess,
  ProviderList,
} from '../../enterprise/configuration.js';
import type { Fetch } from '../../plugin/download.js';
import { decryptValue } from '../policy/encryption.js';
import { patientFetch } from './patient-fetch.js';
import { isAzure, providerEndpoint } from './provider-endpoints.js';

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
  send: Fetch = patientFetch,
): Promise<Record<ProviderList, Map<string, Connection>>> {
  const connect = async (list: ProviderList): Promise<Map<string, Connection>> => {
    const connections = new Map<string, Connection>();
    for (const provider of configuration[list]) {
      const own = access.get(provider)!;
      const named = `The provider "${provider.name}"`;
      if (provider.service === 'SELF_HOSTED' && isAzure(provider.hostname!)) {
        const message = `${named} is at Azure, but counts as SELF_HOSTED, the most trusted kind. Use LITE_LLM.`;
        report({ level: 'warning', code: 'cloud-as-self-hosted', message });
      }
      try {
        const [endpoint, apiKey] = [providerEndpoint(provider, own, list), await keyOf(provider, own, secret)];
        const takesBareKey = provider.service === 'FIREWORKS' && list === 'transcriptionProviders';
        const fetch = withAuthorization(send, apiKey && (takesBareKey ? apiKey : `Bearer ${apiKey}`));
        connections.set(provider.id, { provider, ...endpoint, apiKey, fetch, parameters: own.parameters });
      } catch (error) {
        const { code, message } = diagnosticOf(error);
        report({ level: 'error', code, message: `${named} is not offered. ${message}` });
      }
    }
    return connections;
  };
  return {
    providers: await connect('providers'),
    embeddingProviders: await connect('embeddingProviders'),
    transcriptionProviders: await connect('transcriptionProviders'),
  };
}

export function withAuthorization(send: Fetch, Authorization: string | undefined): Fetch {
  return (url, init) =>
    send(url, {
      ...init,
      headers: { ...(init?.headers as object), ...(Authorization && { Authorization }) },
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
