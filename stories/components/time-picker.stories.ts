import { componentMeta } from '../kit/component-meta.js';

export default { title: 'Pickers/Time', ...componentMeta('TIME_PICKER', { Name: 'start', Label: 'Start' }) };

/** A tap on the dial picks minutes in fives, and a drag single ones. The numbers also take digits and arrow keys. */
export const Dialog = { args: { Value: '14:30', HelperText: 'In your local time.' } };

export const Inline = { args: { PickerVariant: 'Inline', Placeholder: 'Any time', Color: 'Tertiary' } };

export const Static = { args: { PickerVariant: 'Static', Value: '14:30' } };

export const TwelveHours = { args: { PickerVariant: 'Static', AmPm: true, Value: '21:05', Color: 'Secondary' } };

/** The clock has seconds when the format has. */
export const WithSeconds = { args: { PickerVariant: 'Static', TimeFormat: 'HH:mm:ss', Value: '08:15:30' } };
