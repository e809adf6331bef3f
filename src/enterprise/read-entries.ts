import * as z from 'zod/mini';
import type { Profile } from '../common/choices.js';
import { isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { ConfiguredProvider, ProviderAccess } from './configuration.js';
import { httpUrl, normalizeGuid } from './slots.js';

/** Why an entry is skipped. It names fields and never their values, since any of them could be a misplaced key. */
export class MalformedEntry extends Error {}

const FIXED_PARAMETERS = ['model', 'messages', 'stream'];

/** Throws the first issue. */
export function parseEntry<Output>(schema: z.ZodMiniType<Output>, value: LuaValue): Output {
  const result = schema.safeParse(value);
  if (!result.success) throw new MalformedEntry(result.error.issues[0]?.message);
  return result.data;
}

const table = (name: string): z.ZodMiniType<LuaTable> => z.custom<LuaTable>(isTable, `${name} is not a table`);

export const TABLE = table('it');

/** A Lua table with these fields. */
export function tableWith<Shape extends z.core.$ZodShape>(
  shape: Shape,
  name = 'it',
): z.ZodMiniType<z.output<z.ZodMiniObject<Shape>>> {
  const fields = z.transform(({ fields }: LuaTable): unknown => Object.fromEntries(fields));
  return z.pipe(z.pipe(table(name), fields), z.object(shape));
}

const text = (name: string): z.ZodMiniString =>
  z.string({ error: ({ input }) => (input === undefined ? `it has no ${name}` : `${name} is not a string`) });

export const untrimmedText = (name: string): z.ZodMiniString => text(name).check(z.regex(/\S/, `it has no ${name}`));

export const requiredText = (name: string): z.ZodMiniString => untrimmedText(name).check(z.trim());

export const ID = requiredText('Id').check(
  z.refine(normalizeGuid, 'Id is not a GUID'),
  z.overwrite((id) => normalizeGuid(id) ?? id),
);

const PROFILE = tableWith({
  Id: ID,
  Name: requiredText('Name'),
  NeedToKnow: z.optional(text('NeedToKnow')),
  Actions: z.optional(text('Actions')),
});

const IDENTIFIED = tableWith({ Id: ID });

const SERVICE = tableWith({
  UsedLLMProvider: requiredText('UsedLLMProvider').check(z.toUpperCase()),
  Model: tableWith(
    {
      // A llama.cpp server has only the model that it was started with, so the ID may be empty.
      Id: text('Model.Id').check(z.trim()),
      DisplayName: z.optional(text('Model.DisplayName').check(z.trim())),
    },
    'Model',
  ),
});

const SERVER = tableWith({
  Hostname: z.pipe(
    z.pipe(
      requiredText('Hostname'),
      z.transform((hostname) => httpUrl(hostname)),
    ),
    z
      .instanceof(URL, { error: 'Hostname is not an http or https URL' })
      .check(z.refine((url) => !url.username && !url.password && !url.search, 'Hostname holds a password or a query')),
  ),
});

const ACCESS = tableWith({
  AllowUserProvidedAPIKey: z.catch(z.boolean(), false),
  APIKey: z.optional(text('APIKey').check(z.trim())),
  HFInferenceProvider: z.optional(text('HFInferenceProvider').check(z.toUpperCase())),
  AdditionalJsonApiParameters: z.optional(text('AdditionalJsonApiParameters')),
});

const HASH = z
  .string()
  .check(z.trim(), z.regex(/^[\da-f]{64}$/i, 'PluginHash is not 64 hexadecimal digits'), z.toUpperCase());
const APPROVAL = tableWith({ PluginHash: z.pipe(requiredText('PluginHash'), HASH) });

const SERVICE_NAME = text('it').check(z.regex(/^[\w\s.-]*$/, 'it is not the name of one service'));

export function readProfile(entry: LuaValue): Profile {
  const { Id, Name, NeedToKnow = '', Actions = '' } = parseEntry(PROFILE, entry);
  return { id: Id, name: Name, needToKnow: NeedToKnow, actions: Actions };
}

export function readProvider(entry: LuaValue, nameField: string): ConfiguredProvider {
  const { Id: id } = parseEntry(IDENTIFIED, entry);
  const name = parseEntry(requiredText(nameField), parseEntry(TABLE, entry).fields.get(nameField));
  const { UsedLLMProvider: service, Model } = parseEntry(SERVICE, entry);
  const provider = { id, name, model: Model.Id, modelName: Model.DisplayName || Model.Id, service };
  if (service !== 'SELF_HOSTED' && service !== 'LITE_LLM') return provider;
  const { origin, pathname } = parseEntry(SERVER, entry).Hostname;
  return { ...provider, hostname: origin + pathname.replace(/\/+$/, '') };
}

export function readAccess(entry: LuaValue, warn: (problem: string) => void): ProviderAccess {
  const { AllowUserProvidedAPIKey: usersBringKeys, APIKey, ...rest } = parseEntry(ACCESS, entry);
  if (APIKey && usersBringKeys) warn('APIKey is ignored, because AllowUserProvidedAPIKey is set');
  return {
    apiKey: usersBringKeys ? undefined : APIKey || undefined,
    usersBringKeys,
    inferenceProvider: rest.HFInferenceProvider,
    parameters: readParameters(rest.AdditionalJsonApiParameters ?? '', warn),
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

export function readServiceName(entry: LuaValue): string {
  return parseEntry(SERVICE_NAME, entry);
}

/** An approval is a table with a `PluginHash`, or the hash alone. */
export function readApprovedHash(entry: LuaValue): string {
  return typeof entry === 'string' ? parseEntry(HASH, entry) : parseEntry(APPROVAL, entry).PluginHash;
}
