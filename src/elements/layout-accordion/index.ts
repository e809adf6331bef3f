import { register } from '../../ui/register.js';
import { AssistantLayoutAccordion } from './layout-accordion.js';

register('assistant-layout-accordion', AssistantLayoutAccordion);

export { AssistantLayoutAccordion };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-layout-accordion': AssistantLayoutAccordion;
  }
}
