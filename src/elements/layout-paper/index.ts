import { register } from '../../ui/register.js';
import { AssistantLayoutPaper } from './layout-paper.js';

register('assistant-layout-paper', AssistantLayoutPaper);

export { AssistantLayoutPaper };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-layout-paper': AssistantLayoutPaper;
  }
}
