import { REGISTRY, Type, type Lua, type Span } from '../worker/lua.js';
import { countCharacters, isContinuation, previousStart, widthOf } from './utf8.js';

const BLOCK_BYTES = 64;
const LONG_BYTES = 256;

/** Translates between a string's characters, counted from 0, and their addresses. */
export class CharacterIndex implements Span {
  readonly length: number;
  /** How many characters start before each block of a long string. */
  private readonly counts: Int32Array | undefined;
  /** The last answer, near which the next question usually lies. */
  private character = 0;
  private address: number;

  constructor(
    private readonly lua: Lua,
    readonly start: number,
    readonly end: number,
  ) {
    const { bytes, words } = lua;
    let [at, count] = [start, 0];
    if (end - start >= LONG_BYTES && start % 4 === 0) {
      const counts = (this.counts = new Int32Array(Math.floor((end - start) / BLOCK_BYTES)));
      // Lua aligns the text of a string, so four bytes can be counted at once.
      for (let block = 0; block < counts.length; block++) {
        counts[block] = count;
        let continuations = 0;
        for (const stop = at + BLOCK_BYTES; at < stop; at += 4) {
          const word = words[at >> 2]!;
          continuations += (word >>> 7) & ~(word >>> 6) & 0x01010101;
        }
        count += BLOCK_BYTES - (Math.imul(continuations, 0x01010101) >>> 24);
      }
    }
    this.length = count + countCharacters(bytes, at, end);
    this.address = start;
    if (this.length === end - start) this.counts = undefined;
  }

  addressOf(character: number): number {
    if (this.length === this.end - this.start) return this.start + character;
    if (character >= this.length) return this.end;
    const {
      counts,
      lua: { bytes },
    } = this;
    let { character: count, address: at } = this;
    if (counts && Math.abs(character - count) > BLOCK_BYTES) {
      let low = 0;
      for (let high = counts.length - 1; low < high;) {
        const middle = (low + high + 1) >> 1;
        if (counts[middle]! <= character) low = middle;
        else high = middle - 1;
      }
      count = counts[low]!;
      for (at = this.start + low * BLOCK_BYTES; isContinuation(bytes[at]!);) at++;
    }
    for (; count < character; count++) at += widthOf(bytes[at]!);
    for (; count > character; count--) at = previousStart(bytes, at);
    this.character = character;
    return (this.address = at);
  }

  characterAt(address: number): number {
    const { counts, start } = this;
    if (this.length === this.end - start) return address - start;
    const block = counts ? Math.min(Math.floor((address - start) / BLOCK_BYTES), counts.length - 1) : 0;
    this.address = address;
    return (this.character =
      (counts?.[block] ?? 0) + countCharacters(this.lua.bytes, start + block * BLOCK_BYTES, address));
  }
}

/**
 * Remembers the index of each long string until Lua next collects garbage, so that loops over any number of documents
 * stay linear: the more text Lua holds, the longer it waits between collections.
 */
export class CharacterIndexes {
  private readonly byAddress = new Map<number, CharacterIndex>();
  /** The slot of a weak table. Its one item holds the strings, so that their addresses are their own while it lasts. */
  private readonly weak: number;

  constructor(private readonly lua: Lua) {
    const { api, state } = lua;
    api.lua_createtable(state, 0, 1);
    api.lua_createtable(state, 0, 1);
    lua.pushText('v');
    lua.setField(lua.top - 1, '__mode');
    api.lua_setmetatable(state, -2);
    this.weak = lua.keep();
  }

  /** The index of the string at a stack position, which must not be relative. */
  of(position: number): CharacterIndex {
    const { lua, byAddress } = this;
    const { start, end } = lua.span(position);
    if (end - start < LONG_BYTES) return new CharacterIndex(lua, start, end);
    const { api, state } = lua;
    api.lua_rawgetp(state, REGISTRY, this.weak);
    if (api.lua_rawgetp(state, -1, 0) === Type.nil) {
      byAddress.clear();
      lua.pop();
      api.lua_createtable(state, 0, 0);
      lua.pushCopy(-1);
      api.lua_rawsetp(state, -3, 0);
    }
    let index = byAddress.get(start);
    if (!index) {
      lua.pushCopy(position);
      api.lua_rawsetp(state, -2, start);
      byAddress.set(start, (index = new CharacterIndex(lua, start, end)));
    }
    lua.pop(2);
    return index;
  }
}

/** A position as Lua takes it: from 1, or from the end if negative. */
export function absolutePosition(position: number, length: number): number {
  return position >= 0 ? position : Math.max(length + position + 1, 0);
}
