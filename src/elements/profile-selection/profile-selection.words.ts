import { defineWords } from '../base/words.js';

export const WORDS = defineWords('profile', {
  label: ['Profile', 'Profil'],
  none: ['No profile', 'Kein Profil'],
});
