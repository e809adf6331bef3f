import { register } from '../../ui/register.js';
import { AssistantTimePicker } from './time-picker.js';

register('assistant-time-picker', AssistantTimePicker);

export { AssistantTimePicker };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-time-picker': AssistantTimePicker;
  }
}
