import { componentMeta } from '../kit/component-meta.js';

export default {
  title: 'Fields/Switch',
  ...componentMeta('SWITCH', { Name: 'summary', Label: 'Add a summary', Value: true }),
};

/** With a `Label` it stands in a box. Without texts of its own, it says "On" or "Off". */
export const Boxed = {};

export const Bare = { args: { Label: '', LabelOn: 'With a summary', LabelOff: 'Without a summary' } };

export const TextFirst = { args: { LabelOn: 'At the top', LabelOff: 'None', LabelPlacement: 'Start' } };

export const IconAndColors = {
  args: {
    Label: 'Visibility',
    LabelOn: 'Confidential',
    LabelOff: 'Public',
    Icon: 'Icons.Material.Filled.Lock',
    CheckedColor: 'Success',
    UncheckedColor: 'Warning',
  },
};

/** Its value still goes into the prompt. */
export const Disabled = { args: { Disabled: true } };
