import type { Lua, Span } from '../worker/lua.js';
import { countCharacters, isContinuation, widthOf } from './utf8.js';

const STRIDE = 64;
const LONG_BYTES = 256;
const REMEMBERED = 8;
/** What is remembered counts against the plugin's memory. */
const REMEMBERED_BYTES = 32 * 1024 * 1024;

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
  private readonly freeSlots: number[] = [];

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
      this.makeRoom(end - start);
      lua.pushCopy(position);
      recent.push({ index: new CharacterIndex(lua, start, end), slot: lua.keep(this.freeSlots.pop()) });
    }
    return recent.at(-1)!.index;
  }

  private makeRoom(bytes: number): void {
    const { lua, recent } = this;
    const total = (): number => recent.reduce((sum, { index }) => sum + index.end - index.start, bytes);
    while (recent.length >= REMEMBERED || (recent.length > 0 && total() > REMEMBERED_BYTES)) {
      lua.pushNil();
      this.freeSlots.push(lua.keep(recent.shift()!.slot));
    }
  }
}

/** A position as Lua takes it: from 1, or from the end if negative. */
export function absolutePosition(position: number, length: number): number {
  return position >= 0 ? position : Math.max(length + position + 1, 0);
}
