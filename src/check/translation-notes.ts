import type { Place, Report } from '../common/diagnostic.js';
import { describeValue, isTable, type LuaTable } from '../common/lua-value.js';
import type { Component, Manifest } from '../manifest/manifest.js';
import { fallbackTags } from '../manifest/translator.js';
import { fieldOf, type PluginText } from './plugin-text.js';
import type { Token } from './source-outline.js';

const MAX_NOTES = 100;

/** Notes the form's texts that lack a translation, and the translations that nothing uses. */
export function checkTranslations(manifest: Manifest, text: PluginText, report: Report): void {
  const { translations } = manifest;
  if (translations.size === 0) return;
  const shown = shownTexts(manifest, text);
  const note = (code: string, message: string, place: Place): void =>
    report({ level: 'info', code, message, ...place });

  let notes = 0;
  for (const [written, placeOfText] of shown) {
    const lacks = (language: string): boolean =>
      !fallbackTags(language).some((tag) => translations.get(tag)?.get(written));
    const languages = /\p{L}/u.test(written) ? [...translations.keys()].filter(lacks) : [];
    if (languages.length === 0) continue;
    note(
      'missing-translation',
      `${describeValue(written)} has no translation for ${languages.join(', ')}.`,
      placeOfText(),
    );
    if (++notes >= MAX_NOTES) break;
  }

  // What callbacks and `Validate` say is known only from the source.
  const spelled = new Set([...text.sources.keys()].flatMap((file) => stringValues(text.outline(file).tokens)));
  const given = text.globals!.get('TRANSLATIONS');
  for (const language of isTable(given) ? given.fields.keys() : []) {
    const table = fieldOf(given, language) as LuaTable;
    const unused = [...table.fields.keys()].filter((written) => !shown.has(written) && !spelled.has(written));
    for (const written of unused.slice(0, MAX_NOTES)) {
      const place = text.placeOfKey(table, written) ?? text.placeOfGlobal('TRANSLATIONS');
      note(
        'unused-translation',
        `The form has no text ${describeValue(written)}, so its translation for ${language} is unused.`,
        place,
      );
    }
  }
}

/** The texts of the form as it loads, each with a way to find its first line. */
function shownTexts(
  { plugin, description, submitText, root, isLauncher }: Manifest,
  text: PluginText,
): Map<string, () => Place> {
  const texts = new Map<string, () => Place>();
  const add = (written: string, find: () => Place): string => {
    if (!texts.has(written)) texts.set(written, find);
    return written;
  };
  for (const written of [plugin.title, description, submitText, plugin.deprecationMessage ?? '']) {
    add(written, () => text.placeOfName(written));
  }
  const seen = new Set<unknown>();
  const visit = ({ definition, props, given, place, children }: Component): void => {
    for (const [key, value] of Object.entries(props)) {
      if (!given.fields.has(key) || seen.has(value)) continue;
      // Components often share one long list.
      if (typeof value === 'object') seen.add(value);
      const find = (): Place => text.placeOfKey(fieldOf(text.componentAt(place.path!), 'Props'), key) ?? place;
      definition.props[key]!.mapTexts?.(value, (written) => add(written, find));
    }
    children.forEach(visit);
  };
  if (!isLauncher) visit(root);
  return texts;
}

/** The strings that a file spells out, but not as the key of a table. */
function stringValues(tokens: readonly Token[]): string[] {
  return tokens.flatMap(({ kind, text }, at) => {
    if (kind !== '<string>' || (tokens[at + 1]?.kind === ']' && tokens[at + 2]?.kind === '=')) return [];
    // A long string, and one with escapes, still has its delimiters.
    const inner = text.replace(/^\[(=*)\[\n?(.*)\]\1\]$|^(["'])(.*)\3$/s, '$2$4');
    return [text, inner, inner.replace(/\\(.)/gs, (_, letter: string) => (letter === 'n' ? '\n' : letter))];
  });
}
