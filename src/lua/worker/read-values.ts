import { DiagnosticError } from '../../common/diagnostic.js';
import { LIMITS } from '../../common/limits.js';
import type { Atom, FlatValues } from '../flat-values.js';
import type { TableShape, TableShapes } from '../syntax/table-shapes.js';
import { Type, type Lua } from './lua.js';

/** Far more than the largest form needs, and little enough for the page to take in. */
const MAX_TABLES = 500_000;
const MAX_VALUES = 3_000_000;
const [NIL, FALSE, TRUE] = [0, 1, 2];
const UNRANKED = 2 ** 31;

/** Stack indices of the tables that `table-order.lua` keeps, and what becomes of functions. */
export interface ReadContext {
  readonly shapes: TableShapes;
  readonly shapeIds: number;
  readonly orders: number;
  /** Gives the id for the function at the top of the stack. */
  identify(): number;
}

interface Entry {
  readonly rank: number;
  readonly key: number;
  readonly value: number;
}

const byRank = (first: Entry, second: Entry): number => first.rank - second.rank;

/** Copies the table at the top of the stack and all that it holds, breadth first and without metamethods. */
export function readValues(lua: Lua, context: ReadContext): FlatValues {
  return new Reader(lua, context).read();
}

class Reader {
  private readonly codes: number[] = [];
  private readonly atoms: Atom[] = [undefined, false, true];
  /** The codes of strings, tables and functions, by address. */
  private readonly known = new Map<number, number>();
  private readonly files = new Map<string | undefined, number>([[undefined, NIL]]);
  private tableCount = 0;
  private valueCount = 0;
  private queue = 0;

  constructor(
    private readonly lua: Lua,
    private readonly context: ReadContext,
  ) {}

  read(): FlatValues {
    const { lua } = this;
    lua.api.lua_createtable(lua.state, 0, 0);
    this.queue = lua.top;
    lua.pushCopy(-2);
    this.codeOf(-1);
    for (let done = 0; done < this.tableCount; done++) {
      lua.top = this.queue;
      lua.pushField(this.queue, done + 1);
      this.readTable(this.queue + 1);
    }
    return { codes: new Int32Array(this.codes), atoms: this.atoms, tableCount: this.tableCount };
  }

  private readTable(table: number): void {
    const { lua, codes, context } = this;
    const { api, state } = lua;
    lua.pushCopy(table);
    const hasShape = api.lua_rawget(state, context.shapeIds) === Type.number;
    const shape = hasShape ? context.shapes.get(lua.number(-1)) : undefined;
    lua.pushCopy(table);
    const order = api.lua_rawget(state, context.orders) === Type.table ? table + 2 : 0;

    const list: Entry[] = [];
    const fields: Entry[] = [];
    for (lua.pushNil(); api.lua_next(state, table); lua.pop()) {
      if (++this.valueCount > MAX_VALUES) refuse(MAX_VALUES, 'values');
      if (lua.type(-2) === Type.string) {
        const key = this.codeOf(-2);
        fields.push({ rank: this.rankOf(key, order, shape), key, value: this.codeOf(-1) });
      } else if (api.lua_isinteger(state, -2) && lua.number(-2) > 0) {
        list.push({ rank: lua.number(-2), key: NIL, value: this.codeOf(-1) });
      }
    }
    if (!this.files.has(shape?.file)) this.files.set(shape?.file, this.atoms.push(shape?.file) - 1);
    codes.push(this.files.get(shape?.file)!, shape?.line ?? 0, list.length, fields.length);
    for (const { value } of sorted(list)) codes.push(value);
    for (const { key, value } of sorted(fields)) codes.push(key, value);
  }

  private rankOf(key: number, order: number, shape: TableShape | undefined): number {
    const { lua } = this;
    if (!order) return shape ? this.context.shapes.positionOf(shape, this.atoms[key] as string) : UNRANKED;
    lua.pushCopy(-2);
    const rank = lua.api.lua_rawget(lua.state, order) === Type.number ? lua.number(-1) : UNRANKED;
    lua.pop();
    return rank;
  }

  private codeOf(index: number): number {
    const { lua, atoms } = this;
    const type = lua.type(index);
    if (type === Type.boolean) return lua.isTrue(index) ? TRUE : FALSE;
    if (type === Type.number) return atoms.push(lua.number(index)) - 1;
    if (type !== Type.string && type !== Type.table && type !== Type.function) return NIL;
    const address = lua.api.lua_topointer(lua.state, index);
    let code = this.known.get(address);
    if (code !== undefined) return code;
    if (type === Type.string) code = atoms.push(lua.text(index)) - 1;
    else if (type === Type.function) code = atoms.push({ functionId: this.context.identify() }) - 1;
    else {
      if (this.tableCount >= MAX_TABLES) refuse(MAX_TABLES, 'tables');
      code = ~this.tableCount;
      lua.pushNumber(++this.tableCount);
      lua.pushCopy(-2);
      lua.api.lua_rawset(lua.state, this.queue);
    }
    this.known.set(address, code);
    return code;
  }
}

/** Most tables are small, and for those `sort` spends its time on setting up. */
function sorted(entries: Entry[]): Entry[] {
  if (entries.length > 16) return entries.sort(byRank);
  for (let next = 1; next < entries.length; next++) {
    const entry = entries[next]!;
    let at = next;
    for (; at > 0 && entries[at - 1]!.rank > entry.rank; at--) entries[at] = entries[at - 1]!;
    entries[at] = entry;
  }
  return entries;
}

function refuse(limit: number, what: string): never {
  const [most, components] = [limit, LIMITS.components].map((count) => count.toLocaleString('en'));
  throw new DiagnosticError(
    'too-large',
    `The script's result holds more than the limit of ${most} ${what}. A form may have ${components} components.`,
  );
}
