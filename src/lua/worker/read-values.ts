import { DiagnosticError } from '../../common/diagnostic.js';
import { LIMITS } from '../../common/limits.js';
import type { Atom, FlatValues } from '../flat-values.js';
import type { TableShapes } from '../syntax/table-shapes.js';
import { Type, type Lua } from './lua.js';
import { RankedCodes } from './ranked-codes.js';

/** Far more than the largest form needs, and little enough for the page to take in. */
const MAX_TABLES = 500_000;
const MAX_VALUES = 3_000_000;
const [NIL, FALSE, TRUE] = [0, 1, 2];

export interface ReadContext {
  readonly shapes: TableShapes;
  /** The stack indices of the two tables that `table-order.lua` keeps. */
  readonly shapeIds: number;
  readonly orders: number;
  /** The stack index of the list that takes the functions, each at its id. Without it, their ids lead nowhere. */
  readonly functions?: number;
}

/** Copies the table at the top of the stack and all that it holds, breadth first and without metamethods. */
export function readValues(lua: Lua, context: ReadContext): { values: FlatValues; functionCount: number } {
  const reader = new Reader(lua, context);
  return { values: reader.read(), functionCount: reader.functionCount };
}

class Reader {
  functionCount = 0;
  private codes = new Int32Array(1024);
  private length = 0;
  private readonly atoms: Atom[] = [undefined, false, true];
  private tableCount = 0;
  /** The stack index of the list of all tables that were met. */
  private queue = 0;
  /** The codes of strings, tables and functions, by address. */
  private readonly known = new Map<number, number>();
  private readonly files = new Map<string | undefined, number>([[undefined, NIL]]);
  private readonly items = new RankedCodes();
  private readonly keys = new RankedCodes();
  private readonly values = new RankedCodes();
  private valueCount = 0;

  constructor(
    private readonly lua: Lua,
    private readonly context: ReadContext,
  ) {}

  read(): FlatValues {
    const { lua } = this;
    lua.api.lua_createtable(lua.state, 0, 0);
    this.queue = lua.top;
    this.codeOf(this.queue - 1, Type.table);
    for (let index = 1; index <= this.tableCount; index++) this.readTable(index);
    return { codes: this.codes.slice(0, this.length), atoms: this.atoms, tableCount: this.tableCount };
  }

  private readTable(number: number): void {
    const { lua, items, keys, values, context } = this;
    const { api, state } = lua;
    const [table, order, key, value] = [this.queue + 1, this.queue + 3, this.queue + 4, this.queue + 5];
    lua.top = this.queue;
    lua.pushField(this.queue, number);
    const shape = this.pushItem(context.shapeIds, table) ? context.shapes.get(lua.number(-1)) : undefined;
    const hasOrder = this.pushItem(context.orders, table);

    items.count = keys.count = values.count = 0;
    for (lua.pushNil(); api.lua_next(state, table); lua.top = key) {
      const type = lua.type(key);
      if (type === Type.string) {
        const code = this.codeOf(key, type);
        let rank = 0;
        if (hasOrder) rank = this.pushItem(order, key) ? lua.number(-1) : 0;
        else if (shape) rank = context.shapes.positionOf(shape, this.atoms[code] as string);
        keys.add(code, rank);
        values.add(this.take(value), rank);
      } else if (type === Type.number) {
        const rank = lua.number(key);
        if (rank > 0 && Number.isInteger(rank)) items.add(this.take(value), rank);
      }
      if (this.valueCount + items.count + keys.count > MAX_VALUES) refuse(MAX_VALUES, 'values');
    }
    this.valueCount += items.count + keys.count;

    if (!this.files.has(shape?.file)) this.files.set(shape?.file, this.atoms.push(shape?.file) - 1);
    this.write(this.files.get(shape?.file)!);
    this.write(shape?.line ?? 0);
    this.write(items.count);
    this.write(keys.count);
    for (let index = 0, codes = items.sorted(); index < items.count; index++) this.write(this.numbered(codes[index]!));
    for (let index = 0, names = keys.sorted(), codes = values.sorted(); index < keys.count; index++) {
      this.write(names[index]!);
      this.write(this.numbered(codes[index]!));
    }
  }

  /**
   * A value's code, or `~n` for a table or function that waits in the queue under the pointer n. Snapshots store the ids of
   * functions, so they must follow the order of the keys and not that of Lua's hashes.
   */
  private take(index: number): number {
    const { lua } = this;
    const type = lua.type(index);
    if (type !== Type.table && type !== Type.function) return this.codeOf(index, type);
    const slot = this.items.count + this.values.count;
    lua.pushCopy(index);
    lua.api.lua_rawsetp(lua.state, this.queue, slot);
    return ~slot;
  }

  private numbered(taken: number): number {
    if (taken >= 0) return taken;
    const { lua } = this;
    const code = this.codeOf(-1, lua.api.lua_rawgetp(lua.state, this.queue, ~taken));
    lua.pop();
    return code;
  }

  /** Pushes `table[key]`, both given by stack index, and says whether it is there. */
  private pushItem(table: number, key: number): boolean {
    const { lua } = this;
    lua.pushCopy(key);
    return lua.api.lua_rawget(lua.state, table) !== Type.nil;
  }

  private write(code: number): void {
    if (this.length === this.codes.length) {
      const full = this.codes;
      this.codes = new Int32Array(2 * full.length);
      this.codes.set(full);
    }
    this.codes[this.length++] = code;
  }

  private codeOf(index: number, type: number): number {
    const { lua, atoms } = this;
    if (type === Type.boolean) return lua.isTrue(index) ? TRUE : FALSE;
    if (type === Type.number) return atoms.push(lua.number(index)) - 1;
    if (type !== Type.string && type !== Type.table && type !== Type.function) return NIL;
    const address = lua.api.lua_topointer(lua.state, index);
    let code = this.known.get(address);
    if (code !== undefined) return code;
    if (type === Type.string) code = atoms.push(lua.text(index)) - 1;
    else if (type === Type.table) {
      if (this.tableCount >= MAX_TABLES) refuse(MAX_TABLES, 'tables');
      code = ~this.tableCount++;
      lua.pushCopy(index);
      lua.setField(this.queue, this.tableCount);
    } else {
      const { functions } = this.context;
      const id = ++this.functionCount;
      code = atoms.push({ functionId: functions ? id : 0 }) - 1;
      if (functions) {
        lua.pushCopy(index);
        lua.setField(functions, id);
      }
    }
    this.known.set(address, code);
    return code;
  }
}

function refuse(limit: number, what: string): never {
  const [most, components] = [limit, LIMITS.components].map((count) => count.toLocaleString('en'));
  throw new DiagnosticError(
    'too-large',
    `The script's result holds more than the limit of ${most} ${what}. A form may have ${components} components.`,
  );
}
