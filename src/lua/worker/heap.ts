import type { Lua } from './lua.js';

/** The low six bits of a value's tag: its type and variant. */
export const Tag = { false: 1, true: 17, integer: 3, float: 19, shortString: 4, longString: 20, table: 5 } as const;

// Offsets in the structures of Lua 5.4's lobject.h, compiled for 32 bits.
const VALUE = { size: 16, tag: 8 };
const NODE = { size: 24, keyTag: 9, key: 16 };
const TABLE = { flags: 6, logNodeCount: 7, arrayLimit: 8, array: 12, nodes: 16 };
const STRING = { shortLength: 7, longLength: 12, text: 16 };
const LIMIT_IS_A_HINT = 0x80;

export const [VALUE_BYTES, NODE_BYTES] = [VALUE.size, NODE.size];

/**
 * Reads Lua's values where they lie, several times faster than a walk through the C API. All parameters are addresses.
 * It is valid only while Lua allocates nothing.
 */
export class Heap {
  private readonly bytes: Uint8Array;
  private readonly words: Int32Array;
  private readonly doubles: Float64Array;

  constructor(private readonly lua: Lua) {
    this.bytes = lua.bytes;
    this.words = new Int32Array(lua.bytes.buffer);
    this.doubles = new Float64Array(lua.bytes.buffer);
  }

  /** 0 for nil and for an empty slot. A node starts with its value. */
  tag(value: number): number {
    const tag = this.bytes[value + VALUE.tag]!;
    return tag & 15 && tag & 63;
  }

  keyTag(node: number): number {
    return this.bytes[node + NODE.keyTag]! & 63;
  }

  key(node: number): number {
    return node + NODE.key;
  }

  /** The string, table or function that a value or key refers to. */
  object(value: number): number {
    return this.words[value >> 2]!;
  }

  number(value: number, tag: number): number {
    if (tag === Tag.float) return this.doubles[value >> 3]!;
    return this.words[(value >> 2) + 1]! * 2 ** 32 + (this.words[value >> 2]! >>> 0);
  }

  text(string: number, tag: number): string {
    const isShort = tag === Tag.shortString;
    const length = isShort ? this.bytes[string + STRING.shortLength]! : this.object(string + STRING.longLength);
    return this.lua.decode(string + STRING.text, string + STRING.text + length);
  }

  array(table: number): number {
    return this.object(table + TABLE.array);
  }

  arrayEnd(table: number): number {
    const limit = this.object(table + TABLE.arrayLimit);
    const isHint = this.bytes[table + TABLE.flags]! & LIMIT_IS_A_HINT && limit > 1;
    return this.array(table) + VALUE.size * (isHint ? 2 ** (32 - Math.clz32(limit - 1)) : limit);
  }

  nodes(table: number): number {
    return this.object(table + TABLE.nodes);
  }

  nodesEnd(table: number): number {
    return this.nodes(table) + (NODE.size << this.bytes[table + TABLE.logNodeCount]!);
  }

  /** For a table whose keys are tables or strings: where the value of each key lies. */
  valuesByKey(table: number): Map<number, number> {
    const values = new Map<number, number>();
    for (let node = this.nodes(table), end = this.nodesEnd(table); node < end; node += NODE.size) {
      const hasObjectKey = (this.keyTag(node) & 15) > Tag.integer;
      if (hasObjectKey && this.tag(node)) values.set(this.object(this.key(node)), node);
    }
    return values;
  }
}
