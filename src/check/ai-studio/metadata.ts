import type { Report } from '../../common/diagnostic.js';
import { describeValue, isTable, type LuaTable, type LuaValue } from '../../common/lua-value.js';
import { suggestion } from '../../manifest/nearest-name.js';
import { placeOf } from '../../manifest/read-components.js';
import { fieldOf, type PluginText } from '../plugin-text.js';
import { CATEGORIES, LAUNCH_BEHAVIORS, NEWER_CATEGORIES, TARGET_GROUPS } from './vocabulary.js';

type Rule = readonly [expected: string, fits: (value: LuaValue) => boolean];

const CODE = 'ai-studio-refuses';
const REFUSAL = 'AI Studio refuses the plugin:';
const DASHED = '[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}';
const GUID = new RegExp(`^\\s*([\\da-f]{32}|${DASHED}|\\{${DASHED}\\}|\\(${DASHED}\\))\\s*$`, 'i');

const textThat = (expected: string, test: (text: string) => boolean): Rule => [
  expected,
  (value) => typeof value === 'string' && test(value),
];
const TEXT = textThat('text', () => true);
const FILLED = textThat('text that is not blank', (text) => text.trim() !== '');
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const listWith = (expected: string, fits: Rule[1]): Rule => [
  `a list with at least one ${expected}`,
  (value) => isTable(value) && value.list.some(fits),
];
const isOneOf = (names: readonly string[]) => (value: LuaValue) =>
  typeof value === 'string' && names.includes(value.trim());

const GLOBALS: Readonly<Record<string, Rule>> = {
  ID: textThat('a GUID that is not all zeros', (id) => GUID.test(id) && /[1-9a-f]/i.test(id)),
  NAME: FILLED,
  DESCRIPTION: FILLED,
  VERSION: textThat('three numbers such as "1.0.0", not all 0', isVersion),
  TYPE: ['"ASSISTANT"', isOneOf(['ASSISTANT'])],
  AUTHORS: listWith('name', TEXT[1]),
  SUPPORT_CONTACT: FILLED,
  SOURCE_URL: textThat('an http, https or mailto URL', isSourceUrl),
  CATEGORIES: listWith(
    `of ${CATEGORIES.join(', ')} (with names of your own in CUSTOM_CATEGORIES)`,
    isOneOf(CATEGORIES),
  ),
  TARGET_GROUPS: listWith(`of ${TARGET_GROUPS.join(', ')}`, isOneOf(TARGET_GROUPS)),
  IS_MAINTAINED: BOOLEAN,
  DEPRECATION_MESSAGE: textThat('text, or "" for none', () => true),
};

const ASSISTANT_KEYS = { Title: TEXT, Description: TEXT, SystemPrompt: TEXT, SubmitText: TEXT, AllowProfiles: BOOLEAN };

/** Reports the globals, and the keys of `ASSISTANT`, for which AI Studio does not start a plugin. */
export function checkMetadata(text: PluginText, report: Report): void {
  const globals = text.globals!;
  const missing = Object.keys(GLOBALS).filter((name) => globals.get(name) === undefined);
  if (missing.length > 0) {
    const message = `${REFUSAL} it lacks ${missing.join(', ')}.`;
    report({ level: 'error', code: CODE, message, file: text.files.entry, line: 1 });
  }
  for (const [name, rule] of Object.entries(GLOBALS)) {
    const problem = missing.includes(name) ? undefined : problemOf(name, globals.get(name), rule);
    if (problem) report({ level: 'error', code: CODE, message: problem, ...text.placeOfGlobal(name) });
  }
  checkNames('CATEGORIES', CATEGORIES, text, report);
  checkOwnCategories(text, report);
  checkNames('TARGET_GROUPS', TARGET_GROUPS, text, report);
  if (!missing.includes('ID')) checkSpelledOutId(text, report);
  const assistant = globals.get('ASSISTANT');
  if (isTable(assistant)) checkAssistant(assistant, text, report);
}

function problemOf(name: string, value: LuaValue, [expected, fits]: Rule): string | undefined {
  if (fits(value)) return undefined;
  return `${REFUSAL} ${name} must be ${expected}${isTable(value) ? '' : `, not ${describeValue(value)}`}.`;
}

/** One known name is enough for AI Studio, which drops the others. */
function checkNames(global: string, known: readonly string[], text: PluginText, report: Report): void {
  const names = text.globals!.get(global);
  if (!isTable(names) || !names.list.some(isOneOf(known))) return;
  for (const name of names.list.filter((entry) => !isOneOf(known)(entry)).slice(0, 20)) {
    const message = `AI Studio ignores ${describeValue(name)} in ${global}.${suggestion(String(name), known)}`;
    report({ level: 'warning', code: 'ai-studio-ignores', message, ...text.placeOfGlobal(global) });
  }
}

