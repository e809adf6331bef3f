import { ADORNMENTS, PLACEMENTS, VARIANTS } from '../../common/vocabulary.js';
import { defineField, requiredLabel } from '../define-component.js';
import { described } from '../described.js';
import { dropdownItem, dropdownItems } from '../item-props.js';
import { callback, choice, color, flag, icon, integer, text } from '../prop-kinds.js';

export const TEXT_AREA = described(
  defineField(
    'TEXT_AREA',
    {
      Label: requiredLabel,
      HelperText: described(text(), 'A hint below the field.'),
      HelperTextOnFocus: described(flag(), 'Shows the hint only while the field has the focus.'),
      Adornment: described(choice(ADORNMENTS, 'Start'), 'The side on which the adornment stands.'),
      AdornmentIcon: described(icon(), 'An icon beside the value.'),
      AdornmentText: described(text(), 'A short text beside the value, such as a unit. An icon takes its place.', {
        aiStudio: {
          differs: ({ AdornmentIcon, AdornmentText }) =>
            [AdornmentIcon, AdornmentText].every((given) => String(given).trim()) &&
            'AI Studio allows only one of AdornmentIcon and AdornmentText.',
        },
      }),
      AdornmentColor: described(color('Default'), 'The colour of the adornment.'),
      Counter: described(
        integer(undefined, 0),
        '0 shows the number of characters; more shows it as a share of this number.',
      ),
      MaxLength: described(integer(0, 0), 'The most characters that the user can enter. 0 stands for 524,288.'),
      IsImmediate: described(
        flag(false, { unseen: true }),
        'Makes the form fire `values-change` on each key, not only when the user leaves the field.',
      ),
      PrefillText: described(text({ exposure: 'value' }), 'The text that the field starts with.'),
      IsSingleLine: described(flag(), 'Makes it a field of one line.'),
      ReadOnly: described(flag(), 'Lets the user select and copy the text, but not change it.'),
    },
    {
      initial: (props) => props.PrefillText,
      isEditable: (props) => !props.ReadOnly,
      isImmediate: (props) => props.IsImmediate,
      isMultiline: (props) => !props.IsSingleLine,
    },
  ),
  'A text field of one line, or one that grows from 6 to 12 lines.',
);

export const DROPDOWN = described(
  defineField(
    'DROPDOWN',
    {
      Label: requiredLabel,
      Default: described(dropdownItem, 'The item that is chosen at first. It is offered first where `Items` lacks it.'),
      Items: described(dropdownItems, 'The items on offer.'),
      ValueType: described(
        choice(['string', 'int', 'double', 'bool'], 'string', { fixed: true, unseen: true }),
        'Has no effect: values are always text.',
        { formOnly: true, aiStudio: { anyCase: true } },
      ),
      IsMultiselect: described(flag(), 'Lets the user choose several items.'),
      HasSelectAll: described(
        flag(),
        'Gives a multi-select a row that chooses all items, or all that the filter leaves.',
      ),
      SelectAllText: described(text(), 'The text of that row.'),
      HelperText: described(text(), 'A hint below the field.'),
      OpenIcon: described(icon(), 'The icon while the list is closed.'),
      CloseIcon: described(icon(), 'The icon while the list is open.'),
      IconColor: described(color('Default'), 'The colour of the icon.'),
      IconPositon: described(
        choice(ADORNMENTS, 'End', { alias: 'IconPosition' }),
        'The side on which the icon stands. AI Studio spells it so.',
      ),
      Variant: described(choice(VARIANTS, 'Outlined'), 'Outlined, filled, or only underlined.'),
    },
    {
      initial({ Default, IsMultiselect }) {
        const value = Default?.value ?? '';
        if (!IsMultiselect) return value;
        return value.trim() ? [value] : [];
      },
      offeredValues({ Default, Items }) {
        const values = [Default?.value ?? '', ...Items.map(({ value }) => value)];
        return [...new Set(values)].filter((value) => value.trim());
      },
      display(value, { Default, Items }) {
        const isBlank = value.trim() === '';
        const item = isBlank ? Default : Items.find((candidate) => candidate.value === value);
        return (item ?? (Default?.value === value ? Default : undefined))?.display ?? (isBlank ? '' : undefined);
      },
    },
  ),
  'A choice of one or several items from a list. A list of more than 12 items can be filtered by typing.',
  { valueDescription: "the item's `Value`, or a sorted list of them in a multi-select; `Display` holds the labels" },
);

export const SWITCH = described(
  defineField(
    'SWITCH',
    {
      Label: described(text({ isLabel: true }), 'The visible name of the field.'),
      Value: described(flag(false, { required: true, indirect: true }), 'Whether it starts on.'),
      OnChanged: described(callback(), 'Runs after the user has changed it.'),
      Disabled: described(flag(), 'Keeps the user from changing it.'),
      LabelOn: described(text(), 'The text beside it while it is on.'),
      LabelOff: described(text(), 'The text beside it while it is off.'),
      LabelPlacement: described(choice(PLACEMENTS, 'End'), 'The side on which that text stands.'),
      Icon: described(icon(), 'An icon in the thumb.'),
      IconColor: described(color('Inherit'), 'The colour of that icon.'),
      CheckedColor: described(color('Inherit'), 'Its colour while it is on.'),
      UncheckedColor: described(color('Inherit'), 'Its colour while it is off.'),
    },
    { initial: (props) => props.Value, isEditable: (props) => !props.Disabled },
    { callback: 'OnChanged' },
  ),
  'A choice between on and off: in a box when it has a label, else bare.',
  { valueDescription: '`true` or `false`' },
);
