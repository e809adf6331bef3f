import type { ConfiguredProvider } from '../../enterprise/configuration.js';
import type { GatewayReply } from '../../enterprise/gateway-reply.js';
import { isAllowed } from './identity.js';
import type { GatewayState } from './live-configuration.js';
import type { GatewayOptions, GatewayUser } from './options.js';

/** Describes the configuration, with the providers that this user may call. */
export async function answerConfig(
  { configuration, policy, faulty, transcriptionConnections }: GatewayState,
  user: GatewayUser | undefined,
  options: GatewayOptions,
  fetchesPages: boolean,
): Promise<Response> {
  const allowed = async (providers: readonly ConfiguredProvider[]): Promise<ConfiguredProvider[]> => {
    const verdicts = await Promise.all(providers.map((provider) => isAllowed(options, user, provider)));
    return providers.filter((_, index) => verdicts[index]);
  };
  const [providers, transcriptionProviders, embeddingProviders] = await Promise.all([
    allowed(configuration.providers),
    allowed(configuration.transcriptionProviders),
    allowed(configuration.embeddingProviders),
  ]);
  return Response.json({
    configuration: { ...configuration, providers, transcriptionProviders, embeddingProviders },
    // For a script that only wants an ID to send as `model`.
    providers,
    policy,
    faulty,
    fetchesPages,
    transcriptionProvider: transcriptionProviders.find(({ id }) => transcriptionConnections.has(id))?.id,
    embeddingProvider: embeddingProviders[0]?.id,
  } satisfies GatewayReply & { providers: unknown });
}
