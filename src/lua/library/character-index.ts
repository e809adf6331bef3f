import { Type, type Lua, type Span } from '../worker/lua.js';
import { countCharacters, isContinuation, previousStart, widthOf } from './utf8.js';

const STRIDE = 64;
const LONG_BYTES = 256;

/** Translates between a string's characters, counted from 0, and their addresses. */
export class CharacterIndex implements Span {
  readonly length: number;
  /** The address of every 64th character. Made when first needed, and never for ASCII. */
  private marks: number[] | undefined;
  /** The last answer, near which the next question usually lies. */
  private character = 0;
  private address: number;

  constructor(
    private readonly lua: Lua,
    readonly start: number,
    readonly end: number,
  ) {
    this.length = countCharacters(lua.bytes, start, end);
    this.address = start;
  }

  addressOf(character: number): number {
    if (this.length === this.end - this.start) return this.start + character;
    if (character >= this.length) return this.end;
    const { bytes } = this.lua;
    let { character: count, address: at } = this;
    if (Math.abs(character - count) > STRIDE) {
      count = character - (character % STRIDE);
      at = this.marked()[count / STRIDE]!;
    }
    for (; count < character; count++) at += widthOf(bytes[at]!);
    for (; count > character; count--) at = previousStart(bytes, at);
    this.character = character;
    return (this.address = at);
  }

  characterAt(address: number): number {
    if (this.length === this.end - this.start) return address - this.start;
    if (address < this.address || address > this.address + LONG_BYTES) {
      const marks = this.marked();
      let [low, high] = [0, marks.length - 1];
      while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (marks[middle]! <= address) low = middle;
        else high = middle - 1;
      }
      this.character = low * STRIDE;
      this.address = marks[low]!;
    }
    this.character += countCharacters(this.lua.bytes, this.address, address);
    this.address = address;
    return this.character;
  }

  private marked(): number[] {
    if (this.marks) return this.marks;
    const { bytes } = this.lua;
    const marks: number[] = [];
    for (let at = this.start, count = 0; at < this.end; at++) {
      if (!isContinuation(bytes[at]!) && count++ % STRIDE === 0) marks.push(at);
    }
    return (this.marks = marks);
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
    lua.pushKept(this.weak);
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
