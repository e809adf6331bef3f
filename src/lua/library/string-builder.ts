import { LIMITS } from '../../common/limits.js';
import type { Lua } from '../worker/lua.js';

/** Collects UTF-8 for a new Lua string. */
export class StringBuilder {
  private bytes = new Uint8Array(64);
  private length = 0;

  constructor(private readonly lua: Lua) {}

  /** Adds a stretch of Lua's memory. */
  add(start: number, end: number): void {
    this.reserve(end - start);
    const { bytes } = this.lua;
    if (end - start > 32) {
      this.bytes.set(bytes.subarray(start, end), this.length);
      this.length += end - start;
    } else for (let at = start; at < end; at++) this.bytes[this.length++] = bytes[at]!;
  }

  /** Adds the string or number at a stack index. */
  addValue(index: number): void {
    const { start, end } = this.lua.span(index);
    this.add(start, end);
  }

  addCodePoint(code: number): void {
    this.reserve(4);
    const more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    this.bytes[this.length++] = more ? (0xff80 >> more) | (code >> (6 * more)) : code;
    for (let left = more - 1; left >= 0; left--) this.bytes[this.length++] = 0x80 | ((code >> (6 * left)) & 0x3f);
  }

  push(): 1 {
    return this.lua.pushBytes(this.bytes.subarray(0, this.length));
  }

  private reserve(count: number): void {
    const needed = this.length + count;
    if (needed <= this.bytes.length) return;
    // To become a Lua string, the text must fit into Lua's memory twice.
    if (needed > LIMITS.luaMemoryBytes / 2) this.lua.fail('not enough memory', '');
    const larger = new Uint8Array(Math.max(needed, Math.min(this.bytes.length * 2, LIMITS.luaMemoryBytes / 2)));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
