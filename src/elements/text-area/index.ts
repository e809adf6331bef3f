import { register } from '../base/register.js';
import { AssistantTextArea } from './text-area.js';

register('assistant-text-area', AssistantTextArea);

export { AssistantTextArea };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-text-area': AssistantTextArea;
  }
}
