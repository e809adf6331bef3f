import { register } from '../../ui/register.js';
import { AssistantTextArea } from './text-area.js';

register('assistant-text-area', AssistantTextArea);

export { AssistantTextArea };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-text-area': AssistantTextArea;
  }
}
