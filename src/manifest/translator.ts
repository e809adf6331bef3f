import type { PropDefinition } from './definition.js';
import { LAUNCHER_LABEL } from './launcher.js';
import type { Translations } from './manifest.js';

/** A plugin's texts in one language. It only looks texts up, so it needs neither Lua nor a DOM. */
export interface Translator {
  text(written: string): string;
  /** A prop's value as the user reads it. */
  prop(definition: PropDefinition | undefined, value: unknown): unknown;
}

export const AS_WRITTEN: Translator = { text: (written) => written, prop: (_, value) => value };

/** `de-CH` falls back to `de`, and that to the text as written. `launcherLabel` is the library's word `form.message`. */
export function translatorFor(
  { translations, isLauncher }: { readonly translations: Translations; readonly isLauncher?: boolean },
  language: string,
  launcherLabel?: string,
): Translator {
  const tables = fallbackTags(language).flatMap((tag) => translations.get(tag) ?? []);
  if (isLauncher && launcherLabel) tables.push(new Map([[LAUNCHER_LABEL, launcherLabel]]));
  if (tables.length === 0) return AS_WRITTEN;

  const text = (written: string): string => tables.find((table) => table.get(written))?.get(written) ?? written;
  // Components often share one long list, and an element takes another list for a change.
  const translated = new WeakMap<object, unknown>();
  return {
    text,
    prop(definition, value) {
      if (!definition?.mapTexts || !value) return value;
      if (typeof value !== 'object') return definition.mapTexts(value, text);
      if (!translated.has(value)) translated.set(value, definition.mapTexts(value, text));
      return translated.get(value);
    },
  };
}

/** `zh-Hant-TW` gives `zh-hant-tw`, `zh-hant` and `zh`. */
export function fallbackTags(language: string): string[] {
  const parts = language.toLowerCase().split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}
