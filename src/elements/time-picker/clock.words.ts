import { defineWords } from '../base/words.js';

export const WORDS = defineWords('clock', {
  hour: ['Hour', 'Stunde'],
  minute: ['Minute', 'Minute'],
  second: ['Second', 'Sekunde'],
  halfOfDay: ['AM or PM', 'Vormittag (AM) oder Nachmittag (PM)'],
  empty: ['Not set', 'Nicht festgelegt'],
});
