import { ON_DEMAND } from '../src/translations/generated/on-demand.js';

const nameOf = (language: string): string => new Intl.DisplayNames(language, { type: 'language' }).of(language)!;

/** How the page around a story can be changed: a title, a toolbar icon, and the choices by value. */
export const SWITCHES = {
  scheme: ['Colour scheme', 'mirror', { light: 'Light', dark: 'Dark' }],
  brand: ['Theme', 'paintbrush', { default: 'Default theme', portal: 'A portal’s theme' }],
  language: [
    'Language',
    'globe',
    Object.fromEntries(['en', 'de', ...ON_DEMAND.keys()].map((code) => [code, nameOf(code)])),
  ],
  direction: ['Direction', 'transfer', { auto: 'As the language', ltr: 'Left to right', rtl: 'Right to left' }],
} as const;

export function directionOf({ direction, language }): string {
  if (direction !== 'auto') return direction;
  return /^(ar|fa|he|ur)\b/.test(language) ? 'rtl' : 'ltr';
}
