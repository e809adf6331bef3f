/** What is known of a table from the place that made it. */
export interface TableShape {
  /** The string keys in their order. A key that is computed at run time is `undefined`. */
  readonly keys: readonly (string | undefined)[];
  readonly file?: string | undefined;
  readonly line?: number;
}

const [SHAPE_BYTES, KEY_BYTES] = [100, 40];

/** Numbers the shapes, so that a table in Lua needs only one number to name its origin and its order. */
export class TableShapes {
  /** Roughly the memory that they hold. */
  bytes = 0;
  private readonly shapes: TableShape[] = [];
  private readonly positions = new Map<TableShape, Map<string | undefined, number>>();
  private readonly placeless = new Map<string, number>();

  add(shape: TableShape): number {
    if (shape.file !== undefined) {
      this.bytes += SHAPE_BYTES + shape.keys.length * KEY_BYTES;
      return this.shapes.push(shape) - 1;
    }
    // `load` and `input` make such shapes without end, so equal ones are shared.
    const name = JSON.stringify(shape.keys);
    if (!this.placeless.has(name)) {
      this.bytes += SHAPE_BYTES + shape.keys.length * KEY_BYTES + 4 * name.length;
      // Copied, because a key that was cut from a source keeps all of that source alive.
      const keys = (JSON.parse(name) as (string | null)[]).map((key) => key ?? undefined);
      this.placeless.set(name, this.shapes.push({ keys }) - 1);
    }
    return this.placeless.get(name)!;
  }

  get(id: number): TableShape | undefined {
    return this.shapes[id];
  }

  /** Where a key stands in a shape; past the end if it does not. */
  positionOf(shape: TableShape, key: string): number {
    const { keys } = shape;
    if (keys.length <= 16) return keys.indexOf(key) >>> 0;
    let positions = this.positions.get(shape);
    if (!positions) {
      positions = new Map(keys.map((name, index) => [name, index] as const).reverse());
      this.positions.set(shape, positions);
    }
    return positions.get(key) ?? keys.length;
  }
}
