import { register } from '../../ui/register.js';
import { AssistantLayoutGrid } from './layout-grid.js';

register('assistant-layout-grid', AssistantLayoutGrid);

export { AssistantLayoutGrid };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-layout-grid': AssistantLayoutGrid;
  }
}
