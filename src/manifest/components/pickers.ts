import { normalizeColor } from '../../formats/color-value.js';
import { isDateFormat } from '../../formats/date-format.js';
import { normalizeDate, normalizeDateRange, normalizeTime, usableTimeFormat } from '../../formats/picker-values.js';
import { PICKER_VARIANTS } from '../../common/vocabulary.js';
import { defineField, requiredLabel } from '../define-component.js';
import type { FieldDefinition } from '../definition.js';
import { choice, color, flag, integer, text, textLike } from '../prop-kinds.js';

const SHARED = {
  Label: requiredLabel,
  Color: color('Primary'),
  Elevation: integer(6, 0, 25),
  PickerVariant: choice(PICKER_VARIANTS, 'Dialog'),
};
const DATE_AND_TIME = { ...SHARED, Value: text(), HelperText: text() };
const dateFormat = textLike('a .NET date format such as dd.MM.yyyy', isDateFormat, 'yyyy-MM-dd');

function formatted<P extends { Value: string }>(
  normalize: typeof normalizeDate,
  formatOf: (props: P) => string,
): FieldDefinition<P> {
  return {
    initial: (props) => props.Value,
    normalize: (value, props, earlier) => normalize(value, formatOf(props), earlier && formatOf(earlier)),
  };
}

export const DATE_PICKER = defineField(
  'DATE_PICKER',
  { ...DATE_AND_TIME, Placeholder: text(), DateFormat: dateFormat },
  formatted(normalizeDate, (props) => props.DateFormat),
);

export const DATE_RANGE_PICKER = defineField(
  'DATE_RANGE_PICKER',
  { ...DATE_AND_TIME, PlaceholderStart: text(), PlaceholderEnd: text(), DateFormat: dateFormat },
  formatted(normalizeDateRange, (props) => props.DateFormat),
);

export const TIME_PICKER = defineField(
  'TIME_PICKER',
  {
    ...DATE_AND_TIME,
    Placeholder: text(),
    TimeFormat: textLike('a .NET time format such as HH:mm', isDateFormat),
    AmPm: flag(),
  },
  formatted(normalizeTime, (props) => usableTimeFormat(props.TimeFormat, props.AmPm)),
);

export const COLOR_PICKER = defineField(
  'COLOR_PICKER',
  {
    ...SHARED,
    PickerVariant: choice(PICKER_VARIANTS, 'Static'),
    Placeholder: text(),
    ShowAlpha: flag(true),
    ShowToolbar: flag(true),
    ShowModeSwitch: flag(true),
  },
  { initial: (props) => normalizeColor(props.Placeholder) ?? '', normalize: normalizeColor },
);
