import { register } from '../../ui/register.js';
import { AssistantDateRangePicker } from './date-range-picker.js';

register('assistant-date-range-picker', AssistantDateRangePicker);

export { AssistantDateRangePicker };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-date-range-picker': AssistantDateRangePicker;
  }
}
