import type { Place, Report } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { describeValue, isTable, type LuaValue } from '../common/lua-value.js';
import type { Translations } from './manifest.js';
import { placeOf } from './read-components.js';
import { SHORT_TEXT } from './size-budget.js';

const MAX_LANGUAGES = 200;
const LANGUAGE_TAG = /^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i;

/** Reads the global `TRANSLATIONS`. One of the wrong shape costs a warning, and translates nothing. */
export function readTranslations(given: LuaValue, report: Report): Translations {
  const translations = new Map<string, ReadonlyMap<string, string>>();
  const refuse = (fault: string, place?: Place): Translations => {
    const message = `TRANSLATIONS${fault}. The form shows as written.`;
    report({ level: 'warning', code: 'invalid-translations', message, ...place });
    return new Map();
  };
  if (given === undefined) return translations;
  const outer = isTable(given) ? placeOf(given, undefined) : undefined;
  if (!isTable(given) || given.list.length > 0) {
    return refuse(` must be a table such as { de = { ["Yes"] = "Ja" } }, not ${describeMisfit(given)}`, outer);
  }
  if (given.fields.size > MAX_LANGUAGES) return refuse(` has more languages than the limit of ${MAX_LANGUAGES}`, outer);

  for (const [language, texts] of given.fields) {
    const place = isTable(texts) ? placeOf(texts, undefined, outer) : outer;
    const subject = `[${describeValue(language)}]`;
    if (!LANGUAGE_TAG.test(language)) return refuse(`${subject} is no language tag such as de or de-CH`, place);
    if (!isTable(texts) || texts.list.length > 0) {
      return refuse(`${subject} must be a table such as { ["Yes"] = "Ja" }, not ${describeMisfit(texts)}`, place);
    }
    for (const [text, translation] of texts.fields) {
      const fault = faultOf(text, translation);
      if (fault) return refuse(`${subject}[${describeValue(text)}] ${fault}`, place);
    }
    translations.set(language.toLowerCase().replaceAll('_', '-'), texts.fields as ReadonlyMap<string, string>);
  }
  return translations;
}

const describeMisfit = (given: LuaValue): string => (isTable(given) ? 'a list' : describeValue(given));

function faultOf(text: string, translation: LuaValue): string | undefined {
  if (typeof translation !== 'string') return `must be text, not ${describeValue(translation)}`;
  // The size budget counts the texts as written, so a translation must stay in proportion.
  const limit = Math.min(SHORT_TEXT + 5 * text.length, LIMITS.shownText);
  return translation.length > limit ? `is longer than the limit of ${limit} characters for that text` : undefined;
}
