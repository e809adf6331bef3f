import { defineComponent } from '../define-component.js';
import { described } from '../described.js';
import { text } from '../prop-kinds.js';

export const PROVIDER_SELECTION = described(
  defineComponent(
    'PROVIDER_SELECTION',
    {
      Label: described(text({ isLabel: true }), 'The visible name of the field.'),
    },
    { selects: 'provider' },
  ),
  "The choice among the host's language models. With none on offer it shows nothing.",
  { aiStudio: { requires: ['Name', 'Label'] } },
);

export const PROFILE_SELECTION = described(
  defineComponent(
    'PROFILE_SELECTION',
    {
      ValidationMessage: described(text(), 'Makes a profile required, and is the message while none is chosen.'),
    },
    { selects: 'profile' },
  ),
  "The choice among the host's profiles. With none on offer it shows nothing.",
  { aiStudio: { requires: [] } },
);
