import type { Violation } from './definition.js';

export const INPUT_TYPES = ['Text', 'Number', 'Email', 'Url', 'Phone'] as const;
export type InputType = (typeof INPUT_TYPES)[number];

export const DEFAULT_MAX_LENGTH = 524_288;

export interface TextRules {
  readonly InputType: string;
  readonly Appearance: string;
  readonly Min: number | undefined;
  readonly Max: number | undefined;
  readonly Step: number | undefined;
  readonly MaxLength: number;
  readonly ReadOnly: boolean;
}

type NumberRules = Pick<TextRules, 'Appearance' | 'Min' | 'Max' | 'Step'>;

/** A number as programs write it: `''` for blank text, and nothing for any other text. */
export function normalizeNumber(text: string): string | undefined {
  const trimmed = text.trim();
  return /^(-?\d+(\.\d+)?)?$/.test(trimmed) && Number.isFinite(Number(trimmed)) ? trimmed : undefined;
}

/** Without an exponent, and without the noise that arithmetic leaves in the last digits of a fraction. */
export function numberAsText(number: number): string {
  const digits = Number.isInteger(number) ? 21 : 15;
  return (number + 0).toLocaleString('en', { useGrouping: false, maximumSignificantDigits: digits });
}

/** The bounds that count. A slider has all three, and a `Min` above `Max` is no bound. */
export function numberBounds({ Appearance, Min, Max, Step }: NumberRules): {
  min?: number;
  max?: number;
  step?: number;
} {
  const [min, max] = Min! > Max! ? [] : [Min, Max];
  const step = Step! > 0 ? Step : undefined;
  if (Appearance !== 'Slider') return { min, max, step };
  const start = min ?? (max! <= 0 ? max! - 100 : 0);
  return { min: start, max: max ?? (start < 100 ? 100 : start + 100), step: step ?? 1 };
}

function checkNumber(text: string, rules: NumberRules): Violation | undefined {
  if (normalizeNumber(text) === undefined) {
    return { flag: 'badInput', message: 'field.invalidNumber', parameters: { example: 1234.5 } };
  }
  const number = Number(text);
  const { min, max, step } = numberBounds(rules);
  if (number < min!) return { flag: 'rangeUnderflow', message: 'field.min', parameters: { min: min! } };
  if (number > max!) return { flag: 'rangeOverflow', message: 'field.max', parameters: { max: max! } };
  if (!step) return undefined;
  const base = min ?? 0;
  const steps = (number - base) / step;
  const noise = 1e-9 + ((Math.abs(number) + Math.abs(base)) / step) * 1e-15;
  if (Math.abs(steps - Math.round(steps)) <= noise) return undefined;
  const lower = base + Math.floor(steps) * step;
  return { flag: 'stepMismatch', message: 'field.step', parameters: { step, example: Number(lower.toPrecision(15)) } };
}

/** Addresses may be in any script, so these ask only for the shape. */
const SHAPES: Readonly<Record<string, (text: string) => boolean>> = {
  Email: (text) => text.length < 255 && /^[^\s@,;:<>]+@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+$/u.test(text),
  Url: (text) => /^https?:\/\/[^\s/]\S*$/i.test(text) && URL.canParse(text),
  Phone: (text) =>
    text.length < 50 &&
    /^\(?\+?[\p{Nd}\p{Pd}\s()./]+((x|ext\.?|#) ?\d+)?$/iu.test(text.replace(/\p{Cf}/gu, '')) &&
    /(\p{Nd}.*){3}/u.test(text),
};

/** Spaces around an address or a phone number are an accident of pasting. */
export const withoutPadding = (text: string, inputType: string): string => (SHAPES[inputType] ? text.trim() : text);

export function checkText(text: string, rules: TextRules, isTyped: boolean): Violation | undefined {
  const { InputType, MaxLength, ReadOnly } = rules;
  // The default limits only a person: a reader or a host may fill in a whole document.
  const max = MaxLength > 0 ? MaxLength : isTyped ? DEFAULT_MAX_LENGTH : Infinity;
  if (text.length > max && !ReadOnly) {
    return { flag: 'tooLong', message: 'field.tooLong', parameters: { count: text.length - max, max } };
  }
  if (InputType === 'Number') return checkNumber(text, rules);
  if (SHAPES[InputType]?.(text.trim()) !== false) return undefined;
  return { flag: 'typeMismatch', message: `field.invalid${InputType as 'Email' | 'Url' | 'Phone'}` };
}
