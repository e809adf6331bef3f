import { defineWords } from '../base/words.js';

export const WORDS = defineWords('textArea', {
  showAll: ['Show all {count} characters', 'Alle {count} Zeichen anzeigen'],
});
