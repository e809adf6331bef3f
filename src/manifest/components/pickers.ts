import { normalizeColor } from '../../formats/color-value.js';
import { isDateFormat } from '../../formats/date-format.js';
import {
  normalizeDate,
  normalizeDateRange,
  normalizeTime,
  usableDateFormat,
  usableTimeFormat,
} from '../../formats/picker-values.js';
import { PICKER_VARIANTS } from '../../common/vocabulary.js';
import { defineField, requiredLabel } from '../define-component.js';
import { described } from '../described.js';
import type { FieldDefinition } from '../definition.js';
import { checkPickerText, pickerBounds, readBound, type PickerKind } from '../picker-rules.js';
import { choice, color, flag, integer, rawText, text, textLike } from '../prop-kinds.js';

/** An open calendar takes as long to draw as this many other components. */
const STATIC_WEIGHT = 100;
const weight = {
  of: (given: unknown) => (typeof given === 'string' && /static/i.test(given) ? STATIC_WEIGHT - 1 : 0),
  note: `a static picker counts as ${STATIC_WEIGHT}`,
};

const SHARED = {
  Label: requiredLabel,
  Color: described(color('Primary'), 'The colour of the icon, the focus and the selection.'),
  Elevation: described(integer(6, 0, 25), "The depth of the panel's shadow, from 0 to 25."),
  PickerVariant: described(
    choice(PICKER_VARIANTS, 'Dialog', { weight }),
    'Where the panel shows: in a modal dialog, in a pop-up at the field, or always, below the field.',
    { aiStudio: { default: 'Static' } },
  ),
};
const value = rawText({ indirect: true });
const helperText = described(text(), 'A hint below the field.');
const dateFormat = textLike('a .NET date format such as dd.MM.yyyy', isDateFormat, 'yyyy-MM-dd');

const dateBound = textLike('a date such as 2026-12-31', (bound) => Boolean(readBound('Date', bound)));
const timeBound = textLike('a time such as 17:30', (bound) => Boolean(readBound('Time', bound)));
const DATE_BOUNDS = {
  Min: described(dateBound, 'The earliest date, as `yyyy-MM-dd`.', { aiStudio: { ignored: true } }),
  Max: described(dateBound, 'The latest date, as `yyyy-MM-dd`.', { aiStudio: { ignored: true } }),
};

function formatted<P extends { Value: string; Min: string; Max: string }>(
  kind: PickerKind,
  normalize: typeof normalizeDate,
  formatOf: (props: P) => string,
): FieldDefinition<P> {
  return {
    initial: (props) => props.Value,
    normalize: (value, props, earlierFormat) => normalize(value, formatOf(props), earlierFormat),
    format: formatOf,
    check: (value, props) => checkPickerText(kind, value as string, formatOf(props), props),
    conflicts: (props) => [
      Boolean(props.Min && props.Max && !pickerBounds(kind, props).min) &&
        `Min (${props.Min}) is after Max (${props.Max}), so both are ignored.`,
    ],
  };
}

export const DATE_PICKER = described(
  defineField(
    'DATE_PICKER',
    {
      ...SHARED,
      Value: described(value, 'The date that it starts with.'),
      HelperText: helperText,
      Placeholder: described(text(), 'A hint inside the empty field.'),
      DateFormat: described(dateFormat, 'The .NET format of the value, in the invariant culture.', {
        isDateFormat: true,
      }),
      ...DATE_BOUNDS,
    },
    formatted('Date', normalizeDate, (props) => usableDateFormat(props.DateFormat)),
  ),
  'A date, typed or picked from a calendar.',
  { valueDescription: 'text in `DateFormat`, or empty' },
);

export const DATE_RANGE_PICKER = described(
  defineField(
    'DATE_RANGE_PICKER',
    {
      ...SHARED,
      Value: described(value, 'The range that it starts with: `<start> - <end>`.'),
      HelperText: helperText,
      PlaceholderStart: described(text(), 'A hint in place of the start date.'),
      PlaceholderEnd: described(text(), 'A hint in place of the end date.'),
      DateFormat: described(dateFormat, 'The .NET format of both dates, in the invariant culture.', {
        isDateFormat: true,
      }),
      ...DATE_BOUNDS,
    },
    formatted('Range', normalizeDateRange, (props) => usableDateFormat(props.DateFormat)),
  ),
  'A start and an end date, typed or picked from a calendar.',
  { valueDescription: '`<start> - <end>` in `DateFormat`, or empty' },
);

export const TIME_PICKER = described(
  defineField(
    'TIME_PICKER',
    {
      ...SHARED,
      Value: described(value, 'The time that it starts with.'),
      HelperText: helperText,
      Placeholder: described(text(), 'A hint inside the empty field.'),
      TimeFormat: described(
        textLike('a .NET time format such as HH:mm', isDateFormat),
        'The .NET format of the value, in the invariant culture. Without it, `HH:mm`, or `hh:mm tt` with `AmPm`.',
        { isDateFormat: true },
      ),
      AmPm: described(flag(), 'Gives the clock 12 hours instead of 24.'),
      Min: described(timeBound, 'The earliest time, as `HH:mm`.', { aiStudio: { ignored: true } }),
      Max: described(timeBound, 'The latest time, as `HH:mm`.', { aiStudio: { ignored: true } }),
    },
    formatted('Time', normalizeTime, (props) => usableTimeFormat(props.TimeFormat, props.AmPm)),
  ),
  'A time of day, typed or picked from a clock.',
  { valueDescription: 'text in `TimeFormat`, or empty' },
);

export const COLOR_PICKER = described(
  defineField(
    'COLOR_PICKER',
    {
      Label: requiredLabel,
      Color: described(SHARED.Color, 'The colour of the icon, the focus and the selection.', {
        aiStudio: { ignored: true },
      }),
      Elevation: described(SHARED.Elevation, "The depth of the panel's shadow, from 0 to 25.", {
        aiStudio: { ignored: true },
      }),
      PickerVariant: described(
        choice(PICKER_VARIANTS, 'Static', { weight }),
        'Where the panel shows: in a modal dialog, in a pop-up at the field, or always, below the field.',
      ),
      Placeholder: described(text(), 'A hint inside the empty field. If it is a colour, the field starts with it.'),
      ShowAlpha: described(flag(true), 'Lets the user pick an opacity.'),
      ShowToolbar: described(flag(true), 'Lets the user switch between spectrum, grid and palette.'),
      ShowModeSwitch: described(flag(true), 'Lets the user switch between HEX, RGB and HSL.'),
    },
    {
      initial: (props) => normalizeColor(props.Placeholder) ?? '',
      normalize: normalizeColor,
      check: (value) =>
        normalizeColor(value as string) === undefined
          ? { flag: 'badInput', message: 'picker.invalidColor' }
          : undefined,
    },
  ),
  'A colour in hex, `rgb()` or `hsl()` notation, typed or picked from a spectrum, a grid or a palette.',
  { valueDescription: 'a hexadecimal colour, or empty' },
);
