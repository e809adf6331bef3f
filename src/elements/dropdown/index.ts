import { register } from '../../ui/register.js';
import { AssistantDropdown } from './dropdown.js';

register('assistant-dropdown', AssistantDropdown);

export { AssistantDropdown };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-dropdown': AssistantDropdown;
  }
}
