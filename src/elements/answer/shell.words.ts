import { defineWords } from '../base/words.js';

/** Apart from the other words, which load with the part that this says is missing. */
export const SHELL_WORDS = defineWords('answer', {
  missing: [
    'The answer cannot be shown, because a part of this page did not load.',
    'Die Antwort kann nicht angezeigt werden, weil ein Teil dieser Seite nicht geladen wurde.',
  ],
});
