import { LIMITS } from '../../common/limits.js';
import { Type, type HostFunction, type Lua } from '../worker/lua.js';
import { absolutePosition, type CharacterIndex, type CharacterIndexes } from './character-index.js';
import { StringBuilder } from './string-builder.js';
import { codePointAt, previousStart, widthOf } from './utf8.js';

/** The character whose number is at a stack index. */
export function characterArgument(lua: Lua, index: number): string {
  const code = lua.integer(index);
  if (code < 0 || code > 0x10ffff) lua.failArgument(index, 'value out of range');
  return String.fromCodePoint(code);
}

/** The functions of `string` that count characters, apart from patterns and `format`. */
export function stringFunctions(lua: Lua, indexes: CharacterIndexes): Record<string, HostFunction> {
  const addresses = (text: CharacterIndex, from: number, to: number): [number, number] => {
    const first = Math.max(absolutePosition(from, text.length), 1);
    const last = Math.min(absolutePosition(to, text.length), text.length);
    return first > last ? [text.start, text.start] : [text.addressOf(first - 1), text.addressOf(last)];
  };

  /** One character for one, as .NET does it: `ß` has no single capital, so it stays. */
  const changeCase = (change: (character: string) => string): HostFunction => {
    const changed: number[] = [];
    const changeOne = (code: number): number => {
      const [first, second] = change(String.fromCodePoint(code));
      return second ? code : first!.codePointAt(0)!;
    };
    return () => {
      const { start, end } = lua.span(1);
      const { bytes } = lua;
      const result = new StringBuilder(lua);
      for (let at = start; at < end; at += widthOf(bytes[at]!)) {
        const code = codePointAt(bytes, at);
        result.addCodePoint((changed[code] ??= changeOne(code)));
      }
      return result.push();
    };
  };

  return {
    len: () => lua.pushNumber(indexes.of(1).length),
    sub: () => lua.pushSpan(...addresses(indexes.of(1), lua.integer(2), lua.integer(3, -1))),
    upper: changeCase((character) => character.toUpperCase()),
    lower: changeCase((character) => character.toLowerCase()),
    byte() {
      const text = indexes.of(1);
      const from = lua.integer(2, 1);
      const [start, end] = addresses(text, from, lua.integer(3, from));
      lua.api.luaL_checkstack(lua.state, end - start, lua.cString('string slice too long'));
      let count = 0;
      for (let at = start; at < end; at += widthOf(lua.bytes[at]!)) count += lua.pushNumber(codePointAt(lua.bytes, at));
      return count;
    },
    char: () => lua.pushText(Array.from({ length: lua.top }, (_, index) => characterArgument(lua, index + 1)).join('')),
    reverse() {
      const { start, end } = lua.span(1);
      const result = new StringBuilder(lua);
      for (let at = end; at > start;) result.addCodePoint(codePointAt(lua.bytes, (at = previousStart(lua.bytes, at))));
      return result.push();
    },
    // Lua's own would fail for want of memory without collecting the garbage first.
    rep() {
      const text = lua.span(1);
      const count = lua.integer(2);
      const separator = lua.type(3) > Type.nil ? lua.span(3) : { start: 0, end: 0 };
      const [textSize, separatorSize] = [text.end - text.start, separator.end - separator.start];
      const size = count * (textSize + separatorSize);
      if (!(size > 0)) return lua.pushText('');
      if (size > LIMITS.luaMemoryBytes) lua.failForMemory();
      const start = lua.api.lua_newuserdatauv(lua.state, size, 0);
      lua.bytes.copyWithin(start, text.start, text.end).copyWithin(start + textSize, separator.start, separator.end);
      for (let done = textSize + separatorSize; done < size; done *= 2) {
        lua.bytes.copyWithin(start + done, start, start + Math.min(done, size - done));
      }
      return lua.pushSpan(start, start + size - separatorSize);
    },
  };
}