/** `CUSTOM` in `CATEGORIES` stands for the names in `CUSTOM_CATEGORIES`, and neither may come without the other. */
function checkOwnCategories(text: PluginText, report: Report): void {
  const [categories, own] = ['CATEGORIES', 'CUSTOM_CATEGORIES'].map((name) => text.globals!.get(name));
  if (!isTable(categories)) return;
  const refuse = (problem: string): void => {
    const place = text.placeOfGlobal(own === undefined ? 'CATEGORIES' : 'CUSTOM_CATEGORIES');
    report({ level: 'error', code: CODE, message: `${REFUSAL} ${problem}.`, ...place });
  };
  const names = isTable(own) ? own.list : [];
  if (!categories.list.some(isOneOf(['CUSTOM']))) {
    if (names.length > 0) refuse('CUSTOM_CATEGORIES needs "CUSTOM" in CATEGORIES');
  } else if (names.length === 0 || !names.every(FILLED[1])) {
    refuse('with "CUSTOM" in CATEGORIES, CUSTOM_CATEGORIES must be a list of one or more names that are not blank');
  }
  const known = categories.list.filter(isOneOf(CATEGORIES));
  if (known.length === 0 || !known.every(isOneOf(NEWER_CATEGORIES))) return;
  const message =
    'AI Studio knows these CATEGORIES from version 26.11.2. For earlier ones, add another, such as "BUSINESS".';
  report({ level: 'info', code: 'ai-studio-differs', message, ...text.placeOfGlobal('CATEGORIES') });
}

/** Before it runs a plugin, AI Studio searches the text of its main file for the ID. */
function checkSpelledOutId(text: PluginText, report: Report): void {
  const { entry } = text.files;
  const source = text.sources.get(entry) ?? '';
  const found = /ID = "([^"]*)"/.exec(source);
  if (found && (GUID.test(found[1]!) || found[1] === text.globals!.get('ID'))) return;
  const cause = found
    ? 'it takes the first ID = "…" in the file for the ID, even in a comment or a longer name, and this one is no GUID.'
    : `${entry} must spell out ID = "…" exactly so, with one space on each side and double quotes.`;
  const place = found
    ? { file: entry, line: source.slice(0, found.index).split('\n').length }
    : text.placeOfGlobal('ID');
  report({ level: 'error', code: CODE, message: `${REFUSAL} ${cause}`, ...place });
}

function checkAssistant(assistant: LuaTable, text: PluginText, report: Report): void {
  const check = (table: LuaTable, key: string, rule: Rule, name = key): void => {
    const message = problemOf(name, table.fields.get(key), rule);
    const place = message && (text.placeOfKey(table, key) ?? placeOf(table, undefined));
    if (message) report({ level: 'error', code: CODE, message, ...place });
  };
  // A missing key is an error for the page too, and has been reported.
  for (const [key, rule] of Object.entries(ASSISTANT_KEYS)) if (assistant.fields.has(key)) check(assistant, key, rule);

  const launch = fieldOf(assistant, 'LaunchBehavior');
  const behavior = String(launch).trim().toUpperCase();
  const isKnown = textThat(`one of ${LAUNCH_BEHAVIORS.join(', ')}`, () => LAUNCH_BEHAVIORS.includes(behavior));
  if (launch !== undefined) check(assistant, 'LaunchBehavior', isKnown);
  if (behavior === LAUNCH_BEHAVIORS[1]) check(assistant, 'WorkspaceName', FILLED);

  const ui = fieldOf(assistant, 'UI');
  if (!isTable(ui)) return;
  check(
    ui,
    'Type',
    textThat('"FORM"', (type) => type.trim().toUpperCase() === 'FORM'),
    'UI.Type',
  );
  check(ui, 'Children', ['a list', isTable], 'UI.Children');
}

function isVersion(text: string): boolean {
  const parts = text.split('.');
  const fits = (part: string): boolean => /^\s*\+?\d+\s*$/.test(part) && Number(part) < 2 ** 31;
  return parts.length === 3 && parts.every(fits) && parts.some((part) => Number(part) > 0);
}

function isSourceUrl(text: string): boolean {
  return /^\s*(https?:\/\/|mailto:\s*[^\s?])/i.test(text) && URL.canParse(text);
}
