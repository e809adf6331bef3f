import * as z from 'zod/mini';
import { LIMITS } from '../common/limits.js';
import { isTable, type LuaFunction, type LuaTable, type LuaValue } from '../common/lua-value.js';
import { COLORS, type Color } from '../common/vocabulary.js';
import type { Condition, PropDefinition } from './definition.js';
import {
  luaBoolean,
  luaEnum,
  luaFunction,
  luaNumber,
  luaScalar,
  luaTable,
  luaText,
  preprocess,
} from './lua-schemas.js';

type Traits = Pick<
  PropDefinition,
  'required' | 'fixed' | 'unseen' | 'alias' | 'isLabel' | 'isImage' | 'indirect' | 'exposure' | 'weight'
>;

/** Text that is never translated: a name, an address, a value or a part of the prompt. */
export function rawText(traits?: Traits): PropDefinition<string> {
  return { kind: 'text', schema: luaText, default: '', expected: 'text', ...traits };
}

/** Text that a user reads. */
export function text(traits?: Traits): PropDefinition<string> {
  return { ...rawText(traits), mapTexts: (value, replace) => replace(value) };
}

/** Text that must pass a test, or be blank for the default. */
export function textLike(expected: string, test: (text: string) => boolean, fallback = ''): PropDefinition<string> {
  const schema = z.pipe(
    luaText.check(z.refine((value) => !value.trim() || test(value))),
    z.transform((value) => (value.trim() ? value : fallback)),
  );
  return { kind: 'text', schema, default: fallback, expected };
}

export function icon(): PropDefinition<string> {
  return { ...rawText(), kind: 'icon' };
}

export function flag(fallback = false, traits?: Traits): PropDefinition<boolean> {
  return { kind: 'boolean', schema: luaBoolean, default: fallback, expected: 'true or false', ...traits };
}

export function integer<Fallback extends number | undefined>(
  fallback: Fallback,
  min: number,
  max?: number,
): PropDefinition<number | Fallback> {
  const schema = luaNumber.check(z.refine(Number.isInteger), z.gte(min), z.lte(max ?? 2 ** 31 - 1));
  const expected = `a whole number ${max === undefined ? `of at least ${min}` : `from ${min} to ${max}`}`;
  return { kind: 'integer', schema, default: fallback, expected, min, max };
}

/** Any finite number, or none. */
export function number(): PropDefinition<number | undefined> {
  return { kind: 'number', schema: luaNumber, default: undefined, expected: 'a number' };
}

export function positiveNumber(): PropDefinition<number | undefined> {
  return { ...number(), schema: luaNumber.check(z.positive()), expected: 'a number above 0' };
}

const alternativesOf = (given: unknown): readonly unknown[] =>
  isTable(given) && given.fields.size === 0 ? given.list : [given];

function isWithinLimit({ fields }: LuaTable): boolean {
  if (fields.size > LIMITS.conditionEntries) return false;
  const count = (sum: number, given: LuaValue): number => sum + (alternativesOf(given).length || 1);
  return [...fields.values()].reduce(count, 0) <= LIMITS.conditionEntries;
}

const conditionSchema = z.pipe(
  luaTable.check(z.refine((table) => table.list.length === 0 && isWithinLimit(table))),
  preprocess((table: LuaTable) => table.fields, z.map(z.string(), preprocess(alternativesOf, z.array(luaScalar)))),
);

export function condition(traits?: Traits): PropDefinition<Condition | undefined> {
  const expected = `a table such as { kind = "injury" }, with at most ${LIMITS.conditionEntries} values`;
  return { kind: 'condition', schema: conditionSchema, default: undefined, expected, ...traits };
}

/** One of `options` in any letter case. Blank text stands for the default. */
export function choice<Option extends string>(
  options: readonly Option[],
  fallback: NoInfer<Option>,
  traits?: Traits,
): PropDefinition<Option> {
  const schema = luaEnum(options, fallback);
  return { kind: 'choice', schema, default: fallback, expected: `one of ${options.join(', ')}`, options, ...traits };
}

export function color(fallback: Color): PropDefinition<Color> {
  return choice(COLORS, fallback);
}

export function callback(traits?: Traits): PropDefinition<LuaFunction | undefined> {
  return {
    kind: 'callback',
    schema: luaFunction,
    default: undefined,
    expected: 'a function',
    fixed: true,
    unseen: true,
    indirect: true,
    ...traits,
  };
}
