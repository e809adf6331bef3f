import { DiagnosticError, type Place, type Report } from '../common/diagnostic.js';
import { describeValue, isFunction, isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { Manifest } from './manifest.js';
import { suggestion } from './nearest-name.js';
import { METADATA_GLOBALS, readPluginInfo } from './plugin-info.js';
import { flag, text } from './prop-kinds.js';
import { placeOf, readComponents } from './read-components.js';
import { SizeBudget } from './size-budget.js';

/** The globals that `readManifest` reads. */
export const MANIFEST_GLOBALS = ['ASSISTANT', ...METADATA_GLOBALS];

const REQUIRED = {
  Title: text(),
  Description: text(),
  SystemPrompt: text({ unseen: true }),
  SubmitText: text(),
  AllowProfiles: flag(),
};
const FUNCTIONS = ['BuildPrompt', 'BuildSystemPrompt', 'Validate'];
const KEYS = [...Object.keys(REQUIRED), ...FUNCTIONS, 'UI', 'LaunchBehavior', 'WorkspaceName'];

/** Throws a `DiagnosticError` if the plugin cannot be shown, and reports lesser faults. */
export function readManifest(globals: ReadonlyMap<string, LuaValue>, report: Report): Manifest {
  const type = globals.get('TYPE');
  if (type !== undefined && (typeof type !== 'string' || type.trim().toUpperCase() !== 'ASSISTANT')) {
    throw new DiagnosticError('wrong-plugin-type', `The plugin's TYPE is ${describeValue(type)}, not "ASSISTANT".`);
  }
  const assistant = globals.get('ASSISTANT');
  if (!isTable(assistant)) {
    const found = assistant === undefined ? '' : ` It is ${describeValue(assistant)}.`;
    throw new DiagnosticError('invalid-manifest', `The plugin defines no global ASSISTANT table.${found}`);
  }
  const place = placeOf(assistant, undefined);
  const budget = new SizeBudget();
  for (const name of METADATA_GLOBALS) {
    budget.count(globals.get(name), { exposure: name === 'DEPRECATION_MESSAGE' ? 'shown' : 'never' });
  }
  const required = readRequired(assistant, budget, place);
  const warn = (code: string, message: string): void => report({ level: 'warning', code, message, ...place });

  const [buildPrompt, buildSystemPrompt, validate] = FUNCTIONS.map((key) => {
    const given = assistant.fields.get(key);
    if (given === undefined || isFunction(given)) return given;
    return void warn('invalid-value', `${key} must be a function, not ${describeValue(given)}. It was ignored.`);
  });
  // A plugin may keep data of its own in the table, so only a near miss is worth a warning.
  for (const key of [...assistant.fields.keys()].slice(0, 100)) {
    const near = KEYS.filter((known) => !assistant.fields.has(known) && Math.abs(known.length - key.length) < 2);
    const hint = KEYS.includes(key) ? '' : suggestion(key, near);
    if (hint) warn('unknown-prop', `ASSISTANT: the key ${describeValue(key)} was ignored.${hint}`);
  }

  return {
    plugin: readPluginInfo(globals, assistant.fields),
    description: required.Description as string,
    systemPrompt: (required.SystemPrompt as string).trim(),
    submitText: required.SubmitText as string,
    allowProfiles: required.AllowProfiles as boolean,
    buildPrompt,
    buildSystemPrompt,
    validate,
    root: readComponents(assistant.fields.get('UI') as LuaTable, report),
  };
}

/** One error names all that is missing or of the wrong type. */
function readRequired(assistant: LuaTable, budget: SizeBudget, place: Place): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  const missing = [...Object.keys(REQUIRED), 'UI'].filter((key) => assistant.fields.get(key) === undefined);
  const faults = missing.length > 0 ? [`ASSISTANT lacks ${missing.join(', ')}.`] : [];
  const check = (key: string, expected: string, fits: boolean): void => {
    if (fits || missing.includes(key)) return;
    faults.push(`ASSISTANT.${key} must be ${expected}, not ${describeValue(assistant.fields.get(key))}.`);
  };
  for (const [key, prop] of Object.entries(REQUIRED)) {
    budget.count(assistant.fields.get(key), prop, place);
    values[key] = prop.read(assistant.fields.get(key));
    check(key, prop.expected, values[key] !== undefined);
  }
  check('UI', 'a table', isTable(assistant.fields.get('UI')));
  if (faults.length > 0) throw new DiagnosticError('invalid-manifest', faults.join(' '), place);
  return values;
}
