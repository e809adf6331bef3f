import { register } from '../../ui/register.js';
import { AssistantButton } from './button.js';

register('assistant-button', AssistantButton);

export { AssistantButton };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-button': AssistantButton;
  }
}
