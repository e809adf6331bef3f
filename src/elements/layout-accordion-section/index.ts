import { register } from '../../ui/register.js';
import { AssistantLayoutAccordionSection } from './layout-accordion-section.js';

register('assistant-layout-accordion-section', AssistantLayoutAccordionSection);

export { AssistantLayoutAccordionSection };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-layout-accordion-section': AssistantLayoutAccordionSection;
  }
}
