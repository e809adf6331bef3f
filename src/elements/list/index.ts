import { register } from '../../ui/register.js';
import { AssistantList } from './list.js';

register('assistant-list', AssistantList);

export { AssistantList };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-list': AssistantList;
  }
}
