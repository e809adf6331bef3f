import { componentMeta } from '../kit/component-meta.js';

const item = (Display: string) => ({ Value: Display.toLowerCase(), Display });
const TEAMS = ['Accounting', 'Legal', 'Operations', 'People', 'Sales'].map(item);

export default {
  title: 'Fields/Dropdown',
  ...componentMeta('DROPDOWN', { Name: 'team', Label: 'Team', Default: item('Legal'), Items: TEAMS }),
};

export const Outlined = { args: { HelperText: 'Who should get the request?' } };

export const Filled = { args: { Variant: 'Filled' } };

export const Text = { args: { Variant: 'Text' } };

/** A `Default` that `Items` lacks is offered first. */
export const BlankDefault = { args: { Default: { Value: '', Display: 'No team in particular' } } };

/** The value is a list, sorted by code unit. */
export const MultiSelect = {
  args: { Label: 'Teams', IsMultiselect: true, HasSelectAll: true, SelectAllText: 'All teams' },
  parameters: { properties: { value: ['legal', 'sales'] } },
};

export const WithIcons = {
  args: {
    OpenIcon: 'Icons.Material.Filled.Groups',
    CloseIcon: 'Icons.Material.Filled.Close',
    IconColor: 'Primary',
    IconPositon: 'Start',
  },
};

/** From 13 items on, typing filters the list. Of more than 300, only the rows near the visible ones are drawn. */
export const LongList = {
  args: {
    Label: 'Cost centre',
    Default: item('Cost centre 1020'),
    Items: Array.from({ length: 40 }, (_, index) => item(`Cost centre ${1000 + index}`)),
  },
};

/** Labels and values wrap. */
export const LongTexts = {
  args: {
    Label: 'Which team is to answer questions about this request while you are away?',
    Default: item('Legal affairs, data protection and compliance (head office)'),
    Style: 'max-width: 20rem',
  },
};

export const RadioButtons = { args: { Appearance: 'List' } };

export const Checkboxes = { args: { Label: 'Teams', Appearance: 'List', IsMultiselect: true, HasSelectAll: true } };
