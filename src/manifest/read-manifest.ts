import * as z from 'zod/mini';
import { DiagnosticError, type Place, type Report } from '../common/diagnostic.js';
import { describeValue, isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { PropDefinitions } from './definition.js';
import { lacksComponents, opensChat, withLauncherDefaults } from './launcher.js';
import { luaEnum, luaObject, luaTable } from './lua-schemas.js';
import type { Manifest } from './manifest.js';
import { suggestion } from './nearest-name.js';
import { METADATA_GLOBALS, readPluginInfo } from './plugin-info.js';
import { callback, flag, rawText, text } from './prop-kinds.js';
import { placeOf, readComponents } from './read-components.js';
import { readTranslations } from './read-translations.js';
import { SizeBudget } from './size-budget.js';

/** The globals that `readManifest` reads. */
export const MANIFEST_GLOBALS = ['ASSISTANT', 'TRANSLATIONS', ...METADATA_GLOBALS];

const REQUIRED = {
  Title: text(),
  Description: text(),
  SystemPrompt: rawText({ unseen: true }),
  SubmitText: text(),
  AllowProfiles: flag(),
};
/** One of these that does not fit costs only a warning. */
const OPTIONAL = {
  BuildPrompt: callback(),
  BuildSystemPrompt: callback(),
  Validate: callback(),
  ProviderId: rawText(),
  ProfileId: rawText(),
  Input: rawText(),
  Result: { schema: luaTable, default: undefined as LuaTable | undefined, expected: 'a table' },
};
const ASSISTANT_KEYS = [...Object.keys(REQUIRED), ...Object.keys(OPTIONAL), 'UI', 'LaunchBehavior', 'WorkspaceName'];
const AI_STUDIO_KEYS = ['ToolIds', 'DataSourceIds', 'ChatTemplateId'];

const pluginType = z.optional(luaEnum(['ASSISTANT']));
const requiredSchema = luaObject({
  Title: REQUIRED.Title.schema,
  Description: REQUIRED.Description.schema,
  SystemPrompt: REQUIRED.SystemPrompt.schema,
  SubmitText: REQUIRED.SubmitText.schema,
  AllowProfiles: REQUIRED.AllowProfiles.schema,
  UI: luaTable,
});

/** Throws a `DiagnosticError` if the plugin cannot be shown, and reports lesser faults. */
export function readManifest(globals: ReadonlyMap<string, LuaValue>, report: Report): Manifest {
  const type = globals.get('TYPE');
  if (!pluginType.safeParse(type).success) {
    throw new DiagnosticError('wrong-plugin-type', `The plugin's TYPE is ${describeValue(type)}, not "ASSISTANT".`);
  }
  const written = globals.get('ASSISTANT');
  if (!isTable(written)) {
    const found = written === undefined ? '' : ` It is ${describeValue(written)}.`;
    throw new DiagnosticError('invalid-manifest', `The plugin defines no global ASSISTANT table.${found}`);
  }
  const assistant = opensChat(written) ? withLauncherDefaults(written) : written;
  const place = placeOf(assistant, undefined);
  const budget = new SizeBudget();
  for (const name of METADATA_GLOBALS) {
    budget.count(globals.get(name), { exposure: name === 'DEPRECATION_MESSAGE' ? 'shown' : 'never' });
  }
  for (const [key, prop] of Object.entries(REQUIRED)) budget.count(assistant.fields.get(key), prop, place);
  const required = readRequired(assistant, place);
  const warn = (code: string, message: string): void => report({ level: 'warning', code, message, ...place });
  const optional = readOptional(assistant, warn);

  const unused = ASSISTANT_KEYS.filter((known) => !written.fields.has(known));
  for (const key of [...written.fields.keys()].filter((key) => !ASSISTANT_KEYS.includes(key)).slice(0, 100)) {
    const near = unused.filter((known) => Math.abs(known.length - key.length) < 2);
    const hint = AI_STUDIO_KEYS.includes(key) ? ' Only AI Studio acts on it.' : suggestion(key, near);
    warn('unknown-prop', `ASSISTANT: the key ${describeValue(key)} has no effect here.${hint}`);
  }

  return {
    plugin: readPluginInfo(globals, assistant),
    description: required.Description,
    systemPrompt: required.SystemPrompt.trim(),
    submitText: required.SubmitText,
    allowProfiles: required.AllowProfiles,
    buildPrompt: optional.BuildPrompt,
    buildSystemPrompt: optional.BuildSystemPrompt,
    validate: optional.Validate,
    input: optional.Input,
    givenResult: optional.Result,
    translations: readTranslations(globals.get('TRANSLATIONS'), report),
    isLauncher: opensChat(written) && lacksComponents(written),
    providerId: optional.ProviderId.trim(),
    profileId: optional.ProfileId.trim(),
    root: readComponents(required.UI, report),
  };
}

/** One error names all that is missing or of the wrong type. */
function readRequired(assistant: LuaTable, place: Place): z.output<typeof requiredSchema> {
  const result = requiredSchema.safeParse(assistant);
  if (result.success) return result.data;
  const keys = result.error.issues.map(({ path }) => path[0] as string);
  const missing = keys.filter((key) => assistant.fields.get(key) === undefined);
  const invalid = keys
    .filter((key) => !missing.includes(key))
    .map((key) => {
      const expected = (REQUIRED as PropDefinitions)[key]?.expected ?? 'a table';
      return `ASSISTANT.${key} must be ${expected}, not ${describeValue(assistant.fields.get(key))}.`;
    });
  const lacks = missing.length > 0 ? [`ASSISTANT lacks ${missing.join(', ')}.`] : [];
  throw new DiagnosticError('invalid-manifest', [...lacks, ...invalid].join(' '), place);
}

type Optional = { readonly [Key in keyof typeof OPTIONAL]: (typeof OPTIONAL)[Key]['default'] };

function readOptional(assistant: LuaTable, warn: (code: string, message: string) => void): Optional {
  const entries = Object.entries(OPTIONAL).map(([key, prop]) => {
    const given = assistant.fields.get(key);
    const result = prop.schema.safeParse(given);
    if (!result.success && given !== undefined) {
      warn('invalid-value', `${key} must be ${prop.expected}, not ${describeValue(given)}. It was ignored.`);
    }
    return [key, result.data ?? prop.default];
  });
  return Object.fromEntries(entries) as Optional;
}
