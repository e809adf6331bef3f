import { register } from '../../ui/register.js';
import { AssistantSwitch } from './switch.js';

register('assistant-switch', AssistantSwitch);

export { AssistantSwitch };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-switch': AssistantSwitch;
  }
}
