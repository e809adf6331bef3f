import { componentMeta } from '../kit/component-meta.js';

export default {
  title: 'Pickers/Date range',
  ...componentMeta('DATE_RANGE_PICKER', { Name: 'trip', Label: 'Travel dates' }),
};

/** The two days may be picked in either order. */
export const Dialog = { args: { Value: '2026-06-03 - 2026-06-16', HelperText: 'Include the days of travel.' } };

export const Inline = {
  args: { PickerVariant: 'Inline', PlaceholderStart: 'Departure', PlaceholderEnd: 'Return', DateFormat: 'dd.MM.yyyy' },
};

export const Static = { args: { PickerVariant: 'Static', Value: '2026-06-03 - 2026-06-16', Color: 'Secondary' } };
