import { componentMeta } from '../kit/component-meta.js';

export default { title: 'Pickers/Date', ...componentMeta('DATE_PICKER', { Name: 'deadline', Label: 'Deadline' }) };

/** Type a date, or open the calendar with the button or with Alt and the down arrow. */
export const Dialog = { args: { Value: '2026-03-31', HelperText: 'When must it be finished?' } };

export const Inline = { args: { PickerVariant: 'Inline', Placeholder: 'No deadline yet', Color: 'Tertiary' } };

export const Static = { args: { PickerVariant: 'Static', Value: '2026-03-31', Color: 'Warning', Elevation: 0 } };

/** Typing `1.2.2028` or `2028-02-01` also works: the value is always written in `DateFormat`. */
export const OwnFormat = { args: { DateFormat: 'dddd, d MMMM yyyy', Value: '2028-02-01' } };
