/** A Lua value as plain data. `undefined` is nil. */
export type LuaValue = undefined | boolean | number | string | LuaTable | LuaFunction;

/** A copy of a table. Tables that were one object in Lua are one object here, so they can form cycles. */
export interface LuaTable {
  /** The values at positive integer keys, in order, with gaps closed. */
  readonly list: readonly LuaValue[];
  /** The values at string keys, in insertion order. */
  readonly fields: ReadonlyMap<string, LuaValue>;
  /** Where the table's constructor stands in the plugin. */
  readonly file?: string;
  readonly line?: number;
}

/** A function that stays in the sandbox. */
export interface LuaFunction {
  readonly functionId: number;
}

export function isTable(value: unknown): value is LuaTable {
  return typeof value === 'object' && value !== null && 'fields' in value;
}

export function isFunction(value: unknown): value is LuaFunction {
  return typeof value === 'object' && value !== null && 'functionId' in value;
}

export function luaList(list: readonly LuaValue[]): LuaTable {
  return { list, fields: new Map() };
}

export function luaRecord(fields: Iterable<readonly [string, LuaValue]>): LuaTable {
  return { list: [], fields: new Map(fields) };
}

/** A value as a message names it: `"yes"`, `42`, `a table`. */
export function describeValue(value: LuaValue): string {
  if (value === undefined) return 'nil';
  if (isTable(value)) return 'a table';
  if (isFunction(value)) return 'a function';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60).toWellFormed()}…` : value);
}
