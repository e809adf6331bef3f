import { defineWords } from '../base/words.js';

export const WORDS = defineWords('list', { newTab: ['Opens in a new tab', 'Öffnet sich in einem neuen Tab'] });
