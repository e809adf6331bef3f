import { defineWords } from '../base/words.js';

export const WORDS = defineWords('switch', {
  on: ['On', 'Ein'],
  off: ['Off', 'Aus'],
});
