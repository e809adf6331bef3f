import '../button/index.js';
import { register } from '../../ui/register.js';
import { AssistantButtonGroup } from './button-group.js';

register('assistant-button-group', AssistantButtonGroup);

export { AssistantButtonGroup };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-button-group': AssistantButtonGroup;
  }
}
