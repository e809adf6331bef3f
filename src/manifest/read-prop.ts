import { describeValue, type LuaValue } from '../common/lua-value.js';
import type { ComponentDefinition } from './definition.js';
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
    : `${written} must be ${props[key]!.expected}, not ${describeValue(given)}. It was ignored.`;
}
