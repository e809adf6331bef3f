import { LIMITS } from '../../common/limits.js';

/** What is built here must fit into Lua's memory twice on its way to becoming a string. */
const MAX_BYTES = LIMITS.luaMemoryBytes / 2;

/**
 * The working memory of host functions, which lies outside Lua's own and so needs its own limit. It is a stack: what a
 * function takes is given back when it ends, however it ends.
 */
export class HostMemory {
  bytes = new Uint8Array(1024);
  used = 0;

  constructor(private readonly refuse: () => never) {}

  /** Makes room for this many bytes after `used`. */
  reserve(count: number): void {
    const needed = this.used + count;
    if (needed <= this.bytes.length) return;
    if (needed > MAX_BYTES) this.refuse();
    const larger = new Uint8Array(Math.max(needed, Math.min(this.bytes.length * 2, MAX_BYTES)));
    larger.set(this.bytes.subarray(0, this.used));
    this.bytes = larger;
  }

  /** Counts memory that is held in another form. */
  charge(count: number): void {
    this.reserve(count);
    this.used += count;
  }
}
