import { register } from '../../ui/register.js';
import { AssistantConfig } from './config.js';

register('assistant-config', AssistantConfig);

export { AssistantConfig };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-config': AssistantConfig;
  }
}
