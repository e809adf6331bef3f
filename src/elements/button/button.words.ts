import { defineWords } from '../base/words.js';

export const WORDS = defineWords('button', {
  busy: ['{text}: in progress', '{text}: wird ausgeführt'],
});
