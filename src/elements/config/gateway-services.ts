import type { FormContext } from '../../ui/form-context.js';
import type { ConfigHost } from './config-host.js';
import type { Loaded } from './config-sources.js';

/** What a gateway does for a form, besides answers. It refuses a provider that the policy has forbidden meanwhile. */
export function gatewayServices(loaded: Loaded, element: ConfigHost): Pick<FormContext, 'transcription'> {
  const { configuration, gatewayUrl = '', transcriptionProvider } = loaded;
  const speech = configuration?.transcriptionProviders.find(({ id }) => id === transcriptionProvider);
  return {
    transcription: speech && {
      providerName: speech.name,
      async transcriber(wav, { signal }) {
        const { transcribe } = await import('./gateway-requests.js');
        return transcribe({ url: gatewayUrl, fetch: element.fetch, signal }, speech.id, wav);
      },
    },
  };
}
