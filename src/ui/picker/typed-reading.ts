import { readTypedDate, readTypedRange } from '../../formats/typed-date.js';
import { readTypedTime } from '../../formats/typed-time.js';
import type { PickerKind } from '../../manifest/picker-rules.js';
import { regionalLocale } from './regional-locale.js';

const READERS = { Date: readTypedDate, Range: readTypedRange, Time: readTypedTime };

/** The picker's value for what a person typed in the form's language, or undefined if it cannot be read. */
export const readInLocale = (kind: PickerKind, text: string, format: string, locale: string): string | undefined =>
  READERS[kind](text, format, regionalLocale(locale));
