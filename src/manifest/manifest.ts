import type { Place } from '../common/diagnostic.js';
import type { LuaFunction, LuaTable } from '../common/lua-value.js';
import type { ComponentDefinition, Props } from './definition.js';
import type { PluginInfo } from './plugin-info.js';

export interface Component {
  readonly definition: ComponentDefinition;
  readonly props: Props;
  /** The props as the plugin wrote them, without callbacks. Callbacks read these. */
  readonly given: LuaTable;
  readonly children: readonly Component[];
  readonly place: Place;
}

/** By language tag in lower case, and then by the text as the plugin wrote it. */
export type Translations = ReadonlyMap<string, ReadonlyMap<string, string>>;

export interface Manifest {
  readonly plugin: PluginInfo;
  readonly description: string;
  readonly systemPrompt: string;
  readonly submitText: string;
  readonly allowProfiles: boolean;
  readonly buildPrompt: LuaFunction | undefined;
  readonly buildSystemPrompt: LuaFunction | undefined;
  readonly validate: LuaFunction | undefined;
  /** `Result` as the plugin wrote it. `readResult` loads only for a plugin that has one. */
  readonly givenResult: LuaTable | undefined;
  readonly translations: Translations;
  /** It has no `UI` of its own, so its form is one text, which is the prompt. */
  readonly isLauncher: boolean;
  /** What the plugin preselects, or `''`. */
  readonly providerId: string;
  readonly profileId: string;
  /** The `Name` of the field that takes another assistant's answer, or `''`. */
  readonly input: string;
  readonly root: Component;
}

/** How messages name a component: `TEXT_AREA "topic"`. */
export function nameInMessages(type: string, name: string): string {
  return name ? `${type} "${name.slice(0, 100).toWellFormed()}"` : type;
}

export function describeComponent({ definition, props }: Pick<Component, 'definition' | 'props'>): string {
  return nameInMessages(definition.type, props.Name);
}
