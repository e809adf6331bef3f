import { register } from '../../ui/register.js';
import { AssistantProfileSelection } from './profile-selection.js';

register('assistant-profile-selection', AssistantProfileSelection);

export { AssistantProfileSelection };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-profile-selection': AssistantProfileSelection;
  }
}
