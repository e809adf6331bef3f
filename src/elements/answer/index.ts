import { register } from '../../ui/register.js';
import { AssistantAnswer } from './answer.js';

register('assistant-answer', AssistantAnswer);

export { AssistantAnswer };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-answer': AssistantAnswer;
  }
}
