import { Type, type HostFunction, type Lua } from '../worker/lua.js';
import { StringBuilder } from './string-builder.js';
import { characterArgument } from './strings.js';
import { countCharacters, widthOf } from './utf8.js';

const CONVERSION = /^%([-+ #0]*)(\d*)(?:\.(\d*))?([^]?)/u;
/** Longer than any valid conversion. */
const CONVERSION_BYTES = 12;
/** Lua 5.4 refuses a flag that has no effect, where 5.2 ignores it. */
const IDLE_FLAGS = Object.entries({ di: /#/g, u: /[+ #]/g, oxX: /[+ ]/g, aAeEfgG: /^$/g });
const [SPACE, PERCENT] = [32, 37];

/** Replaces the value at a stack index by its text, as `tostring` gives it. */
export function convertToText(lua: Lua, index: number): void {
  if (lua.type(index) !== Type.number) {
    lua.api.luaL_tolstring(lua.state, index, 0);
    lua.replace(index);
  }
  lua.span(index);
}

/** `string.format`: lays out text by characters itself, and leaves each number to Lua's own function. */
export function formatFunction(lua: Lua): HostFunction {
  lua.pushField(lua.top, 'format');
  const native = lua.keep();

  function addText(result: StringBuilder, index: number, toTheLeft: boolean, width: number, most: number): void {
    const { start, end } = lua.span(index);
    let cut = most === Infinity ? end : start;
    for (let count = 0; cut < end && count < most; count++) cut += widthOf(lua.bytes[cut]!);
    if (toTheLeft) result.add(start, cut);
    for (let count = width && countCharacters(lua.bytes, start, cut); count < width; count++)
      result.addCodePoint(SPACE);
    if (!toTheLeft) result.add(start, cut);
  }

  function addNatively(result: StringBuilder, conversion: string, pushValue: () => void): void {
    lua.pushKept(native);
    lua.pushText(conversion);
    pushValue();
    lua.call(2, 1);
    result.addValue(-1);
    lua.pop();
  }

  function addArgument(result: StringBuilder, index: number, conversion: RegExpExecArray): void {
    const [whole, flags = '', width = '', precision, letter = ''] = conversion;
    if (index > lua.top) lua.failArgument(index, 'no value');
    if (flags.length > 5) lua.fail('invalid format (repeated flags)');
    if (width[2] ?? precision?.[2]) lua.fail('invalid format (width or precision too long)');
    if (letter === 'q') {
      lua.span(index);
      addNatively(result, '%q', () => lua.pushCopy(index));
    } else if (letter === 's') {
      convertToText(lua, index);
      addText(result, index, flags.includes('-'), Number(width), Number(precision ?? Infinity));
    } else if (letter === 'c') {
      lua.pushText(characterArgument(lua, index));
      addText(result, -1, flags.includes('-'), Number(width), Infinity);
      lua.pop();
    } else {
      const idle = IDLE_FLAGS.find(([letters]) => letter && letters.includes(letter))?.[1];
      if (!idle) lua.fail(`invalid option '%${letter}' to 'format'`);
      const value = 'diuoxX'.includes(letter) ? wholeNumber(index, 'di'.includes(letter)) : lua.number(index);
      addNatively(result, `%${flags.replace(idle, '')}${whole.slice(1 + flags.length)}`, () => lua.pushNumber(value));
    }
  }

  function wholeNumber(index: number, isSigned: boolean): number {
    const value = Math.trunc(lua.number(index));
    if (value < 2 ** 63 && value >= (isSigned ? -(2 ** 63) : 0)) return value;
    return lua.failArgument(index, `not a ${isSigned ? '' : 'non-negative '}number in proper range`);
  }

  return () => {
    const { start, end } = lua.span(1);
    const result = new StringBuilder(lua);
    let done = start;
    for (let at = start, index = 1; at < end; at++) {
      if (lua.bytes[at] !== PERCENT) continue;
      result.add(done, at);
      if (lua.bytes[at + 1] === PERCENT) done = ++at;
      else {
        const conversion = CONVERSION.exec(lua.decode(at, Math.min(at + CONVERSION_BYTES, end)))!;
        addArgument(result, ++index, conversion);
        done = at + conversion[0].length;
        at = done - 1;
      }
    }
    result.add(done, end);
    return result.push();
  };
}
