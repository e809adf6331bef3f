import { DiagnosticError } from '../../common/diagnostic.js';
import { LIMITS } from '../../common/limits.js';
import type { Atom, FlatValues } from '../flat-values.js';
import type { TableShapes } from '../syntax/table-shapes.js';
import { Heap, NODE_BYTES, Tag, VALUE_BYTES } from './heap.js';
import { Type, type Lua } from './lua.js';
import { RankedNodes } from './ranked-nodes.js';

/** Far more than the largest form needs, and little enough for the page to take in. */
const MAX_TABLES = 500_000;
const MAX_VALUES = 3_000_000;
const [NIL, FALSE, TRUE] = [0, 1, 2];
const UNRANKED = 2 ** 29;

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
  const root = lua.api.lua_topointer(lua.state, -1);
  // The C API cannot push a value by its address, but it can push the one item of this list.
  lua.api.lua_createtable(lua.state, 1, 0);
  const [carrier, carried] = [lua.top, new Heap(lua).array(lua.api.lua_topointer(lua.state, -1))];
  const reader = new Reader(lua, context);
  const values = reader.read(root);
  if (context.functions) {
    reader.functions.forEach((value, index) => {
      lua.bytes.copyWithin(carried, value, value + VALUE_BYTES);
      lua.pushField(carrier, 1);
      lua.setField(context.functions!, index + 1);
    });
  }
  return { values, functionCount: reader.functions.length };
}

class Reader {
  /** Where each function was first met. */
  readonly functions: number[] = [];
  private readonly heap: Heap;
  private readonly shapeIds: Map<number, number>;
  private readonly orders: Map<number, number>;
  private codes = new Int32Array(1024);
  private length = 0;
  private readonly atoms: Atom[] = [undefined, false, true];
  private readonly tables: number[] = [];
  /** The codes of strings, tables and functions, by address. */
  private readonly known = new Map<number, number>();
  private readonly files = new Map<string | undefined, number>([[undefined, NIL]]);
  private readonly items = new RankedNodes();
  private readonly fields = new RankedNodes();
  private valueCount = 0;

  constructor(
    lua: Lua,
    private readonly context: ReadContext,
  ) {
    this.heap = new Heap(lua);
    this.shapeIds = this.heap.valuesByKey(lua.api.lua_topointer(lua.state, context.shapeIds));
    this.orders = this.heap.valuesByKey(lua.api.lua_topointer(lua.state, context.orders));
  }

  read(root: number): FlatValues {
    this.known.set(root, ~0);
    this.tables.push(root);
    for (const table of this.tables) this.readTable(table);
    return { codes: this.codes.slice(0, this.length), atoms: this.atoms, tableCount: this.tables.length };
  }

  private readTable(table: number): void {
    const { heap, items, fields } = this;
    const { shapes } = this.context;
    const shapeId = this.shapeIds.get(table);
    const shape = shapeId ? shapes.get(this.numberAt(shapeId)) : undefined;
    const order = this.orders.get(table);
    const positions = order ? this.positionsIn(heap.object(order)) : undefined;

    items.count = fields.count = 0;
    for (let value = heap.array(table), end = heap.arrayEnd(table), key = 1; value < end; value += VALUE_BYTES, key++) {
      if (heap.tag(value)) items.add(value, key);
    }
    for (let node = heap.nodes(table), end = heap.nodesEnd(table); node < end; node += NODE_BYTES) {
      if (!heap.tag(node)) continue;
      const key = heap.key(node);
      const tag = heap.keyTag(node);
      if (tag === Tag.integer && heap.number(key, tag) > 0) items.add(node, heap.number(key, tag));
      if ((tag & 15) !== Type.string) continue;
      if (positions) {
        const position = positions.get(this.atoms[this.codeOf(key, tag)] as string);
        fields.add(node, position ?? UNRANKED);
      } else fields.add(node, shape ? shapes.positionOf(shape, this.atoms[this.codeOf(key, tag)] as string) : UNRANKED);
    }
    if ((this.valueCount += items.count + fields.count) > MAX_VALUES) refuse(MAX_VALUES, 'values');

    if (!this.files.has(shape?.file)) this.files.set(shape?.file, this.atoms.push(shape?.file) - 1);
    this.write(this.files.get(shape?.file)!);
    this.write(shape?.line ?? 0);
    this.write(items.count);
    this.write(fields.count);
    for (let index = 0, values = items.sorted(); index < items.count; index++) {
      this.write(this.codeOf(values[index]!, heap.tag(values[index]!)));
    }
    for (let index = 0, nodes = fields.sorted(); index < fields.count; index++) {
      const node = nodes[index]!;
      this.write(this.codeOf(heap.key(node), heap.keyTag(node)));
      this.write(this.codeOf(node, heap.tag(node)));
    }
  }

  private write(code: number): void {
    if (this.length === this.codes.length) {
      const full = this.codes;
      this.codes = new Int32Array(2 * full.length);
      this.codes.set(full);
    }
    this.codes[this.length++] = code;
  }

  /** By text, because two equal long strings may have different addresses. */
  private positionsIn(order: number): Map<string, number> {
    const { heap } = this;
    const positions = new Map<string, number>();
    for (const [key, node] of heap.valuesByKey(order)) {
      const known = this.atoms[this.known.get(key) ?? NIL] as string | undefined;
      positions.set(known ?? heap.text(key, heap.keyTag(node)), this.numberAt(node));
    }
    return positions;
  }

  private numberAt(value: number): number {
    return this.heap.number(value, this.heap.tag(value));
  }

  private codeOf(value: number, tag: number): number {
    const { heap, atoms } = this;
    const type = tag & 15;
    if (type === Type.boolean) return tag === Tag.true ? TRUE : FALSE;
    if (type === Type.number) return atoms.push(heap.number(value, tag)) - 1;
    if (type !== Type.string && type !== Type.table && type !== Type.function) return NIL;
    const address = heap.object(value);
    let code = this.known.get(address);
    if (code !== undefined) return code;
    if (type === Type.string) code = atoms.push(heap.text(address, tag)) - 1;
    else if (type === Type.table) {
      if (this.tables.length >= MAX_TABLES) refuse(MAX_TABLES, 'tables');
      code = ~(this.tables.push(address) - 1);
    } else {
      const id = this.functions.push(value);
      code = atoms.push({ functionId: this.context.functions ? id : 0 }) - 1;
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
