import type { HostFunction, Lua } from '../worker/lua.js';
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
  const repeat = lua.native('rep');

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
    rep() {
      const { start, end } = lua.span(1);
      const count = lua.integer(2);
      const hasSeparator = lua.isText(3) && lua.text(3) !== '';
      lua.pushNumber(start === end && !hasSeparator ? 0 : Math.max(0, Math.min(count, 2 ** 32)));
      lua.replace(2);
      return repeat();
    },
  };
}
