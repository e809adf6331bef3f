import { register } from '../../ui/register.js';
import { AssistantCatalog } from './catalog.js';

register('assistant-catalog', AssistantCatalog);

export { AssistantCatalog };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-catalog': AssistantCatalog;
  }
}
