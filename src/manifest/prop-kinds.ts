import * as z from 'zod/mini';
import { LIMITS } from '../common/limits.js';
import { isFunction, isTable, type LuaFunction } from '../common/lua-value.js';
import { COLORS, type Color } from '../common/vocabulary.js';
import type { Condition, PropDefinition } from './definition.js';

type Traits = Pick<
  PropDefinition,
  'required' | 'fixed' | 'unseen' | 'alias' | 'isLabel' | 'isImage' | 'indirect' | 'exposure' | 'weight'
>;

/** Accepts what `convert` makes of a value, where that fits `schema`. */
export function lenient<T>(convert: (value: unknown) => unknown, schema: z.ZodMiniType<T>): z.ZodMiniType<T> {
  return z.pipe(z.transform(convert), schema);
}

export const textSchema = lenient((value) => (typeof value === 'number' ? String(value) : value), z.string());

const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
]);
const booleanSchema = lenient(
  (value) => (typeof value === 'string' ? BOOLEANS.get(value.trim().toLowerCase()) : value),
  z.boolean(),
);

export function text(traits?: Traits): PropDefinition<string> {
  return { kind: 'text', schema: textSchema, default: '', expected: 'text', ...traits };
}

/** Text that must pass a test, or be blank for the default. */
export function textLike(expected: string, test: (text: string) => boolean, fallback = ''): PropDefinition<string> {
  const schema = z.pipe(
    textSchema.check(z.refine((value) => value.trim() === '' || test(value))),
    z.transform((value: string) => (value.trim() === '' ? fallback : value)),
  );
  return { kind: 'text', schema, default: fallback, expected };
}

export function icon(): PropDefinition<string> {
  return { ...text(), kind: 'icon' };
}

export function flag(fallback = false, traits?: Traits): PropDefinition<boolean> {
  return { kind: 'boolean', schema: booleanSchema, default: fallback, expected: 'true or false', ...traits };
}

export function integer<Fallback extends number | undefined>(
  fallback: Fallback,
  min: number,
  max?: number,
): PropDefinition<number | Fallback> {
  const schema = lenient(
    (value) => (typeof value === 'string' && value.trim() ? Number(value) : value),
    z.number().check(z.refine((value) => Number.isInteger(value) && value >= min && value <= (max ?? 2 ** 31 - 1))),
  );
  const expected = `a whole number ${max === undefined ? `of at least ${min}` : `from ${min} to ${max}`}`;
  return { kind: 'integer', schema, default: fallback, expected, min, max };
}

/** Any finite number, or none. */
export function number(expected = 'a number', test?: (value: number) => boolean): PropDefinition<number | undefined> {
  const schema = lenient(
    (value) => (typeof value === 'string' && value.trim() ? Number(value) : value),
    z.number().check(z.refine((value) => test?.(value) ?? true)),
  );
  return { kind: 'number', schema, default: undefined, expected };
}

function readCondition(table: unknown): Condition | undefined {
  if (!isTable(table) || table.list.length > 0) return undefined;
  const condition = new Map<string, string[]>();
  let entries = 0;
  for (const [name, given] of table.fields) {
    const values = isTable(given) && given.fields.size === 0 ? given.list : [given];
    entries += values.length || 1;
    if (entries > LIMITS.conditionEntries || values.some((value) => typeof value === 'object')) return undefined;
    condition.set(name, values.map(String));
  }
  return condition;
}

export function condition(traits?: Traits): PropDefinition<Condition | undefined> {
  const schema = lenient(readCondition, z.custom<Condition>(Boolean));
  const expected = `a table such as { kind = "injury" }, with at most ${LIMITS.conditionEntries} values`;
  return { kind: 'condition', schema, default: undefined, expected, ...traits };
}

/** One of `options` in any letter case. Blank text stands for the default. */
export function choice<Option extends string>(
  options: readonly Option[],
  fallback: NoInfer<Option>,
  traits?: Traits,
): PropDefinition<Option> {
  const known = new Map([['', fallback], ...options.map((option) => [option.toLowerCase(), option] as const)]);
  const schema = lenient(
    (value) => typeof value === 'string' && known.get(value.trim().toLowerCase()),
    z.string(),
  ) as z.ZodMiniType<Option>;
  return { kind: 'choice', schema, default: fallback, expected: `one of ${options.join(', ')}`, options, ...traits };
}

export function color(fallback: Color): PropDefinition<Color> {
  return choice(COLORS, fallback);
}

export function callback(traits?: Traits): PropDefinition<LuaFunction | undefined> {
  const schema = z.custom<LuaFunction>(isFunction);
  return {
    kind: 'callback',
    schema,
    default: undefined,
    expected: 'a function',
    fixed: true,
    unseen: true,
    indirect: true,
    ...traits,
  };
}
