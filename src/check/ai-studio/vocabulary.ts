// What AI Studio 26.8 accepts, and the categories of 26.11.2. What it makes of single types and props stands in their definitions.
import type { ComponentDefinition } from '../../manifest/definition.js';

/** Versions before 26.11.2 do not know them. */
export const NEWER_CATEGORIES = ['COMMON', 'AI_STUDIO_DEVELOPMENT', 'CUSTOM'];

export const CATEGORIES = (
  'CORE BUSINESS INDUSTRY UTILITY SOFTWARE_DEVELOPMENT GAMING EDUCATION ENTERTAINMENT SOCIAL SHOPPING TRAVEL HEALTH ' +
  'FITNESS FOOD PARTY SPORTS NEWS WEATHER MUSIC POLITICAL SCIENCE TECHNOLOGY ART FICTION WRITING CONTENT_CREATION'
)
  .split(' ')
  .concat(NEWER_CATEGORIES);

export const TARGET_GROUPS = (
  'EVERYONE CHILDREN TEENAGERS STUDENTS ADULTS INDUSTRIAL_WORKERS OFFICE_WORKERS BUSINESS_PROFESSIONALS ' +
  'SOFTWARE_DEVELOPERS SCIENTISTS TEACHERS ARTISTS'
).split(' ');

export const LAUNCH_BEHAVIORS = ['NONE', 'OPEN_WORKSPACE_CHAT_BY_NAME', 'OPEN_TEMPORARY_CHAT'];

/** In the order in which AI Studio reads them. It stops at the first that it cannot read, and drops all other props. */
export function requiredProps({ aiStudio, props }: ComponentDefinition): readonly string[] {
  const isRequired = (key: string): boolean =>
    key === 'Name' || (!!props[key]!.required && !props[key]!.aiStudio?.ignored);
  return aiStudio?.requires ?? Object.keys(props).filter(isRequired);
}

const RULES = 'Required Disabled Hidden ShowWhen OnChanged Placeholder Lines MaxLines InputType Min Max Step Appearance'
  .split(' ')
  .concat('Label Repeat MinRows MaxRows RowLabel AddText SearchBy SearchAbove Remember'.split(' '));

/** Whether AI Studio ignores a prop that is meant for pages only, so that to use it is no fault. */
export function isRule(definition: ComponentDefinition, prop: string): boolean {
  return RULES.includes(prop) && isExtension(definition, prop);
}

/** Whether a prop of our definition is one that AI Studio ignores. */
export function isExtension(definition: ComponentDefinition, prop: string): boolean {
  return prop === 'Name' ? !requiredProps(definition).includes(prop) : !!definition.props[prop]?.aiStudio?.ignored;
}
