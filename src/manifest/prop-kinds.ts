import { LIMITS } from '../common/limits.js';
import { isFunction, isTable, type LuaFunction, type LuaValue } from '../common/lua-value.js';
import { COLORS, type Color } from '../common/vocabulary.js';
import type { Condition, PropDefinition } from './definition.js';

type Traits = Pick<
  PropDefinition,
  'required' | 'fixed' | 'unseen' | 'alias' | 'isLabel' | 'isImage' | 'indirect' | 'exposure' | 'weight'
>;

export const readText = (given: LuaValue): string | undefined =>
  typeof given === 'string' || typeof given === 'number' ? String(given) : undefined;

const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
]);

export function readFlag(given: LuaValue): boolean | undefined {
  if (typeof given === 'string') return BOOLEANS.get(given.trim().toLowerCase());
  return typeof given === 'boolean' ? given : undefined;
}

/** Reads a finite number that passes `test`, also from text. */
const numberReader =
  (test: (value: number) => boolean = () => true) =>
  (given: LuaValue): number | undefined => {
    const value = typeof given === 'string' && given.trim() ? Number(given) : given;
    return typeof value === 'number' && Number.isFinite(value) && test(value) ? value : undefined;
  };

export function text(traits?: Traits): PropDefinition<string> {
  return { kind: 'text', read: readText, default: '', expected: 'text', ...traits };
}

/** Text that must pass a test, or be blank for the default. */
export function textLike(expected: string, test: (text: string) => boolean, fallback = ''): PropDefinition<string> {
  const read = (given: LuaValue): string | undefined => {
    const value = readText(given);
    if (value?.trim() === '') return fallback;
    return value && test(value) ? value : undefined;
  };
  return { kind: 'text', read, default: fallback, expected };
}

export function icon(): PropDefinition<string> {
  return { ...text(), kind: 'icon' };
}

export function flag(fallback = false, traits?: Traits): PropDefinition<boolean> {
  return { kind: 'boolean', read: readFlag, default: fallback, expected: 'true or false', ...traits };
}

export function integer<Fallback extends number | undefined>(
  fallback: Fallback,
  min: number,
  max?: number,
): PropDefinition<number | Fallback> {
  const read = numberReader((value) => Number.isInteger(value) && value >= min && value <= (max ?? 2 ** 31 - 1));
  const expected = `a whole number ${max === undefined ? `of at least ${min}` : `from ${min} to ${max}`}`;
  return { kind: 'integer', read, default: fallback, expected, min, max };
}

/** Any finite number, or none. */
export function number(expected = 'a number', test?: (value: number) => boolean): PropDefinition<number | undefined> {
  const read = numberReader(test);
  return { kind: 'number', read, default: undefined, expected };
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
  const expected = `a table such as { kind = "injury" }, with at most ${LIMITS.conditionEntries} values`;
  return { kind: 'condition', read: readCondition, default: undefined, expected, ...traits };
}

/** One of `options` in any letter case. Blank text stands for the default. */
export function choice<Option extends string>(
  options: readonly Option[],
  fallback: NoInfer<Option>,
  traits?: Traits,
): PropDefinition<Option> {
  const known = new Map([['', fallback], ...options.map((option) => [option.toLowerCase(), option] as const)]);
  const read = (given: LuaValue): Option | undefined =>
    typeof given === 'string' ? known.get(given.trim().toLowerCase()) : undefined;
  return { kind: 'choice', read, default: fallback, expected: `one of ${options.join(', ')}`, options, ...traits };
}

export function color(fallback: Color): PropDefinition<Color> {
  return choice(COLORS, fallback);
}

export function callback(traits?: Traits): PropDefinition<LuaFunction | undefined> {
  return {
    kind: 'callback',
    read: (given) => (isFunction(given) ? given : undefined),
    default: undefined,
    expected: 'a function',
    fixed: true,
    unseen: true,
    indirect: true,
    ...traits,
  };
}
