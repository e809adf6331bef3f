import * as z from 'zod/mini';
import { isTable, luaRecord, type LuaTable, type LuaValue } from '../common/lua-value.js';
import { iconUrlOf } from './icon-url.js';
import { luaBoolean, luaObject, luaText, preprocess } from './lua-schemas.js';

/** A plugin's title, and whichever metadata it gives. */
export interface PluginInfo {
  readonly title: string;
  readonly id?: string;
  readonly name?: string;
  readonly description?: string;
  readonly version?: string;
  readonly type?: string;
  readonly authors?: readonly string[];
  readonly supportContact?: string;
  readonly sourceUrl?: string;
  readonly categories?: readonly string[];
  /** The names that `CUSTOM` in `categories` stands for. */
  readonly customCategories?: readonly string[];
  readonly targetGroups?: readonly string[];
  readonly isMaintained?: boolean;
  readonly deprecationMessage?: string;
  /** Markup from the plugin. Show it as an image only, or scripts in it run. */
  readonly iconSvg?: string;
  /** The icon as a `data:` URL for an `<img>`. */
  readonly iconUrl?: string;
  readonly deployedUsingConfigServer?: boolean;
  readonly launchBehavior?: string;
  readonly workspaceName?: string;
}

/** Metadata is only shown, so what does not fit is left out. */
const lenient = <T>(schema: z.ZodMiniType<T>): z.ZodMiniType<T | undefined> => z.catch(z.optional(schema), undefined);

const text = lenient(luaText);
const boolean = lenient(luaBoolean);
const texts = z.optional(
  z.pipe(
    preprocess((given) => (isTable(given) ? given.list : [given]), z.array(text)),
    z.transform((entries) => entries.filter((entry) => entry !== undefined)),
  ),
);

const GLOBALS = {
  ID: text,
  NAME: text,
  DESCRIPTION: text,
  VERSION: text,
  TYPE: text,
  AUTHORS: texts,
  SUPPORT_CONTACT: text,
  SOURCE_URL: text,
  CATEGORIES: texts,
  CUSTOM_CATEGORIES: texts,
  TARGET_GROUPS: texts,
  IS_MAINTAINED: boolean,
  DEPRECATION_MESSAGE: text,
  ICON_SVG: text,
  DEPLOYED_USING_CONFIG_SERVER: boolean,
};

export const METADATA_GLOBALS = Object.keys(GLOBALS);

const metadata = luaObject(GLOBALS);
const details = luaObject({ Title: text, LaunchBehavior: text, WorkspaceName: text });

export function readPluginInfo(globals: ReadonlyMap<string, LuaValue>, assistant: LuaTable): PluginInfo {
  const camelCase = (name: string): string =>
    name.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  const { Title, LaunchBehavior, WorkspaceName } = details.parse(assistant);
  const given = metadata.parse(luaRecord(globals));
  const entries = [
    ['iconUrl', iconUrlOf(given.ICON_SVG)],
    ...Object.entries(given).map(([name, value]) => [camelCase(name), value]),
    ...Object.entries({ title: Title, launchBehavior: LaunchBehavior, workspaceName: WorkspaceName }),
  ];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as PluginInfo;
}
