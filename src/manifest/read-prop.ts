import { describeValue, isTable, type LuaValue } from '../common/lua-value.js';
import type { ComponentDefinition, PropDefinition } from './definition.js';
import { withoutGaps } from './lua-schemas.js';
import { suggestion } from './nearest-name.js';

export type PropReading =
  | { readonly key: string; readonly value: unknown; readonly fault?: undefined }
  | { readonly key: string; readonly fault: 'invalid-value' }
  | { readonly key?: undefined; readonly fault: 'unknown-prop' };

/** Checks one prop, at load or in a callback's result. `key` is its proper spelling. */
export function readProp({ props }: ComponentDefinition, written: string, given: LuaValue): PropReading {
  const key = Object.hasOwn(props, written) ? written : Object.keys(props).find((key) => props[key]!.alias === written);
  if (key === undefined) return { fault: 'unknown-prop' };
  const result = props[key]!.schema.safeParse(given);
  return result.success ? { key, value: result.data } : { key, fault: 'invalid-value' };
}

export function explainFault(
  { props }: ComponentDefinition,
  written: string,
  given: LuaValue,
  { key }: PropReading,
): string {
  return key === undefined
    ? `the prop ${describeValue(written)} is unknown and was ignored.${suggestion(written, Object.keys(props))}`
    : `${written} must be ${props[key]!.expected}, ${describeMisfit(props[key]!, given)}. It was ignored.`;
}

/** Completes "must be …, ". For a table where a table is wanted, it says which part does not fit. */
function describeMisfit({ schema, kind, expected }: PropDefinition, given: LuaValue): string {
  if (!isTable(given) || !/table/.test(expected)) return `not ${describeValue(given)}`;
  const path = schema.safeParse(given).error?.issues[0]?.path ?? [];
  const isList = kind === 'items' || kind === 'list-items';
  if (isList && path.length === 0) return 'not a single one. Put another pair of braces around it';
  if (!isList && given.list.length > 0) return 'not a list';
  if (path.length === 0) return 'but it has more';

  const index = isList ? (path[0] as number) : undefined;
  const entry = index === undefined ? given : withoutGaps(given)[index];
  const subject = index === undefined ? 'it' : `entry ${index + 1}`;
  if (!isTable(entry)) return `but ${subject} is ${describeValue(entry)}`;
  const key = String(path[isList ? 1 : 0])
    .slice(0, 60)
    .toWellFormed();
  const value = entry.fields.get(key);
  return `but ${subject} has ${value === undefined ? `no ${key}` : `${describeValue(value)} as ${key}`}`;
}
