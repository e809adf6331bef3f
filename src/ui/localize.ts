import type { ReactiveElement } from 'lit';
import { validLocale } from '../common/valid-locale.js';
import { formatMessage, type MessageParameters } from '../formats/message-format.js';
import en, { type MessageId } from '../translations/en.js';
import { selfAndAncestors } from './ancestors.js';
import { requestTranslation, translationFor } from './translation-catalog.js';
import { trackWork } from './work.js';

export type { MessageId, MessageParameters };
export type Localize = (id: MessageId, parameters?: MessageParameters) => string;

interface Registry {
  readonly languages: Map<string, Readonly<Record<string, string>>>;
  /** The connected elements that show a localized text. */
  readonly speakers: Set<ReactiveElement>;
}

// Of two copies of the library only the first registers elements, yet a host may add a language through either.
// The registry's keys are released, since one of the copies may be older.
const { languages, speakers: subscribers }: Registry = ((globalThis as { [key: symbol]: Registry | undefined })[
  Symbol.for('assistant-form.words')
] ??= { languages: new Map(), speakers: new Set() });

/** Keeps a text's place while its language downloads. It is not empty, since an empty error would count as none. */
const BLANK = '\u00a0';

let languageWatcher: MutationObserver | undefined;

/** Adds a language such as `fr` or `de-CH`, or rewords one. A word that is left out falls back to the library's own. */
export function addLanguage(language: string, words: Readonly<Record<string, string>>): void {
  const key = language.toLowerCase();
  languages.set(key, { ...languages.get(key), ...words });
  updateSubscribers();
}

/** The nearest `lang`, as a valid locale. The element renders again when that changes. */
export function languageOf(subscriber: ReactiveElement): string {
  if (subscriber.isConnected) subscribers.add(subscriber);
  languageWatcher ??= new MutationObserver(updateSubscribers);
  for (const element of selfAndAncestors(subscriber)) {
    const language = element.getAttribute('lang');
    if (language !== null || !element.parentElement) {
      languageWatcher.observe(element.getRootNode(), { attributeFilter: ['lang'], subtree: true });
    }
    if (language === null) continue;
    const locale = validLocale(language);
    const download = requestTranslation(locale, updateSubscribers);
    if (download) void trackWork(subscriber, 'render', download);
    return locale;
  }
  return 'en';
}

export function unsubscribeFromLanguage(subscriber: ReactiveElement): void {
  subscribers.delete(subscriber);
}

export const isMessageId = (id: string): id is MessageId => Object.hasOwn(en, id);

export function translate(id: MessageId, language: string, parameters: MessageParameters = {}): string {
  const full = language.toLowerCase();
  const [base = ''] = full.split('-');
  const text = languages.get(full)?.[id] ?? languages.get(base)?.[id] ?? translationFor(language)?.[id];
  return text === undefined ? BLANK : formatMessage(text, language, parameters);
}

function updateSubscribers(): void {
  for (const subscriber of subscribers) subscriber.requestUpdate();
}
