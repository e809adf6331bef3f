import { Type, type HostFunction, type Lua } from '../worker/lua.js';
import { StringBuilder } from './string-builder.js';
import { characterArgument } from './strings.js';
import { countCharacters, widthOf } from './utf8.js';

const CONVERSION = /%(?:%|([-+ #0]*)(\d*)(?:\.(\d*))?([^]?))/gu;
/** Lua 5.4 refuses a flag that has no effect, where 5.2 ignores it. */
const IDLE_FLAGS = Object.entries({ di: /#/g, u: /[+ #]/g, oxX: /[+ ]/g, aAeEfgG: /^$/g });
const SPACE = 32;

/** Replaces the value at a stack index by its text, as `tostring` gives it. */
export function convertToText(lua: Lua, index: number): void {
  if (lua.type(index) !== Type.number) {
    lua.api.luaL_tolstring(lua.state, index, 0);
    lua.replace(index);
  }
  lua.span(index);
}

/** `string.format`: lays out text by characters itself, and leaves the numbers to Lua's own function. */
export function formatFunction(lua: Lua): HostFunction {
  const native = lua.native('format');

  const layOut = (index: number, toTheLeft: boolean, width: number, most: number): void => {
    const { start, end } = lua.span(index);
    let cut = most === Infinity ? end : start;
    for (let count = 0; cut < end && count < most; count++) cut += widthOf(lua.bytes[cut]!);
    const result = new StringBuilder(lua);
    if (toTheLeft) result.add(start, cut);
    for (let count = countCharacters(lua.bytes, start, cut); count < width; count++) result.addCodePoint(SPACE);
    if (!toTheLeft) result.add(start, cut);
    result.push();
    lua.replace(index);
  };

  return () => {
    let index = 1;
    const prepare = (whole: string, flags = '', width = '', precision: string | undefined, letter = ''): string => {
      if (whole === '%%') return whole;
      if (++index > lua.top) lua.failArgument(index, 'no value');
      if (flags.length > 5) lua.fail('invalid format (repeated flags)');
      if (width[2] ?? precision?.[2]) lua.fail('invalid format (width or precision too long)');
      if (letter === 'q') {
        lua.span(index);
        return '%q';
      }
      if (letter === 's' || letter === 'c') {
        if (letter === 'c') {
          lua.pushText(characterArgument(lua, index));
          lua.replace(index);
        } else convertToText(lua, index);
        const most = precision === undefined || letter === 'c' ? Infinity : Number(precision);
        if (whole.length > 2) layOut(index, flags.includes('-'), Number(width), most);
        return '%s';
      }
      const idle = IDLE_FLAGS.find(([letters]) => letter && letters.includes(letter))?.[1];
      if (!idle) lua.fail(`invalid option '%${letter}' to 'format'`);
      if ('diuoxX'.includes(letter)) {
        const value = Math.trunc(lua.number(index));
        if (value < 0 && !'di'.includes(letter)) lua.failArgument(index, 'not a non-negative number in proper range');
        lua.pushNumber(value);
        lua.replace(index);
      }
      return `%${flags.replace(idle, '')}${whole.slice(1 + flags.length)}`;
    };
    lua.pushText(lua.text(1).replace(CONVERSION, prepare));
    lua.replace(1);
    return native();
  };
}
