import { componentMeta } from '../kit/component-meta.js';

export default { title: 'Buttons/Button', ...componentMeta('BUTTON', { Name: 'draft', Text: 'Write a draft' }) };

export const Default = {};

export const Primary = { args: { Color: 'Primary', StartIcon: 'Icons.Material.Filled.AutoFixHigh' } };

export const Outlined = {
  args: { Variant: 'Outlined', Color: 'Primary', EndIcon: 'Icons.Material.Filled.ArrowForward' },
};

export const Text = { args: { Text: 'Clear the notes', Variant: 'Text', Color: 'Error' } };

export const Small = {
  args: { Size: 'Small', StartIcon: 'Icons.Material.Filled.Star', IconSize: 'Small', IconColor: 'Warning' },
};

export const LargeAndFullWidth = { args: { Size: 'Large', Color: 'Primary', IsFullWidth: true } };

/** `Text` is its name and its tooltip. */
export const IconButton = {
  args: {
    Text: 'Refresh the preview',
    IsIconButton: true,
    Variant: 'Outlined',
    StartIcon: 'Icons.Material.Filled.Refresh',
  },
};

/** While its `Action` runs for longer than a moment. */
export const Busy = { args: { Color: 'Primary' }, parameters: { properties: { busy: true } } };

/** Without an `Action`. */
export const Disabled = { parameters: { properties: { disabled: true } } };
