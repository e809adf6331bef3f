import { isTable, luaRecord, type LuaTable } from '../common/lua-value.js';
import { flatten } from './flat-values.js';
import type { InputChanges } from './protocol.js';

export type Input = ReadonlyMap<string, LuaTable>;

/** Entries and their `Props` are immutable, so identity tells what changed. */
export function inputChanges(before: Input, now: Input): InputChanges {
  const changed = new Map<string, LuaTable>();
  const oldNames = before.keys();
  let sameNames = before.size === now.size;
  now.forEach((entry, name) => {
    sameNames &&= oldNames.next().value === name;
    const old = before.get(name);
    if (old === entry) return;
    const props = entry.fields.get('Props');
    const keepsProps = isTable(props) && props === old?.fields.get('Props');
    changed.set(name, keepsProps ? luaRecord([...entry.fields, ['Props', true]]) : entry);
  });
  return { entries: flatten({ list: [], fields: changed }), ...(!sameNames && { names: [...now.keys()] }) };
}
