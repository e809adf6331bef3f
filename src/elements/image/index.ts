import { register } from '../../ui/register.js';
import { AssistantImage } from './image.js';

register('assistant-image', AssistantImage);

export { AssistantImage };

declare global {
  interface HTMLElementTagNameMap {
    'assistant-image': AssistantImage;
  }
}
