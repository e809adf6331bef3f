import { register } from '../../ui/register.js';
import { AssistantHeading } from './heading.js';

register('assistant-heading', AssistantHeading);

export { AssistantHeading };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-heading': AssistantHeading;
  }
}
