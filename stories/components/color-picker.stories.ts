import { componentMeta } from '../kit/component-meta.js';

export default {
  title: 'Pickers/Colour',
  ...componentMeta('COLOR_PICKER', { Name: 'accent', Label: 'Accent colour' }),
};

/** A `Placeholder` that is a colour is the first value. HEX, RGB and HSL decide how the value is written. */
export const Static = { args: { Placeholder: '#2E7DD1' } };

export const Dialog = { args: { PickerVariant: 'Dialog', Placeholder: 'rgba(209, 46, 125, 0.6)' } };

export const Inline = { args: { PickerVariant: 'Inline', Placeholder: 'No colour yet', Color: 'Tertiary' } };

export const SpectrumOnly = {
  args: { Placeholder: '#E09F1F', ShowAlpha: false, ShowToolbar: false, ShowModeSwitch: false, Elevation: 0 },
};
