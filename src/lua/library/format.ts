import { Type, type HostFunction, type Lua } from '../worker/lua.js';
import { StringBuilder } from './string-builder.js';
import { codeArgument } from './strings.js';
import { countCharacters, widthOf } from './utf8.js';

const CONVERSION = /^%([-+ #0]*)(\d*)(?:\.(\d*))?([^]?)/u;
/** Longer than any valid conversion. */
const CONVERSION_BYTES = 12;
/** Lua 5.4 refuses a flag that has no effect, where 5.2 ignores it. */
const IDLE_FLAGS = Object.entries({ di: /#/g, u: /[+ #]/g, oxX: /[+ ]/g, aAeEfgGcqs: /^$/g });
const MODIFIERS = new Set(new TextEncoder().encode('-+ #.0123456789'));
const PERCENT = 37;
const REMEMBERED_CONVERSIONS = 200;

interface Conversion {
  readonly letter: string;
  readonly toTheLeft: boolean;
  readonly width: number;
  readonly precision: number;
  /** As Lua 5.4 takes it. */
  readonly native: string;
  readonly problem: string | undefined;
}

function parseConversion(text: string): Conversion {
  const [whole, flags = '', width = '', precision, letter = ''] = CONVERSION.exec(text)!;
  const idle = IDLE_FLAGS.find(([letters]) => letter && letters.includes(letter))?.[1];
  let problem: string | undefined;
  if (flags.length > 5) problem = 'invalid format (repeated flags)';
  else if (width[2] ?? precision?.[2]) problem = 'invalid format (width or precision too long)';
  else if (!idle) problem = `invalid option '%${letter}' to 'format'`;
  const native = letter === 'q' ? '%q' : `%${flags.replace(idle ?? '', '')}${whole.slice(1 + flags.length)}`;
  const toTheLeft = flags.includes('-');
  return { letter, toTheLeft, width: Number(width), precision: Number(precision ?? Infinity), native, problem };
}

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
  const conversions = new Map<string, Conversion>();

  function addText(result: StringBuilder, index: number, toTheLeft: boolean, width: number, most: number): void {
    const { start, end } = lua.span(index);
    let cut = most === Infinity ? end : start;
    for (let count = 0; cut < end && count < most; count++) cut += widthOf(lua.bytes[cut]!);
    if (toTheLeft) result.add(start, cut);
    if (width > 0) result.addSpaces(width - countCharacters(lua.bytes, start, cut));
    if (!toTheLeft) result.add(start, cut);
  }

  function addArgument(result: StringBuilder, index: number, conversion: Conversion): void {
    const { letter, toTheLeft, width } = conversion;
    if (index > lua.top) lua.failArgument(index, 'no value');
    if (conversion.problem) lua.fail(conversion.problem);
    if (letter === 's') {
      convertToText(lua, index);
      addText(result, index, toTheLeft, width, conversion.precision);
      return;
    }
    if (letter === 'c') lua.pushText(String.fromCodePoint(codeArgument(lua, index)));
    else {
      lua.pushKept(native);
      lua.pushText(conversion.native);
      if (letter === 'q') {
        lua.span(index);
        lua.pushCopy(index);
      } else lua.pushNumber('diuoxX'.includes(letter) ? wholeNumber(index, 'di'.includes(letter)) : lua.number(index));
      lua.call(2, 1);
    }
    addText(result, -1, toTheLeft, letter === 'c' ? width : 0, Infinity);
    lua.pop();
  }

  function wholeNumber(index: number, isSigned: boolean): number {
    const value = Math.trunc(lua.number(index));
    const least = isSigned ? -(2 ** 63) : 0;
    // Lua 5.4 takes the upper half of the unsigned numbers as negative ones.
    if (value >= least && value < least + 2 ** 64) return value < 2 ** 63 ? value : value - 2 ** 64;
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
        done = at + 1;
        while (done < end && done < at + CONVERSION_BYTES && MODIFIERS.has(lua.bytes[done]!)) done++;
        done = Math.min(done + widthOf(lua.bytes[done]!), end);
        const text = lua.decode(at, done);
        if (conversions.size > REMEMBERED_CONVERSIONS) conversions.clear();
        if (!conversions.has(text)) conversions.set(text, parseConversion(text));
        addArgument(result, ++index, conversions.get(text)!);
        at = done - 1;
      }
    }
    result.add(done, end);
    return result.push();
  };
}
