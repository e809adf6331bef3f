import { requiredProps } from '../../src/check/ai-studio/vocabulary.js';
import { COMPONENT_TYPES } from '../../src/manifest/component-types.js';
import type { ComponentDefinition, PropDefinition } from '../../src/manifest/definition.js';

const PICTURE =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='160' height='90' style='background:silver'/%3E";
const ITEM = '{ Value = "first", Display = "First" }';

/** `Date picker` for `DATE_PICKER`. */
export const titleOf = (type: string): string => type.charAt(0) + type.slice(1).toLowerCase().replaceAll('_', ' ');

/** The lines of a component that works as it is, under a `Name` that `taken` then holds too. */
export function snippetOf(definition: ComponentDefinition, taken: Set<string>, children?: string[]): string[] {
  const { type, props, field } = definition;
  const stem = type.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  let number = 1;
  while (taken.has(stem + number)) number++;
  taken.add(stem + number);

  const needed = requiredProps(definition);
  const entries = Object.entries(props).flatMap(([key, prop]) => {
    if (key === 'Name') return needed.includes(key) ? `Name = "${stem}${number}",` : [];
    if (key === 'UserPrompt' && field) return 'UserPrompt = "What the model should know about this entry.",';
    return prop.required || prop.isLabel || needed.includes(key) ? `${key} = ${sampleOf(prop, titleOf(type))},` : [];
  });
  const child =
    definition.children && COMPONENT_TYPES.get(definition.children === 'any' ? 'TEXT' : definition.children);
  return block('{', [
    `Type = "${type}",`,
    ...block('Props = {', entries),
    ...(child ? block('Children = {', children ?? snippetOf(child, taken)) : []),
  ]);
}

function block(opener: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [`${opener}},`];
  return [opener, ...lines.flatMap((line) => line.split('\n')).map((line) => `  ${line}`), '},'];
}

function sampleOf({ kind, isImage, default: fallback }: PropDefinition, title: string): string {
  switch (kind) {
    case 'text':
      return `"${isImage ? PICTURE : title}"`;
    case 'item':
      return ITEM;
    case 'items':
      return `{\n  ${ITEM},\n  { Value = "second", Display = "Second" },\n}`;
    case 'list-items':
      return '{\n  { Type = "TEXT", Text = "A line" },\n  { Type = "LINK", Text = "A link", Href = "https://example.org" },\n}';
    case 'callback':
      return 'function(input)\n  LogInfo("It was pressed.")\n  return { state = {} }\nend';
    default:
      return JSON.stringify(fallback);
  }
}
