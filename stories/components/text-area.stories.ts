import { componentMeta } from '../kit/component-meta.js';

export default { title: 'Fields/Text area', ...componentMeta('TEXT_AREA', { Name: 'notes', Label: 'Meeting notes' }) };

/** It grows from 6 to 12 lines, and then scrolls. */
export const Multiline = { args: { HelperText: 'Paste your notes as they are.' } };

export const SingleLine = { args: { Label: 'Subject', IsSingleLine: true, PrefillText: 'Budget for the new year' } };

export const WithIcon = {
  args: {
    Label: 'Topic',
    IsSingleLine: true,
    AdornmentIcon: 'Icons.Material.Filled.Search',
    AdornmentColor: 'Primary',
  },
};

export const WithUnit = {
  args: { Label: 'Length', IsSingleLine: true, PrefillText: '250', Adornment: 'End', AdornmentText: 'words' },
};

/** `MaxLength` alone also shows the counter. */
export const WithCounter = {
  args: { Label: 'Summary', PrefillText: 'The team agreed on "plan B".', Counter: 200, MaxLength: 200 },
};

export const HelperTextOnFocus = {
  args: { Label: 'Audience', IsSingleLine: true, HelperText: 'Who will read this?', HelperTextOnFocus: true },
};

export const ReadOnly = { args: { Label: 'Preview', ReadOnly: true, PrefillText: 'Agenda\n1. Budget\n2. Hiring' } };

/** A label that does not fit moves onto the outline, and then above it, where it wraps. */
export const LongLabel = {
  args: {
    Label: 'What should the reader know, decide or do after reading this, and by when?',
    IsSingleLine: true,
    Style: 'max-width: 20rem',
  },
};

export const WithPlaceholder = { args: { Placeholder: 'Who said what?', Lines: 2, MaxLines: 6, Required: true } };

/** It is typed and shown in the form's language. */
export const Amount = {
  args: { Label: 'Fare', InputType: 'Number', Min: 0, PrefillText: '12345.50', Adornment: 'End', AdornmentText: '€' },
};

export const Email = { args: { Label: 'Reply to', InputType: 'Email', Placeholder: 'name@example.org' } };

export const Slider = {
  args: { Label: 'Paragraphs', InputType: 'Number', Appearance: 'Slider', Min: 1, Max: 10, PrefillText: '3' },
};
