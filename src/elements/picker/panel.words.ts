import { defineWords } from '../base/words.js';

export const WORDS = defineWords('picker', {
  clear: ['Clear', 'Leeren'],
  cancel: ['Cancel', 'Abbrechen'],
  confirm: ['OK', 'OK'],
});
