import '../button/index.js';
import { register } from '../../ui/register.js';
import { AssistantFileContentReader } from './file-content-reader.js';

register('assistant-file-content-reader', AssistantFileContentReader);

export { AssistantFileContentReader };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-file-content-reader': AssistantFileContentReader;
  }
}
