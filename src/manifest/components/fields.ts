import { fitsList } from '../../common/items.js';
import { LIMITS } from '../../common/limits.js';
import { ADORNMENTS, PLACEMENTS, VARIANTS } from '../../common/vocabulary.js';
import { defineField, requiredLabel } from '../define-component.js';
import { described } from '../described.js';
import { dropdownAppearance, dropdownItem, dropdownItems } from '../item-props.js';
import { callback, choice, color, flag, icon, integer, number, positiveNumber, rawText, text } from '../prop-kinds.js';
import { checkText, INPUT_TYPES, normalizeNumber, numberAsText, numberBounds, withoutPadding } from '../text-rules.js';

const DEFAULT_MAX_LINES = 12;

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
      PrefillText: described(rawText({ exposure: 'value' }), 'The text that the field starts with.'),
      IsSingleLine: described(flag(), 'Makes it a field of one line.'),
      ReadOnly: described(flag(), 'Lets the user select and copy the text, but not change it.'),
      Placeholder: described(text(), 'A hint inside the empty field.', { aiStudio: { ignored: true } }),
      Lines: described(integer(6, 1, 100), 'The height that it starts with, in lines.', {
        aiStudio: { ignored: true },
      }),
      MaxLines: described(
        integer(DEFAULT_MAX_LINES, 1, 1000),
        'The height that it grows to, in lines. It is never less than `Lines`.',
        { aiStudio: { ignored: true } },
      ),
      InputType: described(
        choice(INPUT_TYPES, 'Text', { fixed: true }),
        "Any but `Text` gives one line, the fitting keyboard and a check. A number is typed in the form's language, and its value is text such as `1234.5`.",
        { aiStudio: { ignored: true } },
      ),
      Min: described(number(), 'The lowest number. A slider without it starts at 0.', { aiStudio: { ignored: true } }),
      Max: described(number(), 'The highest number. A slider without it ends at 100.', { aiStudio: { ignored: true } }),
      Step: described(
        positiveNumber(),
        'The distance between valid numbers, counted from `Min` or 0. A slider without it moves by 1.',
        { aiStudio: { ignored: true } },
      ),
      Appearance: described(
        choice(['Field', 'Slider'], 'Field', { fixed: true }),
        'Shows a number as a field to type in, or as a slider.',
        { aiStudio: { ignored: true } },
      ),
    },
    {
      initial(props) {
        const isSlider = props.InputType === 'Number' && props.Appearance === 'Slider';
        return props.PrefillText || (isSlider ? numberAsText(numberBounds(props).min!) : '');
      },
      normalize: (value, { InputType }) =>
        InputType === 'Number' ? normalizeNumber(value) : withoutPadding(value, InputType),
      check: (value, props, isTyped) => checkText(value as string, props, isTyped),
      conflicts: ({ InputType, Appearance, Min, Max, Step, Lines, MaxLines }) => [
        MaxLines < Lines &&
          MaxLines !== DEFAULT_MAX_LINES &&
          `MaxLines (${MaxLines}) is below Lines (${Lines}), so it is ignored.`,
        Min! > Max! && `Min (${Min}) is above Max (${Max}), so both are ignored.`,
        InputType !== 'Number' &&
          (Appearance === 'Slider' || (Min ?? Max ?? Step) !== undefined) &&
          'Min, Max, Step and Appearance have no effect without InputType = "Number".',
      ],
      isNumeric: (props) => props.InputType === 'Number',
      isEditable: (props) => !props.ReadOnly,
      isImmediate: (props) => props.IsImmediate,
      isMultiline: (props) => !props.IsSingleLine && props.InputType === 'Text',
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
      Appearance: described(
        dropdownAppearance,
        '`List` shows up to 60 items at once: as radio buttons, or as checkboxes in a multi-select.',
        { aiStudio: { ignored: true } },
      ),
    },
    {
      missing: 'field.requiredChoice',
      initial({ Default, IsMultiselect }) {
        const value = Default?.value ?? '';
        if (!IsMultiselect) return value;
        return value.trim() ? [value] : [];
      },
      conflicts: ({ Appearance, Default, Items }) => [
        Appearance === 'List' &&
          !fitsList(Default && !Items.some(({ value }) => value === Default.value) ? [Default, ...Items] : Items) &&
          `a List holds at most ${LIMITS.listedItems} items and ${LIMITS.listedCharacters} characters, so it shows as a menu.`,
      ],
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
    { initial: (props) => props.Value, missing: 'field.requiredSwitch' },
  ),
  'A choice between on and off: in a box when it has a label, else bare.',
  { valueDescription: '`true` or `false`' },
);
