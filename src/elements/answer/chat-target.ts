import type { Provider } from '../../common/choices.js';
import { httpUrl } from '../../enterprise/slots.js';
import { ChatError } from '../../llm/chat-error.js';
import { completionsUrl, type ChatRequest } from '../../llm/open-chat.js';
import { fetchOnOrigin, type Fetch } from '../../plugin/fetch-on-origin.js';
import { selfAndAncestors } from '../../ui/ancestors.js';
import type { AnswerHost } from './answer-host.js';

/** Where an answer's request goes. A gateway is told the provider's ID, and any other endpoint the model. */
export function chatTarget(
  answer: AnswerHost,
  provider: Provider | null | undefined,
  pluginId = '',
): Pick<ChatRequest, 'url' | 'model' | 'fetch' | 'headers'> {
  const { endpoint } = answer;
  const config = endpoint ? undefined : [...selfAndAncestors(answer)].find(isConfig);
  const base = endpoint || config?.gateway;
  const url = base && httpUrl(base, document.baseURI);
  if (!url) throw new ChatError('no-endpoint');
  const model = (endpoint ? provider?.model : provider?.id) || answer.model || undefined;
  // A server with a single model needs no name for it.
  if (!model && !endpoint) throw new ChatError('no-provider');
  const hostFetch = answer.fetch ?? config?.fetch;
  const fetch: Fetch | undefined =
    hostFetch && ((target, init = {}) => fetchOnOrigin(hostFetch, new URL(target), init, 'The endpoint'));
  // For a gateway's usage log. Another server would not let a page send this header.
  const headers = !endpoint && /^[!-~]{1,100}$/.test(pluginId) ? { 'X-Assistant-Plugin': pluginId } : undefined;
  return { url: completionsUrl(url), model, fetch, headers };
}

function isConfig(element: Element): element is HTMLElementTagNameMap['assistant-config'] {
  return element.localName === 'assistant-config';
}
