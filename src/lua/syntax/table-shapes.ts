/** What is known of a table from the place that made it. */
export interface TableShape {
  /** The string keys in their order. A key that is computed at run time is `undefined`. */
  readonly keys: readonly (string | undefined)[];
  readonly file?: string | undefined;
  readonly line?: number;
}

/** Numbers the shapes, so that a table in Lua needs only one number to name its origin and its order. */
export class TableShapes {
  private readonly shapes: TableShape[] = [];
  private readonly positions = new Map<TableShape, Map<string | undefined, number>>();
  private readonly placeless = new Map<string, number>();

  add(shape: TableShape): number {
    if (shape.file !== undefined) return this.shapes.push(shape) - 1;
    // `load` and `input` make such shapes without end, so equal ones are shared.
    const name = JSON.stringify(shape.keys);
    const id = this.placeless.get(name) ?? this.shapes.push({ keys: shape.keys }) - 1;
    this.placeless.set(name, id);
    return id;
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
