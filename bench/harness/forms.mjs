// One form in the language of each library. `edition` is in every label, so that no run can use another's result.
const KINDS = [
  ['line', 'Name of contact'],
  ['area', 'Notes on the visit'],
  ['choice', 'Responsible team'],
  ['switch', 'Needs a follow-up'],
];

function fieldsOf(count, edition) {
  return Array.from({ length: count }, (_, index) => {
    const [kind, words] = KINDS[index % KINDS.length];
    const options = Array.from({ length: 10 }, (_, at) => ({ value: `team${at}`, label: `Team ${index}.${at}` }));
    return { kind, name: `field${index}`, label: `${words} ${edition}.${index}`, options };
  });
}

const luaItem = ({ value, label }) => `{ Value = "${value}", Display = "${label}" }`;
const LUA = {
  line: () => ['TEXT_AREA', 'IsSingleLine = true'],
  area: () => ['TEXT_AREA', 'IsSingleLine = false'],
  choice: ({ options }) => [
    'DROPDOWN',
    `Default = ${luaItem(options[0])}`,
    `Items = {\n${options.map((option) => `            ${luaItem(option)},\n`).join('')}          }`,
  ],
  switch: () => ['SWITCH', 'Value = false'],
};

function luaComponent(field) {
  const [type, ...own] = LUA[field.kind](field);
  const props = [
    `Name = "${field.name}"`,
    `Label = "${field.label}"`,
    `UserPrompt = "Use this: ${field.label}"`,
    ...own,
  ];
  return `      {
        Type = "${type}",
        Props = {
${props.map((prop) => `          ${prop},\n`).join('')}        },
      },\n`;
}

const plugin = (children) => `ID = "5b0f6c53-9c1e-4d57-8a54-0c6a1f7be301"
NAME = "Visit report"
VERSION = "1.0.0"
TYPE = "ASSISTANT"

ASSISTANT = {
  Title = "Visit report",
  Description = "Writes the report of a visit.",
  SystemPrompt = "You write reports.",
  SubmitText = "Send",
  AllowProfiles = false,
  UI = {
    Type = "FORM",
    Children = {
${children}    },
  },
}
`;

/** The plugin with a button on top, which copies the second field into the first and counts its clicks. */
export const buttonPlugin = (count) => `local clicks = 0
${plugin(`      { Type = "BUTTON", Props = { Name = "copy", Text = "Copy", Action = function(input)
        clicks = clicks + 1
        return { state = { field0 = { Value = input.field1.Value .. clicks } } }
      end } },
${fieldsOf(count, 0).map(luaComponent).join('')}`)}`;

/** The plugin with a list whose rows have `count` fields. */
export const rowsPlugin = (count) =>
  plugin(`      { Type = "LAYOUT_STACK", Props = { Name = "visits", Repeat = true, MaxRows = 1000 }, Children = {
${fieldsOf(count, 0).map(luaComponent).join('')}      } },\n`);

const CARD = {
  line: () => ({ type: 'Input.Text' }),
  area: () => ({ type: 'Input.Text', isMultiline: true }),
  choice: ({ options }) => ({
    type: 'Input.ChoiceSet',
    value: options[0].value,
    choices: options.map(({ value, label }) => ({ value, title: label })),
  }),
  switch: () => ({ type: 'Input.Toggle', title: 'Off' }),
};

const FORM_JS = {
  line: () => ({ type: 'textfield' }),
  area: () => ({ type: 'textarea' }),
  choice: ({ options }) => ({ type: 'select', values: options, defaultValue: options[0].value }),
  switch: () => ({ type: 'checkbox' }),
};

const WRITERS = {
  'assistant-form': (fields) => plugin(fields.map(luaComponent).join('')),
  'adaptive-cards': (fields) =>
    JSON.stringify({
      type: 'AdaptiveCard',
      version: '1.5',
      body: fields.map((field) => ({ id: field.name, label: field.label, ...CARD[field.kind](field) })),
      actions: [{ type: 'Action.Submit', title: 'Send' }],
    }),
  'form-js': (fields) =>
    JSON.stringify({
      type: 'default',
      components: [
        ...fields.map((field) => ({ key: field.name, label: field.label, ...FORM_JS[field.kind](field) })),
        { type: 'button', action: 'submit', label: 'Send' },
      ],
    }),
  native: (fields) =>
    JSON.stringify(fields.map(({ options, ...field }) => (field.kind === 'choice' ? { ...field, options } : field))),
};

export const LIBRARIES = Object.keys(WRITERS);

/** The text that describes a form of `count` fields to a library. */
export const formText = (library, count, edition = 0) => WRITERS[library](fieldsOf(count, edition));
