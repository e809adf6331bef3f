// The format is described at https://luals.github.io/wiki/annotations/.
import { aiStudio, COMPONENTS, vocabulary } from './component-facts.mjs';
import { ASSISTANT_KEYS, FUNCTIONS, HOST, METADATA } from './globals.mjs';

const union = (names) => names.map((name) => `"${name}"`).join('|');
const field = (name, type, text) => `---${text}\n---@field ${name} ${type}`;
const shape = (name, fields) => [`---@class Assistant.${name}`, ...fields].join('\n');

const KINDS = {
  text: () => 'string',
  boolean: () => 'boolean',
  integer: () => 'integer',
  number: () => 'number',
  condition: () => 'table<string, string|number|boolean|(string|number|boolean)[]>',
  choice: ({ options }) => (options.join() === vocabulary.COLORS.join() ? 'Assistant.Color' : union(options)),
  icon: () => 'Assistant.Icon',
  callback: () => 'Assistant.Callback',
  item: () => 'Assistant.DropdownItem',
  items: () => 'Assistant.DropdownItem[]',
  'list-items': () => 'Assistant.ListItem[]',
};

function component({ type, description, props, children }) {
  const fields = props.map((prop) => {
    const hasDefault =
      !prop.required && prop.default !== '' && ['string', 'number', 'boolean'].includes(typeof prop.default);
    const text =
      prop.description +
      (hasDefault ? ` Default: \`${prop.default}\`.` : '') +
      (prop.isIgnoredThere ? ' AI Studio ignores it.' : '');
    return field(prop.name + (prop.required ? '' : '?'), KINDS[prop.kind](prop), text);
  });
  const own = [
    `---@field Type "${type}"`,
    `---@field Props${props.some(({ required }) => required) ? '' : '?'} Assistant.${type}.Props`,
    ...(children ? [`---@field Children? Assistant.${children === 'any' ? 'Component' : children}[]`] : []),
  ];
  return [`---${description}\n${shape(type, own)}`, shape(`${type}.Props`, fields)];
}

function globalFunction([name, parameter, result, text]) {
  const lines = [`---${text}`, parameter && `---@param ${parameter}`, result && `---@return ${result}`];
  return [...lines.filter(Boolean), `function ${name}(${parameter.split(/[? ]/)[0]}) end`].join('\n');
}

const DATE_PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'millisecond'];

const SHARED = [
  `---@alias Assistant.Color ${union(vocabulary.COLORS)}`,
  `---An icon, such as \`Icons.Material.Filled.Home\` or \`lucide:house\`.\n---@alias Assistant.Icon string`,
  `---@alias Assistant.Category ${union(aiStudio.CATEGORIES)}`,
  `---@alias Assistant.TargetGroup ${union(aiStudio.TARGET_GROUPS)}`,
  `---@alias Assistant.LaunchBehavior ${union(aiStudio.LAUNCH_BEHAVIORS)}`,
  `---@alias Assistant.Callback fun(input: Assistant.Input, row: Assistant.Row): Assistant.Result?`,
  `---@alias Assistant.Component ${COMPONENTS.map(({ type }) => `Assistant.${type}`).join('|')}`,
  shape('Form', ['---@field Type "FORM"', '---@field Children Assistant.Component[]']),
  shape('DropdownItem', [
    field('Value', 'string', 'What callbacks and the prompt get.'),
    field('Display', 'string', 'What the user sees.'),
  ]),
  shape('ListItem', [
    field('Type', union(['TEXT', 'LINK']), 'Plain text, or a link to `Href`.'),
    field('Text', 'string', 'What the line says.'),
    field('Href?', 'string', 'An `http`, `https` or `mailto` URL.'),
    field('Icon?', 'Assistant.Icon', 'An icon before the text.'),
    field('IconColor?', 'Assistant.Color', 'The colour of that icon.'),
  ]),
  shape('Input', [field('profile', 'Assistant.Profile', 'The chosen profile.'), '---@field [string] Assistant.Entry']),
  `---One row of a layout with \`Repeat\`. A callback gets the row that it stands in.\n${shape('Row', ['---@field [string] Assistant.Entry'])}`,
  shape('Entry', [
    field('Type', 'string', "The component's type."),
    field('Value', 'any', 'Text; a boolean for a switch; a list for a multi-select or attachments.'),
    field('Rows', 'Assistant.Row[]', 'Only for a layout with `Repeat`: its rows.'),
    field('Display', 'any', 'Only for a dropdown: the label, or the list of labels.'),
    field(
      'Props',
      'table<string, any>',
      'The props as given and as updated, without callbacks. `Hidden` is true while it is not shown.',
    ),
  ]),
  shape('Profile', [
    field('Name', 'string', '`Use no profile` if none is chosen.'),
    field('NeedToKnow', 'string', 'What the model should know about the user.'),
    field('Actions', 'string', 'How the user wants the model to act.'),
    field('Num', 'integer', "The profile's number."),
  ]),
  shape('Result', [field('state?', 'table<string, Assistant.Update>', 'The updates, by `Name`.')]),
  shape('Update', [
    field('Value?', 'string|number|boolean|string[]', "The field's new value."),
    field('Props?', 'table<string, any>', 'The props to change.'),
    field('Rows?', 'table<string, any>[]', 'Replaces the rows of a layout with `Repeat`: `{ { amount = "5" } }`.'),
  ]),
  shape('DateTime', [...DATE_PARTS.map((part) => `---@field ${part} integer`), '---@field formatted string']),
  shape(
    'Manifest',
    ASSISTANT_KEYS.map((key) => field(...key)),
  ),
];

export function annotations() {
  const global = (name, type, text) => `---${text}\n---@type ${type}\n${name} = nil`;
  return `${[
    '-- Annotations for the Lua Language Server. `assistant-form init --editor-only` replaces this file.\n---@meta _',
    ...SHARED,
    ...COMPONENTS.flatMap(component),
    global('ASSISTANT', 'Assistant.Manifest', 'The form and its prompt.'),
    ...[...METADATA, HOST].map((entry) => global(...entry)),
    ...FUNCTIONS.map(globalFunction),
    '---Of the older API. AI Studio now has only `LogWarning`.\n---@deprecated\n---@param message string\nfunction LogWarn(message) end',
  ].join('\n\n')}\n`;
}
