import { defineWords } from '../base/words.js';

export const WORDS = defineWords('image', { unavailable: ['Image not available', 'Bild nicht verfügbar'] });
