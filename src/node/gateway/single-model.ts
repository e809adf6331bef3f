import { httpUrl } from '../../enterprise/slots.js';
import { completionsUrl } from '../../llm/open-chat.js';
import type { Fetch } from '../../plugin/download.js';
import { withAuthorization, type Connection } from './connections.js';
import { invalidOption, type SingleModel } from './options.js';
import { patientFetch } from './patient-fetch.js';

/** The one provider of a gateway that has an endpoint in place of a configuration. */
export function connectSingleModel(
  { endpoint, model, apiKey: given }: SingleModel,
  send: Fetch = patientFetch,
): Connection {
  const [url, apiKey] = [httpUrl(endpoint), given?.trim() || undefined];
  if (!url || url.username || url.password)
    throw invalidOption('The endpoint must be a URL such as http://localhost:11434/v1, without a password.');
  // The error of `fetch` for such a header would quote the key.
  if (apiKey && /[^ -~]/.test(apiKey)) throw invalidOption('API_KEY has characters that HTTP cannot send.');
  return {
    provider: { id: model, name: model, model, modelName: model, service: 'SELF_HOSTED' },
    url: completionsUrl(url),
    model,
    apiKey,
    fetch: withAuthorization(send, apiKey && `Bearer ${apiKey}`),
    parameters: {},
  };
}
