import { register } from '../../ui/register.js';
import { AssistantLayoutStack } from './layout-stack.js';

register('assistant-layout-stack', AssistantLayoutStack);

export { AssistantLayoutStack };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-layout-stack': AssistantLayoutStack;
  }
}
