import { isTable, type LuaValue } from '../common/lua-value.js';
import { readFlag as boolean, readText as text } from './prop-kinds.js';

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
  readonly deployedUsingConfigServer?: boolean;
  readonly launchBehavior?: string;
  readonly workspaceName?: string;
}

type Reader = (value: LuaValue) => unknown;

const texts: Reader = (value) => (isTable(value) ? value.list : [value]).flatMap((entry) => text(entry) ?? []);

const GLOBALS: Readonly<Record<string, Reader>> = {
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

export function readPluginInfo(
  globals: ReadonlyMap<string, LuaValue>,
  assistant: ReadonlyMap<string, LuaValue>,
): PluginInfo {
  const entries = Object.entries(GLOBALS).map(([global, read]) => {
    const key = global.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    return [key, globals.get(global) === undefined ? undefined : read(globals.get(global))];
  });
  entries.push(
    ['title', text(assistant.get('Title'))],
    ['launchBehavior', text(assistant.get('LaunchBehavior'))],
    ['workspaceName', text(assistant.get('WorkspaceName'))],
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as PluginInfo;
}
