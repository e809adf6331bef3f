import type { FlatValues } from '../flat-values.js';
import type { TableShapes } from '../syntax/table-shapes.js';
import type { Lua } from './lua.js';

/** Builds the tables in Lua and pushes the root. Functions are left out. `shapeIds` is a stack index. */
export function pushValues(lua: Lua, values: FlatValues, shapes: TableShapes, shapeIds: number): void {
  const { api, state } = lua;
  const { codes, atoms, tableCount } = values;
  // Atoms, then tables, wait in one list, so that each is made once.
  api.lua_createtable(state, atoms.length + tableCount, 0);
  const made = lua.top;
  const slotOf = (code: number): number => 1 + (code < 0 ? atoms.length + ~code : code);
  atoms.forEach((atom, code) => {
    if (typeof atom === 'string') lua.pushText(atom);
    else if (typeof atom === 'number') lua.pushNumber(atom);
    else if (typeof atom === 'boolean') lua.pushBoolean(atom);
    else return;
    lua.setField(made, slotOf(code));
  });
  for (let at = 0, table = 0; table < tableCount; table++) {
    const [length, size] = [codes[at + 2]!, codes[at + 3]!];
    api.lua_createtable(state, length, size);
    lua.setField(made, slotOf(~table));
    at += 4 + length + 2 * size;
  }

  const shapeByKeys = new Map<string, number>();
  for (let at = 0, table = 0; table < tableCount; table++) {
    const [length, size] = [codes[at + 2]!, codes[at + 3]!];
    at += 4;
    lua.pushField(made, slotOf(~table));
    for (let index = 1; index <= length; index++) {
      lua.pushField(made, slotOf(codes[at++]!));
      lua.setField(made + 1, index);
    }
    const keys: number[] = [];
    while (keys.length < size) {
      keys.push(codes[at]!);
      lua.pushField(made, slotOf(codes[at++]!));
      lua.pushField(made, slotOf(codes[at++]!));
      api.lua_rawset(state, made + 1);
    }
    // The root's keys are the names that changed, and a shape for each such set would pile up.
    if (size > 1 && table > 0) {
      const name = keys.join();
      const id = shapeByKeys.get(name) ?? shapes.add(keys.map((key) => atoms[key] as string));
      shapeByKeys.set(name, id);
      lua.pushNumber(id);
      api.lua_rawset(state, shapeIds);
    } else lua.pop();
  }
  lua.pushField(made, slotOf(~0));
  lua.replace(made);
}
