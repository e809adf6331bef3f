import { ADORNMENTS, PLACEMENTS, VARIANTS } from '../../common/vocabulary.js';
import { defineField, requiredLabel } from '../define-component.js';
import { dropdownItem, dropdownItems } from '../item-props.js';
import { callback, choice, color, flag, icon, integer, text } from '../prop-kinds.js';

export const TEXT_AREA = defineField(
  'TEXT_AREA',
  {
    Label: requiredLabel,
    HelperText: text(),
    HelperTextOnFocus: flag(),
    Adornment: choice(ADORNMENTS, 'Start'),
    AdornmentIcon: icon(),
    AdornmentText: text(),
    AdornmentColor: color('Default'),
    Counter: integer(undefined, 0),
    MaxLength: integer(0, 0),
    IsImmediate: flag(false, { unseen: true }),
    PrefillText: text(),
    IsSingleLine: flag(),
    ReadOnly: flag(),
  },
  { initial: (props) => props.PrefillText, isEditable: (props) => !props.ReadOnly },
);

export const DROPDOWN = defineField(
  'DROPDOWN',
  {
    Label: requiredLabel,
    Default: dropdownItem,
    Items: dropdownItems,
    ValueType: choice(['string', 'int', 'double', 'bool'], 'string', { fixed: true, unseen: true }),
    IsMultiselect: flag(),
    HasSelectAll: flag(),
    SelectAllText: text(),
    HelperText: text(),
    OpenIcon: icon(),
    CloseIcon: icon(),
    IconColor: color('Default'),
    IconPositon: choice(ADORNMENTS, 'End', { alias: 'IconPosition' }),
    Variant: choice(VARIANTS, 'Outlined'),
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
);

export const SWITCH = defineField(
  'SWITCH',
  {
    Label: text(),
    Value: flag(false, { required: true }),
    OnChanged: callback(),
    Disabled: flag(),
    LabelOn: text(),
    LabelOff: text(),
    LabelPlacement: choice(PLACEMENTS, 'End'),
    Icon: icon(),
    IconColor: color('Inherit'),
    CheckedColor: color('Inherit'),
    UncheckedColor: color('Inherit'),
  },
  { initial: (props) => props.Value, isEditable: (props) => !props.Disabled },
  { callback: 'OnChanged' },
);
