// What AI Studio 26.8 accepts, where that differs from the component definitions.

export const CATEGORIES = (
  'CORE BUSINESS INDUSTRY UTILITY SOFTWARE_DEVELOPMENT GAMING EDUCATION ENTERTAINMENT SOCIAL SHOPPING TRAVEL HEALTH ' +
  'FITNESS FOOD PARTY SPORTS NEWS WEATHER MUSIC POLITICAL SCIENCE TECHNOLOGY ART FICTION WRITING CONTENT_CREATION'
).split(' ');

export const TARGET_GROUPS = (
  'EVERYONE CHILDREN TEENAGERS STUDENTS ADULTS INDUSTRIAL_WORKERS OFFICE_WORKERS BUSINESS_PROFESSIONALS ' +
  'SOFTWARE_DEVELOPERS SCIENTISTS TEACHERS ARTISTS'
).split(' ');

export const LAUNCH_BEHAVIORS = ['NONE', 'OPEN_WORKSPACE_CHAT_BY_NAME'];

const NAME_AND_LABEL = ['Name', 'Label'];

const REQUIRED: Readonly<Record<string, readonly string[]>> = {
  TEXT_AREA: NAME_AND_LABEL,
  DROPDOWN: [...NAME_AND_LABEL, 'Default', 'Items'],
  SWITCH: ['Name', 'Value'],
  COLOR_PICKER: NAME_AND_LABEL,
  DATE_PICKER: NAME_AND_LABEL,
  DATE_RANGE_PICKER: NAME_AND_LABEL,
  TIME_PICKER: NAME_AND_LABEL,
  PROVIDER_SELECTION: NAME_AND_LABEL,
  PROFILE_SELECTION: [],
  BUTTON: ['Name', 'Action'],
  HEADING: ['Text', 'Level'],
  TEXT: ['Content'],
  LIST: ['Items'],
  IMAGE: ['Src'],
  LAYOUT_ACCORDION_SECTION: ['Name', 'HeaderText'],
};

/** In the order in which AI Studio reads them. It stops at the first that it cannot read, and drops all other props. */
export function requiredProps(type: string): readonly string[] {
  return REQUIRED[type] ?? ['Name'];
}

/** Whether a prop of our definition is one that AI Studio ignores. */
export function isExtension(type: string, prop: string): boolean {
  if (prop === 'Name') return !requiredProps(type).includes(prop);
  return type === 'COLOR_PICKER' && (prop === 'Color' || prop === 'Elevation');
}
