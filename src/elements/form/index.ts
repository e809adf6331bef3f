import { register } from '../../ui/register.js';
import '../../components.js';
import { AssistantForm } from './form.js';

register('assistant-form', AssistantForm);

export { AssistantForm };
export type { AssistantFormEventMap } from './form-events.js';

declare global {
  interface HTMLElementTagNameMap {
    'assistant-form': AssistantForm;
  }
}
