import { isTable, luaList, luaRecord, type LuaValue } from '../common/lua-value.js';

/** Props hold at most a list of tables. Anything deeper is a plugin's own data, and may be a cycle. */
export const PROPS_DEPTH = 3;

export function toJson(value: LuaValue, depth: number): unknown {
  if (!isTable(value) || depth === 0) return typeof value === 'object' ? undefined : value;
  if (value.fields.size === 0 || value.list.length > 0) return value.list.map((entry) => toJson(entry, depth - 1));
  return Object.fromEntries([...value.fields].map(([key, field]) => [key, toJson(field, depth - 1)]));
}

export function fromJson(value: unknown, depth: number): LuaValue {
  if (typeof value !== 'object') return value as LuaValue;
  if (value === null || depth === 0) return undefined;
  if (Array.isArray(value)) return luaList(value.map((entry) => fromJson(entry, depth - 1)));
  return luaRecord(Object.entries(value).map(([key, field]) => [key, fromJson(field, depth - 1)]));
}
