// The globals of a plugin. Components and their props are described in their definitions.

/** Name, type in the annotations, meaning. */
export const METADATA = [
  ['ID', 'string', 'A GUID that tells the plugin from all others. Keep it across versions.'],
  ['NAME', 'string', 'The name in lists of plugins.'],
  ['DESCRIPTION', 'string', 'What the plugin does, for lists of plugins.'],
  ['VERSION', 'string', 'Three numbers, such as `1.0.0`.'],
  ['TYPE', '"ASSISTANT"', 'Always `ASSISTANT`.'],
  ['AUTHORS', 'string[]', 'Who wrote it; at least one.'],
  ['SUPPORT_CONTACT', 'string', 'Whom users can ask for help.'],
  ['SOURCE_URL', 'string', 'An `http`, `https` or `mailto` URL.'],
  ['CATEGORIES', 'Assistant.Category[]', 'What it is about; at least one.'],
  [
    'CUSTOM_CATEGORIES',
    'string[]?',
    'Categories of its own. It needs `CUSTOM` in `CATEGORIES`, and `CUSTOM` needs it. AI Studio knows both from version 26.11.2.',
  ],
  ['TARGET_GROUPS', 'Assistant.TargetGroup[]', 'Whom it is for; at least one.'],
  ['IS_MAINTAINED', 'boolean', 'Whether someone still looks after it.'],
  ['DEPRECATION_MESSAGE', 'string', 'Shown above the form unless it is empty.'],
  ['ICON_SVG', 'string?', 'The markup of an SVG icon.'],
  [
    'TRANSLATIONS',
    'table<string, table<string, string>>?',
    'The form\'s texts in other languages: `{ de = { Yes = "Ja" } }`. AI Studio ignores it.',
  ],
  ['DEPLOYED_USING_CONFIG_SERVER', 'boolean?', "Whether an organization's configuration server deploys it."],
];

/** A name that ends in `?` is optional. */
export const ASSISTANT_KEYS = [
  ['Title', 'string', 'The heading of the form.'],
  ['Description', 'string', 'The text below the heading.'],
  ['SystemPrompt', 'string', "The model's standing instructions. The user does not see them."],
  ['SubmitText', 'string', 'The label of the submit button.'],
  ['AllowProfiles', 'boolean', 'Whether the user may choose a profile.'],
  ['UI', 'Assistant.Form', 'The components: a table with the `Type` `FORM` and `Children`.'],
  [
    'BuildPrompt?',
    'fun(input: Assistant.Input): string?',
    'Returns the prompt. Without it, the default prompt is sent.',
  ],
  [
    'BuildSystemPrompt?',
    'fun(input: Assistant.Input): string?',
    'Returns the system prompt, in place of `SystemPrompt`. AI Studio ignores it.',
  ],
  [
    'Validate?',
    'fun(input: Assistant.Input): (table<string, string|false|table>|string)?',
    'Blocks a submit by returning `{ <Name> = "message" }`, or a text for the whole form. AI Studio ignores it.',
  ],
  [
    'Result?',
    '{ Format?: "Markdown"|"Text"|"Json", CompareWith?: string, Schema?: table }',
    'What the answer is: Markdown, exact text, or JSON by a schema. AI Studio ignores it.',
  ],
  ['Input?', 'string', 'The `Name` of the field that a portal\'s "Send to" fills. AI Studio ignores it.'],
  [
    'LaunchBehavior?',
    'Assistant.LaunchBehavior',
    'Any but `NONE` makes it a launcher, which opens a chat in AI Studio and needs only `Title` and `Description`. Here, one without components is a form with one text, which is the prompt.',
  ],
  ['ProviderId?', 'string', 'The provider that is chosen at first, if it is on offer and the page has chosen none.'],
  ['ProfileId?', 'string', 'The same for the profile.'],
  ['WorkspaceName?', 'string', 'The workspace for `OPEN_WORKSPACE_CHAT_BY_NAME`.'],
];

export const HOST = [
  'HOST',
  'any',
  'The JSON data that the page has set as `hostData`. It is `nil` without any, and in AI Studio.',
];

/** Name, parameter and its type, result type, meaning. */
export const FUNCTIONS = [
  ['LogDebug', 'message string', '', 'Logs a detail.'],
  ['LogInfo', 'message string', '', 'Logs a note.'],
  ['LogWarning', 'message string', '', 'Logs a warning.'],
  ['LogError', 'message string', '', 'Logs an error. The script goes on.'],
  [
    'DateTime',
    'format? string',
    'Assistant.DateTime',
    'The local time: `year`, `month`, `day`, `hour`, `minute`, `second`, `millisecond`, and `formatted` in a .NET format.',
  ],
  [
    'FormLanguage',
    '',
    'string?',
    "The form's language tag, such as `de-CH`, and `nil` while the plugin loads. AI Studio lacks it.",
  ],
  ['Timestamp', '', 'string', 'The time in UTC, such as `2026-03-01T09:30:00.1230000Z`.'],
  ['InspectTable', 'value table', 'string', 'A table as readable text, for the log.'],
];
