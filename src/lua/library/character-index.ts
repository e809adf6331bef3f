import type { Lua, Span } from '../worker/lua.js';
import { countCharacters, isContinuation, widthOf } from './utf8.js';

const STRIDE = 64;
const LONG_BYTES = 256;
const REMEMBERED = 4;

/** Translates between a string's characters, counted from 0, and their addresses. */
export class CharacterIndex implements Span {
  readonly length: number;
  /** The address of every 64th character. Made when first needed, and never for ASCII. */
  private marks: number[] | undefined;

  constructor(
    private readonly lua: Lua,
    readonly start: number,
    readonly end: number,
  ) {
    this.length = countCharacters(lua.bytes, start, end);
  }

  addressOf(character: number): number {
    if (this.length === this.end - this.start) return this.start + character;
    if (character >= this.length) return this.end;
    const { bytes } = this.lua;
    let at = character < STRIDE ? this.start : this.marked()[Math.floor(character / STRIDE)]!;
    for (let left = character % STRIDE; left > 0; left--) at += widthOf(bytes[at]!);
    return at;
  }

  characterAt(address: number): number {
    if (this.length === this.end - this.start) return address - this.start;
    const marks = this.marked();
    let [low, high] = [0, marks.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (marks[middle]! <= address) low = middle;
      else high = middle - 1;
    }
    return low * STRIDE + countCharacters(this.lua.bytes, marks[low]!, address);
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

/** Remembers the indexes of the long strings last used, so that a loop over a document stays linear. */
export class CharacterIndexes {
  /** The most recently used is last. Its registry slot keeps each string alive, and so its address its own. */
  private readonly recent: { index: CharacterIndex; slot: number }[] = [];

  constructor(private readonly lua: Lua) {}

  /** The index of the string at a stack position. */
  of(position: number): CharacterIndex {
    const { lua, recent } = this;
    const { start, end } = lua.span(position);
    if (end - start < LONG_BYTES) return new CharacterIndex(lua, start, end);
    const found = recent.findLastIndex(({ index }) => index.start === start);
    if (found >= 0) {
      if (found < recent.length - 1) recent.push(...recent.splice(found, 1));
    } else {
      lua.pushCopy(position);
      const slot = lua.keep(recent.length < REMEMBERED ? undefined : recent.shift()!.slot);
      recent.push({ index: new CharacterIndex(lua, start, end), slot });
    }
    return recent.at(-1)!.index;
  }
}

/** A position as Lua takes it: from 1, or from the end if negative. */
export function absolutePosition(position: number, length: number): number {
  return position >= 0 ? position : Math.max(length + position + 1, 0);
}
