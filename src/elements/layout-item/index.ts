import { register } from '../../ui/register.js';
import { AssistantLayoutItem } from './layout-item.js';

register('assistant-layout-item', AssistantLayoutItem);

export { AssistantLayoutItem };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-layout-item': AssistantLayoutItem;
  }
}
