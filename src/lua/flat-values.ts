import { isTable, type LuaFunction, type LuaTable, type LuaValue } from '../common/lua-value.js';

export type Atom = undefined | boolean | number | string | LuaFunction;

/**
 * Tables in a form that crosses to or from a worker quickly, whatever their depth and cycles.
 *
 * `codes` holds one table after the other: file, line, length of the list, number of fields, the list's values, then
 * key and value of each field. A value is an index into `atoms`, or `~n` for the nth table. The first table is the root.
 */
export interface FlatValues {
  readonly codes: Int32Array;
  readonly atoms: readonly Atom[];
  readonly tableCount: number;
}

export function flatten(root: LuaTable): FlatValues {
  const codes: number[] = [];
  const atoms: Atom[] = [undefined];
  const tables = [root];
  const known = new Map<LuaValue, number>([[root, ~0]]);
  const write = (value: LuaValue): void => {
    let code = known.get(value);
    if (code === undefined) {
      code = isTable(value) ? ~(tables.push(value) - 1) : atoms.push(value) - 1;
      known.set(value, code);
    }
    codes.push(code);
  };
  for (const { list, fields } of tables) {
    codes.push(0, 0, list.length, fields.size);
    for (const value of list) write(value);
    fields.forEach((value, key) => {
      write(key);
      write(value);
    });
  }
  return { codes: new Int32Array(codes), atoms, tableCount: tables.length };
}

export function unflatten({ codes, atoms, tableCount }: FlatValues): LuaTable {
  const tables: { list: LuaValue[]; fields: Map<string, LuaValue>; file?: string; line?: number }[] = [];
  while (tables.length < tableCount) tables.push({ list: [], fields: new Map() });
  let at = 0;
  const read = (): LuaValue => {
    const code = codes[at++]!;
    return code < 0 ? tables[~code] : atoms[code];
  };
  for (const table of tables) {
    const file = read();
    const line = codes[at++]!;
    const length = codes[at++]!;
    const size = codes[at++]!;
    if (typeof file === 'string') {
      table.file = file;
      table.line = line;
    }
    for (let index = 0; index < length; index++) table.list.push(read());
    for (let index = 0; index < size; index++) table.fields.set(read() as string, read());
  }
  return tables[0]!;
}
