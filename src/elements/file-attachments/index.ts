import '../button/index.js';
import { register } from '../../ui/register.js';
import { AssistantFileAttachments } from './file-attachments.js';

register('assistant-file-attachments', AssistantFileAttachments);

export { AssistantFileAttachments };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-file-attachments': AssistantFileAttachments;
  }
}
