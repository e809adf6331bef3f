import { register } from '../../ui/register.js';
import { AssistantPortal } from './portal.js';

register('assistant-portal', AssistantPortal);

export { AssistantPortal };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-portal': AssistantPortal;
  }
}
