import { register } from '../../ui/register.js';
import { AssistantColorPicker } from './color-picker.js';

register('assistant-color-picker', AssistantColorPicker);

export { AssistantColorPicker };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-color-picker': AssistantColorPicker;
  }
}
