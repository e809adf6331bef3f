import { defineWords } from '../base/words.js';

export const WORDS = defineWords('dropdown', {
  selectAll: ['Select all', 'Alle auswählen'],
  filter: ['Type to filter', 'Zum Filtern tippen'],
  empty: ['Nothing to choose from', 'Keine Einträge'],
  noMatch: ['No matches', 'Keine Treffer'],
  matches: ['Matches: {count}', 'Treffer: {count}'],
  more: ['{names} and {count} more', '{names} und {count} weitere'],
});
