import { defineWords } from '../base/words.js';

export const WORDS = defineWords('provider', {
  label: ['Provider', 'Anbieter'],
  missing: ['Choose a provider.', 'Wählen Sie einen Anbieter aus.'],
});
