import { LIMITS } from '../../common/limits.js';

/** What is known of a table from the place that made it. */
export interface TableShape {
  /** The string keys in their order. A key that is computed at run time is `undefined`. */
  readonly keys: readonly (string | undefined)[];
  readonly file: string | undefined;
  readonly line: number;
}

const [SHAPE_BYTES, KEY_BYTES] = [100, 40];

/** Numbers the shapes, so that a table in Lua needs only one number to name its origin and its order. */
export class TableShapes {
  /** Roughly the memory that they hold. */
  private bytes = 0;
  private readonly shapes: TableShape[] = [];
  private readonly positions = new Map<TableShape, Map<string | undefined, number>>();
  private readonly placeless = new Map<string, number>();

  constructor(private readonly failForMemory: () => never) {}

  add(keys: TableShape['keys'], file?: string, line = 0): number {
    if (file !== undefined) return this.append({ keys, file, line }, 0);
    // `load` and `input` make such shapes without end, so equal ones are shared.
    const name = JSON.stringify(keys);
    if (!this.placeless.has(name)) {
      // Copied, because a key that was cut from a source keeps all of that source alive.
      const copies = (JSON.parse(name) as (string | null)[]).map((key) => key ?? undefined);
      this.placeless.set(name, this.append({ keys: copies, file, line: 0 }, 4 * name.length));
    }
    return this.placeless.get(name)!;
  }

  get(id: number): TableShape | undefined {
    return this.shapes[id];
  }

  /** Where a key stands in a shape, from 1; past the end if it does not. */
  positionOf(shape: TableShape, key: string): number {
    const { keys } = shape;
    if (keys.length <= 16) return keys.indexOf(key) + 1 || keys.length + 1;
    let positions = this.positions.get(shape);
    if (!positions) {
      positions = new Map(keys.map((name, index) => [name, index + 1] as const).reverse());
      this.positions.set(shape, positions);
    }
    return positions.get(key) ?? keys.length + 1;
  }

  private append(shape: TableShape, textBytes: number): number {
    if (this.bytes > LIMITS.luaMemoryBytes) this.failForMemory();
    this.bytes += SHAPE_BYTES + shape.keys.length * KEY_BYTES + textBytes;
    return this.shapes.push(shape) - 1;
  }
}
