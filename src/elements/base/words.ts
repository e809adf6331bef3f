import type { ReactiveElement } from 'lit';
import { selfAndAncestors } from './ancestors.js';

/** One of the library's own texts. `{name}` in it stands for a parameter. */
export interface Word {
  readonly id: string;
  readonly en: string;
  readonly de: string;
}

export type WordParameters = Readonly<Record<string, string | number>>;

interface Registry {
  readonly languages: Map<string, Readonly<Record<string, string>>>;
  /** The connected elements that have said something. */
  readonly speakers: Set<ReactiveElement>;
}

// Of two copies of the library only the first registers elements, yet a host may add a language through either.
const { languages, speakers }: Registry = ((globalThis as { [key: symbol]: Registry | undefined })[
  Symbol.for('assistant-form.words')
] ??= { languages: new Map(), speakers: new Set() });

let languageWatcher: MutationObserver | undefined;

/** Each entry is English, then German. A word's id, `<area>.<key>`, is public: hosts translate by it. */
export function defineWords<Key extends string>(
  area: string,
  texts: Readonly<Record<Key, readonly [en: string, de: string]>>,
): Readonly<Record<Key, Word>> {
  const entries = Object.entries<readonly [string, string]>(texts);
  const words = entries.map(([key, [en, de]]) => [key, { id: `${area}.${key}`, en, de }]);
  return Object.fromEntries(words) as Record<Key, Word>;
}

/** Adds a language such as `fr` or `de-CH`, or rewords one. A word that is left out falls back to English. */
export function addLanguage(language: string, words: Readonly<Record<string, string>>): void {
  const key = language.toLowerCase();
  languages.set(key, { ...languages.get(key), ...words });
  updateSpeakers();
}

/** The nearest `lang`, as a valid locale. The element renders again when that changes. */
export function languageOf(speaker: ReactiveElement): string {
  if (speaker.isConnected) speakers.add(speaker);
  languageWatcher ??= new MutationObserver(updateSpeakers);
  for (const element of selfAndAncestors(speaker)) {
    const language = element.getAttribute('lang');
    if (language !== null || !element.parentElement) {
      languageWatcher.observe(element.getRootNode(), { attributeFilter: ['lang'], subtree: true });
    }
    if (language !== null) return validLocale(language);
  }
  return 'en';
}

export function forgetSpeaker(speaker: ReactiveElement): void {
  speakers.delete(speaker);
}

export function translate(word: Word, language: string, parameters: WordParameters = {}): string {
  const full = language.toLowerCase();
  const [base = ''] = full.split('-');
  const text = languages.get(full)?.[word.id] ?? languages.get(base)?.[word.id] ?? (base === 'de' ? word.de : word.en);
  return text.replace(/\{(\w+)\}/g, (placeholder: string, name: string) => {
    const value = parameters[name] ?? placeholder;
    return typeof value === 'number' ? value.toLocaleString(language) : value;
  });
}

function updateSpeakers(): void {
  for (const speaker of speakers) speaker.requestUpdate();
}

function validLocale(language: string): string {
  // Asking `Intl` for the first time costs milliseconds, and most pages give a plain tag.
  if (/^[a-z]{2}(-[A-Z]{2})?$/.test(language)) return language;
  try {
    return Intl.getCanonicalLocales(language.replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}
