import { register } from '../../ui/register.js';
import { AssistantWebContentReader } from './web-content-reader.js';

register('assistant-web-content-reader', AssistantWebContentReader);

export { AssistantWebContentReader };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-web-content-reader': AssistantWebContentReader;
  }
}
