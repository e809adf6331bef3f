import { defineComponent } from '../define-component.js';
import { text } from '../prop-kinds.js';

export const PROVIDER_SELECTION = defineComponent('PROVIDER_SELECTION', { Label: text() }, { selects: 'provider' });

export const PROFILE_SELECTION = defineComponent(
  'PROFILE_SELECTION',
  { ValidationMessage: text() },
  { selects: 'profile' },
);
