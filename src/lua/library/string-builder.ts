import type { HostMemory } from '../worker/host-memory.js';
import type { Lua } from '../worker/lua.js';

/** Collects UTF-8 for a new Lua string, at the top of the host's memory. */
export class StringBuilder {
  private readonly memory: HostMemory;
  private readonly start: number;

  constructor(private readonly lua: Lua) {
    this.memory = lua.hostMemory;
    this.start = this.memory.used;
  }

  /** Adds a stretch of Lua's memory. */
  add(start: number, end: number): void {
    const { memory } = this;
    const { bytes } = this.lua;
    memory.reserve(end - start);
    if (end - start > 32) {
      memory.bytes.set(bytes.subarray(start, end), memory.used);
      memory.used += end - start;
    } else for (let at = start; at < end; at++) memory.bytes[memory.used++] = bytes[at]!;
  }

  /** Adds the string or number at a stack index. */
  addValue(index: number): void {
    const { start, end } = this.lua.span(index);
    this.add(start, end);
  }

  addSpaces(count: number): void {
    const { memory } = this;
    memory.reserve(count);
    for (; count > 0; count--) memory.bytes[memory.used++] = 32;
  }

  push(): 1 {
    this.lua.pushBytes(this.memory.bytes, this.start, this.memory.used);
    this.memory.used = this.start;
    return 1;
  }
}
