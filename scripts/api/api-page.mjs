// Writes the text of docs/api.md.
import { code, table } from '../build/markdown-table.mjs';

/** The base class of all fields. Its members stand once. */
const FIELD = 'FieldElement';
const FIELD_EVENTS = ['input', 'change'];
const OUTER = ['assistant-form', 'assistant-config', 'assistant-answer'];

/** In JSDoc, a tag outside backticks is text. */
const prose = (text = '') => text.replace(/(`[^`]*`)|</g, (_, quoted) => quoted ?? '\\<');
const optional = (text) => (text ? code(text) : '');
const tableIf = (columns, rows) => (rows.length > 0 ? table(columns, rows) : []);
const isField = ({ members }) => members.some(({ owner }) => owner === FIELD);

function memberTables(members, events) {
  const property = ({ name, isReadonly, attribute, type, initial, description }) => [
    code(name) + (isReadonly ? ' (read-only)' : ''),
    optional(attribute),
    code(type),
    optional(initial),
    prose(description),
  ];
  return [
    tableIf(['Property', 'Attribute', 'Type', 'Default', 'Meaning'], members.filter(({ type }) => type).map(property)),
    tableIf(
      ['Method', 'Meaning'],
      members.filter(({ type }) => !type).map(({ text, description }) => [code(text), prose(description)]),
    ),
    tableIf(
      ['Event', 'Type', 'Meaning'],
      events.map(({ name, type, description }) => [code(name), optional(type?.text), prose(description)]),
    ),
  ];
}

function elementSection(element) {
  const { tagName, description, members, events, slots, cssParts, cssProperties, cssStates } = element;
  const ownEvents = events.filter(({ name }) => !isField(element) || !FIELD_EVENTS.includes(name));
  const named = Object.entries({ Slot: slots, Part: cssParts, 'CSS property': cssProperties, State: cssStates });
  return [
    `### ${code(`<${tagName}>`)}`,
    `${prose(description)}${isField(element) ? ' It is a [field](#every-field).' : ''}`,
    memberTables(
      members.filter(({ owner }) => owner !== FIELD),
      ownEvents,
    ),
    named.map(([title, entries]) =>
      tableIf(
        [title, 'Meaning'],
        entries.map(({ name, description }) => [optional(name) || 'default', prose(description)]),
      ),
    ),
  ];
}

function declarationOf({ kind, name, description, signature, parts, members }) {
  const comment = (text) => (text ? `/** ${text.replace(/\s+/g, ' ')} */\n` : '');
  const body = () => members.map((member) => `${comment(member.description)}${member.text};\n`).join('');
  const rest = signature ? `${signature};` : parts ? ` = ${parts.join(' | ')};` : ` {\n${body()}}`;
  return `${comment(description)}${kind === 'class' ? 'declare ' : ''}${kind} ${name}${rest}`;
}

function entrySection({ specifier, names }, types, shown) {
  const fresh = types.filter(({ name }) => names.includes(name) && !shown.has(name));
  const again = names.filter((name) => shown.has(name));
  for (const { name } of fresh) shown.add(name);
  return [
    `### ${code(specifier)}`,
    again.length > 0 ? `Also ${again.map(code).join(', ')}, as above.` : [],
    codeBlock(fresh),
  ];
}

const codeBlock = (types) => `\`\`\`ts\n${types.map(declarationOf).join('\n\n')}\n\`\`\``;

export function apiPage({ elements, entries, types, wrappers, cssProperties, commands, routes }) {
  const field = elements.find(({ tagName }) => tagName === 'assistant-text-area');
  const shown = new Set();
  const main = entries.filter(({ specifier }) => !/\/(react|elements)/.test(specifier));
  const sections = [
    '# API reference',
    'Look up the properties, events, parts and exports that a page can use. This sets a property and hears an event:',
    `\`\`\`js
const form = document.querySelector('assistant-form');
form.src = 'plugin.lua';
form.addEventListener('prompt-ready', (event) => console.log(event.detail.prompt));
\`\`\``,
    `\`npm run api\` writes this page from the code. [Embedding](embedding.md) shows how to use it, and
[what stays stable](embedding.md#what-stays-stable).`,
    '## The form and what surrounds it',
    OUTER.map((tag) => elementSection(elements.find(({ tagName }) => tagName === tag))),
    '## Components',
    'A form makes these from a plugin. Each also works alone. A boolean attribute is off when it is absent or `"false"`, unless its default is `true`: then only `"false"` turns it off.',
    '### Every field',
    'A field takes part in a native `<form>`.',
    memberTables(
      field.members.filter(({ owner }) => owner === FIELD),
      field.events,
    ),
    elements.filter(({ tagName }) => !OUTER.includes(tagName)).map(elementSection),
    '## Exports',
    "`assistant-form` also exports each element's class, such as `AssistantTextArea`. `assistant-form/elements/text-area.js` exports that one alone.",
    main.map((entry) => entrySection(entry, types, shown)),
    '### `assistant-form/react`',
    "Each element has a wrapper with the name of its class. Its props are the element's properties, and these handlers:",
    table(
      ['Wrapper', 'Handlers'],
      wrappers
        .filter(({ handlers }) => handlers.length > 0)
        .map(({ name, handlers }) => [code(name), handlers.map(code).join(', ')]),
    ),
    '### Types that are named above, and not exported',
    codeBlock(types.filter(({ name }) => !shown.has(name))),
    '## CSS properties',
    '[Theming](theming.md) explains them.',
    cssProperties.map(code).join(', '),
    '## Words',
    '[Languages](languages.md) lists their ids.',
    '## Commands',
    table(
      ['Command', 'Flags', 'Meaning'],
      commands.map(({ name, operands, flags, summary }) => [
        code(`${name} ${operands}`.trim()),
        Object.keys(flags)
          .map((flag) => code(`--${flag}`))
          .join(', '),
        prose(summary),
      ]),
    ),
    "## The gateway's routes",
    `${routes.map(code).join(', ')}. [Deployment](deployment.md#routes) explains them.`,
  ];
  return sections.flat(Infinity).join('\n\n');
}
