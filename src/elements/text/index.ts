import { register } from '../../ui/register.js';
import { AssistantText } from './text.js';

register('assistant-text', AssistantText);

export { AssistantText };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-text': AssistantText;
  }
}
