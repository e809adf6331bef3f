import en, { type MessageId } from '../translations/en.js';
import { textIn, type CatalogAssistant } from './catalog.js';

/** A known category has a word of the library, and a custom one the name that a plugin gives it. */
export type Category =
  { readonly key: MessageId; readonly name?: never } | { readonly key: string; readonly name: string };

export interface CategoryGroup<Assistant> {
  readonly key: string;
  readonly name: string;
  readonly assistants: readonly Assistant[];
}

/** A configuration's `SETTINGS`. */
export type Settings = Readonly<Record<string, unknown>>;

const FIRST: readonly string[] = [
  'category.common',
  'category.business',
  'category.education',
  'category.software-development',
] satisfies MessageId[];

const plain = (name: unknown): string => String(name).trim().toLowerCase();
const knownKey = (name: unknown): string =>
  `category.${plain(name)
    .replace(/^core$/, 'common')
    .replaceAll('_', '-')}`;
const customKey = (name: unknown): string => `custom.${plain(name)}`;

/** A plugin without a category that we know stands under `COMMON`. */
function categoriesOf({ categories, customCategories }: CatalogAssistant): Category[] {
  const known = categories.map(knownKey).filter((key): key is MessageId => Object.hasOwn(en, key));
  const custom = customCategories.filter(plain).map((name) => ({ key: customKey(name), name }));
  const all = [...known.map((key) => ({ key })), ...custom];
  return all.length > 0 ? all : [{ key: 'category.common' }];
}

/** Those of an assistant's categories that the organisation has not disabled. Without any, it is not offered. */
export function enabledCategories(assistant: CatalogAssistant, settings: Settings): Category[] {
  const listed = (setting: string): unknown[] => (assistant.deployed ? [] : [settings[setting] ?? []].flat());
  const disabled = new Set([
    ...listed('DataApp.DisabledAssistantCategories').map(knownKey),
    ...listed('DataApp.DisabledCustomAssistantCategories').map(customKey),
  ]);
  return categoriesOf(assistant).filter(
    ({ key, name }) => !disabled.has(key) && !(name && disabled.has(knownKey('CUSTOM'))),
  );
}

export function sortByTitle<Assistant extends CatalogAssistant>(
  assistants: readonly Assistant[],
  language: string,
): Assistant[] {
  const { compare } = new Intl.Collator(language, { numeric: true });
  const titled = assistants.map((assistant) => ({ assistant, title: textIn(assistant, assistant.title, language) }));
  return titled.sort((a, b) => compare(a.title, b.title)).map(({ assistant }) => assistant);
}

/** Four categories come first, then the other known ones by name, then the custom ones. Each keeps the given order. */
export function groupByCategory<Assistant extends CatalogAssistant>(
  assistants: readonly Assistant[],
  settings: Settings,
  language: string,
  localize: (id: MessageId) => string,
): CategoryGroup<Assistant>[] {
  const groups = new Map<string, { key: string; name: string; rank: number; assistants: Assistant[] }>();
  for (const assistant of assistants) {
    for (const category of enabledCategories(assistant, settings)) {
      const { key } = category;
      if (!groups.has(key)) {
        const name = category.name === undefined ? localize(category.key) : textIn(assistant, category.name, language);
        const rank = FIRST.includes(key) ? FIRST.indexOf(key) : FIRST.length + (category.name ? 1 : 0);
        groups.set(key, { key, name: name.trim(), rank, assistants: [] });
      }
      const members = groups.get(key)!.assistants;
      if (members.at(-1) !== assistant) members.push(assistant);
    }
  }
  return [...groups.values()].sort((a, b) => a.rank - b.rank || a.name.localeCompare(b.name, language));
}
