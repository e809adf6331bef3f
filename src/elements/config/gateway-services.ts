import type { Embedder } from '../../common/document-search.js';
import type { FormContext } from '../../ui/form-context.js';
import type { ConfigHost } from './config-host.js';
import type { Loaded } from './config-sources.js';

/** Vectors are kept by their embedder, so it stays the same function for as long as its model does. */
const embedders = new WeakMap<ConfigHost, { readonly model: string; readonly embedder: Embedder }>();

/** What a gateway does for a form, besides answers. It refuses a provider that the policy has forbidden meanwhile. */
export function gatewayServices(loaded: Loaded, element: ConfigHost): Pick<FormContext, 'transcription' | 'embedder'> {
  const { configuration, gatewayUrl = '', transcriptionProvider } = loaded;
  const speech = configuration?.transcriptionProviders.find(({ id }) => id === transcriptionProvider);
  return {
    embedder: gatewayEmbedder(loaded, element),
    transcription: speech && {
      providerName: speech.name,
      async transcriber(wav, { signal }) {
        const { transcribe } = await import('./gateway-requests.js');
        return transcribe({ url: gatewayUrl, fetch: element.fetch, signal }, speech.id, wav);
      },
    },
  };
}

function gatewayEmbedder(loaded: Loaded, element: ConfigHost): Embedder | undefined {
  const { configuration, gatewayUrl = '', embeddingProvider } = loaded;
  const provider = configuration?.embeddingProviders.find(({ id }) => id === embeddingProvider);
  if (!provider) return undefined;
  const model = JSON.stringify([gatewayUrl, provider.id, provider.model]);
  const embedder: Embedder = async (texts, { signal }) => {
    const { embed } = await import('./gateway-requests.js');
    return embed({ url: gatewayUrl, fetch: element.fetch, signal }, provider.id, texts);
  };
  if (embedders.get(element)?.model !== model) embedders.set(element, { model, embedder });
  return embedders.get(element)!.embedder;
}
