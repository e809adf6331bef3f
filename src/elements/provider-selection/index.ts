import { register } from '../../ui/register.js';
import { AssistantProviderSelection } from './provider-selection.js';

register('assistant-provider-selection', AssistantProviderSelection);

export { AssistantProviderSelection };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-provider-selection': AssistantProviderSelection;
  }
}
