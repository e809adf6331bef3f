import { LIMITS } from '../../common/limits.js';
import { Type, type HostFunction, type Lua, type Span } from '../worker/lua.js';
import { absolutePosition, type CharacterIndex, type CharacterIndexes } from './character-index.js';
import { codePointAt, widthOf, writeCodePoint } from './utf8.js';

/** The number of a character, at a stack index. */
export function codeArgument(lua: Lua, index: number): number {
  const code = lua.integer(index);
  return code < 0 || code > 0x10ffff ? lua.failArgument(index, 'value out of range') : code;
}

/** The functions of `string` that count characters, apart from patterns and `format`. */
export function stringFunctions(lua: Lua, indexes: CharacterIndexes): Record<string, HostFunction> {
  /** Where the characters from one position to another lie. */
  const slice = (text: CharacterIndex, from: number, to: number): Span => {
    const first = Math.max(absolutePosition(from, text.length), 1);
    const last = Math.min(absolutePosition(to, text.length), text.length);
    return first > last ? { start: 0, end: 0 } : { start: text.addressOf(first - 1), end: text.addressOf(last) };
  };

  /** One character for one, as .NET does it: `ß` has no single capital, so it stays. */
  const changeCase = (change: (character: string) => string): HostFunction => {
    let changed: Uint16Array | undefined;
    const changeOne = (code: number): number => {
      const [first, second] = change(String.fromCodePoint(code));
      return second ? code : first!.codePointAt(0)!;
    };
    return () => {
      const { start, end } = lua.span(1);
      const known = (changed ??= new Uint16Array(0x10000));
      // A character of two bytes may become one of three.
      const copy = lua.reserve(Math.ceil(1.5 * (end - start)));
      const { bytes } = lua;
      let to = copy;
      for (let at = start; at < end;) {
        const lead = bytes[at]!;
        if (lead < 0x80) {
          bytes[to++] = known[lead] ||= changeOne(lead);
          at++;
        } else {
          const code = codePointAt(bytes, at);
          to = writeCodePoint(bytes, to, code > 0xffff ? changeOne(code) : (known[code] ||= changeOne(code)));
          at += widthOf(lead);
        }
      }
      return lua.pushSpan(copy, to);
    };
  };

  return {
    len: () => lua.pushNumber(indexes.of(1).length),
    sub() {
      const { start, end } = slice(indexes.of(1), lua.integer(2), lua.integer(3, -1));
      return lua.pushSpan(start, end);
    },
    upper: changeCase((character) => character.toUpperCase()),
    lower: changeCase((character) => character.toLowerCase()),
    byte() {
      const text = indexes.of(1);
      const from = lua.integer(2, 1);
      const { start, end } = slice(text, from, lua.integer(3, from));
      if (end - start > 8) lua.api.luaL_checkstack(lua.state, end - start, lua.cString('string slice too long'));
      let count = 0;
      for (let at = start; at < end; at += widthOf(lua.bytes[at]!)) count += lua.pushNumber(codePointAt(lua.bytes, at));
      return count;
    },
    char() {
      let text = '';
      for (let index = 1, count = lua.top; index <= count; index++)
        text += String.fromCodePoint(codeArgument(lua, index));
      return lua.pushText(text);
    },
    reverse() {
      const { start, end } = lua.span(1);
      const copy = lua.reserve(end - start);
      const { bytes } = lua;
      for (let at = start, to = copy + end - start; at < end;) {
        const width = widthOf(bytes[at]!);
        to -= width;
        for (let offset = 0; offset < width; offset++) bytes[to + offset] = bytes[at++]!;
      }
      return lua.pushSpan(copy, copy + end - start);
    },
    // Lua's own would fail for want of memory without collecting the garbage first.
    rep() {
      const text = lua.span(1);
      const count = lua.integer(2);
      const separator = lua.type(3) > Type.nil ? lua.span(3) : { start: 0, end: 0 };
      const textSize = text.end - text.start;
      const separatorSize = separator.end - separator.start;
      const size = count * (textSize + separatorSize);
      if (!(size > 0)) return lua.pushText('');
      if (size > LIMITS.luaMemoryBytes) lua.failForMemory();
      const start = lua.reserve(size);
      const { bytes } = lua;
      const period = textSize + separatorSize;
      if (period === 1) bytes.fill(bytes[textSize ? text.start : separator.start]!, start, start + size);
      else {
        bytes.copyWithin(start, text.start, text.end).copyWithin(start + textSize, separator.start, separator.end);
        for (let done = period; done < size; done *= 2) {
          bytes.copyWithin(start + done, start, start + Math.min(done, size - done));
        }
      }
      return lua.pushSpan(start, start + size - separatorSize);
    },
  };
}
