import { register } from '../../ui/register.js';
import { AssistantDatePicker } from './date-picker.js';

register('assistant-date-picker', AssistantDatePicker);

export { AssistantDatePicker };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-date-picker': AssistantDatePicker;
  }
}
