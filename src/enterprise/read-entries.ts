import { isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { Profile } from '../common/choices.js';
import type { ConfiguredProvider, ProviderAccess } from './configuration.js';
import { httpUrl, normalizeGuid } from './slots.js';

/** Why an entry is skipped. It names fields and never their values, since any of them could be a misplaced key. */
export class MalformedEntry extends Error {}

const FIXED_PARAMETERS = ['model', 'messages', 'stream'];

export function asTable(value: LuaValue, name: string): LuaTable {
  if (!isTable(value)) throw new MalformedEntry(`${name} is not a table`);
  return value;
}

function optionalText(table: LuaTable, field: string, name = field): string | undefined {
  const value = table.fields.get(field);
  if (value !== undefined && typeof value !== 'string') throw new MalformedEntry(`${name} is not a string`);
  return value;
}

export function requiredText(table: LuaTable, field: string): string {
  const text = optionalText(table, field)?.trim();
  if (!text) throw new MalformedEntry(`it has no ${field}`);
  return text;
}

export function readId(table: LuaTable): string {
  const id = normalizeGuid(requiredText(table, 'Id'));
  if (!id) throw new MalformedEntry('Id is not a GUID');
  return id;
}

export function readProfile(table: LuaTable): Profile {
  return {
    id: readId(table),
    name: requiredText(table, 'Name'),
    needToKnow: optionalText(table, 'NeedToKnow') ?? '',
    actions: optionalText(table, 'Actions') ?? '',
  };
}

export function readProvider(table: LuaTable, nameField: string): ConfiguredProvider {
  const id = readId(table);
  const name = requiredText(table, nameField);
  const service = requiredText(table, 'UsedLLMProvider').toUpperCase();
  const models = asTable(table.fields.get('Model'), 'Model');
  // A llama.cpp server has only the model that it was started with, so the ID may be empty.
  const model = optionalText(models, 'Id', 'Model.Id')?.trim();
  if (model === undefined) throw new MalformedEntry('it has no Model.Id');
  const modelName = optionalText(models, 'DisplayName', 'Model.DisplayName')?.trim() || model;
  const hasOwnServer = service === 'SELF_HOSTED' || service === 'LITE_LLM';
  return { id, name, model, modelName, service, ...(hasOwnServer && { hostname: readHostname(table) }) };
}

function readHostname(table: LuaTable): string {
  const url = httpUrl(requiredText(table, 'Hostname'));
  if (!url) throw new MalformedEntry('Hostname is not an http or https URL');
  if (url.username || url.password || url.search) throw new MalformedEntry('Hostname holds a password or a query');
  return url.origin + url.pathname.replace(/\/+$/, '');
}

export function readAccess(table: LuaTable, warn: (problem: string) => void): ProviderAccess {
  const usersBringKeys = table.fields.get('AllowUserProvidedAPIKey') === true;
  const apiKey = optionalText(table, 'APIKey')?.trim() || undefined;
  if (apiKey && usersBringKeys) warn('APIKey is ignored, because AllowUserProvidedAPIKey is set');
  return {
    apiKey: usersBringKeys ? undefined : apiKey,
    usersBringKeys,
    inferenceProvider: optionalText(table, 'HFInferenceProvider')?.toUpperCase(),
    parameters: readParameters(optionalText(table, 'AdditionalJsonApiParameters') ?? '', warn),
  };
}

function readParameters(inside: string, warn: (problem: string) => void): Record<string, unknown> {
  let entries: [string, unknown][];
  try {
    entries = Object.entries(JSON.parse(`{${inside}}`));
  } catch {
    warn('AdditionalJsonApiParameters is ignored: it must be the inside of a JSON object, such as "temperature": 0.5');
    return {};
  }
  const isFixed = ([key]: [string, unknown]): boolean => FIXED_PARAMETERS.includes(key.toLowerCase());
  for (const [key] of entries.filter(isFixed)) warn(`AdditionalJsonApiParameters cannot set ${key}`);
  return Object.fromEntries(entries.filter((entry) => !isFixed(entry)));
}

/** An approval is a table with a `PluginHash`, or the hash alone. */
export function readApprovedHash(entry: LuaValue): string {
  const hash = typeof entry === 'string' ? entry.trim() : requiredText(asTable(entry, 'it'), 'PluginHash');
  if (!/^[\da-f]{64}$/i.test(hash)) throw new MalformedEntry('PluginHash is not 64 hexadecimal digits');
  return hash.toUpperCase();
}
