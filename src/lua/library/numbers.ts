// Lua 5.4's own functions hand out integers, refuse fractions as positions, and write 5 as "5.0". These do not.
import { Type, type HostFunction, type Lua } from '../worker/lua.js';
import type { CharacterIndexes } from './character-index.js';
import { convertToText } from './format.js';
import { StringBuilder } from './string-builder.js';

/** Lua's own function, with the integers among its results turned into doubles. */
function withDoubles(lua: Lua, name: string, prepare?: () => void): HostFunction {
  const native = lua.native(name);
  return () => {
    prepare?.();
    const count = native();
    for (let index = lua.top, left = count; left > 0; index--, left--) {
      if (lua.api.lua_isinteger(lua.state, index)) convert(lua, index, Number);
    }
    return count;
  };
}

/** Changes a number, or a string that spells one, in place. */
function convert(lua: Lua, index: number, change: (value: number) => number): void {
  if (!lua.api.lua_isnumber(lua.state, index)) return;
  // Lua 5.4 wraps a whole hexadecimal number around at 64 bits.
  const isHex = lua.type(index) === Type.string && /x[\da-f]+\s*$/i.test(lua.text(index));
  lua.pushNumber(change(isHex ? parseInt(lua.text(index)) : lua.number(index)));
  lua.replace(index);
}

export function baseFunctions(lua: Lua, indexes: CharacterIndexes): Record<string, HostFunction> {
  const rawLength = withDoubles(lua, 'rawlen');
  const collect = withDoubles(lua, 'collectgarbage');
  const [select, toNumber] = [lua.native('select'), lua.native('tonumber')];
  return {
    tostring() {
      lua.api.luaL_checkany(lua.state, 1);
      if (lua.type(1) === Type.table && lua.api.luaL_callmeta(lua.state, 1, lua.cString('__tostring'))) {
        if (lua.type(-1) === Type.number) lua.span(-1);
        return 1;
      }
      convertToText(lua, 1);
      return lua.pushCopy(1);
    },
    tonumber() {
      const base = lua.integer(2, 0);
      if (base) lua.span(1);
      toNumber();
      // Lua's own integer may have wrapped around.
      return lua.api.lua_isinteger(lua.state, -1) ? lua.pushNumber(parseInt(lua.text(1), base)) : 1;
    },
    rawlen: () => (lua.type(1) === Type.string ? lua.pushNumber(indexes.of(1).length) : rawLength()),
    select() {
      if (lua.type(1) === Type.string && lua.text(1) === '#') return lua.pushNumber(lua.top - 1);
      convert(lua, 1, Math.trunc);
      return select();
    },
    error: withDoubles(lua, 'error', () => {
      convert(lua, 2, Math.trunc);
      if (lua.type(1) === Type.number && lua.integer(2, 1) > 0) lua.span(1);
    }),
    collectgarbage() {
      const option = lua.isText(1) && lua.text(1);
      // Lua 5.2's modes only tune the collector.
      if (option === 'generational' || option === 'incremental' || option === 'setmajorinc') return lua.pushNumber(0);
      if (option === 'step' && lua.integer(2, 0) * 1024 >= lua.bytes.length) {
        lua.top = 0;
        collect();
        return lua.pushBoolean(true);
      }
      convert(lua, 2, Math.trunc);
      const count = collect();
      return option === 'count' ? count + lua.pushNumber((lua.number(-1) * 1024) % 1024) : count;
    },
  };
}

export function stringArithmetic(lua: Lua): Record<string, HostFunction> {
  const prepare = (): void => {
    if (!lua.api.lua_isnumber(lua.state, 1) || !lua.api.lua_isnumber(lua.state, 2)) return;
    convert(lua, 1, Number);
    convert(lua, 2, Number);
  };
  const names = ['__add', '__sub', '__mul', '__div', '__mod', '__pow', '__unm'];
  return Object.fromEntries(names.map((name) => [name, withDoubles(lua, name, prepare)]));
}

/** `watchInserts(walks, addToWalk)` is for `walks.lua`, which must learn of each key that a walked table gains. */
export function tableFunctions(lua: Lua): Record<'watchInserts' | (string & {}), HostFunction> {
  const [insert, pack, unpack] = [lua.native('insert'), lua.native('pack'), lua.native('unpack')];
  let [walks, addToWalk] = [0, 0];
  return {
    watchInserts() {
      [addToWalk, walks] = [lua.keep(), lua.keep()];
      return 0;
    },
    insert() {
      const count = lua.top;
      if (count === 3) convert(lua, 2, Math.trunc);
      if (count > 1) {
        lua.pushKept(walks);
        lua.pushCopy(1);
        if (lua.api.lua_rawget(lua.state, -2) !== Type.nil) {
          lua.pushKept(addToWalk);
          lua.pushCopy(1);
          lua.api.lua_len(lua.state, 1);
          lua.pushNumber(lua.number(-1) + 1);
          lua.replace(-2);
          lua.call(2, 0);
        }
        lua.top = count;
      }
      return insert();
    },
    remove: withDoubles(lua, 'remove', () => convert(lua, 2, Math.trunc)),
    unpack() {
      convert(lua, 2, Math.trunc);
      convert(lua, 3, Math.trunc);
      return unpack();
    },
    pack() {
      const count = lua.top;
      pack();
      lua.pushNumber(count);
      lua.setField(lua.top - 1, 'n');
      return 1;
    },
    concat() {
      lua.api.luaL_checktype(lua.state, 1, Type.table);
      lua.top = 4;
      const separator = lua.type(2) === Type.nil ? undefined : lua.span(2);
      lua.api.lua_len(lua.state, 1);
      const [first, last] = [lua.integer(3, 1), lua.integer(4, lua.integer(5))];
      const result = new StringBuilder(lua);
      for (let index = first; index <= last; index++) {
        lua.pushField(1, index);
        if (!lua.isText(-1)) lua.fail(`invalid value (${lua.typeName(-1)}) at index ${index} in table for 'concat'`);
        if (separator && index > first) result.add(separator.start, separator.end);
        result.addValue(-1);
        lua.pop();
      }
      return result.push();
    },
  };
}

export function mathFunctions(lua: Lua): Record<string, HostFunction> {
  const unary = (compute: (value: number) => number): HostFunction => {
    return () => lua.pushNumber(compute(lua.number(1)));
  };
  const extreme = (beats: (value: number, best: number) => boolean): HostFunction => {
    return () => {
      let best = lua.number(1);
      for (let index = 2; index <= lua.top; index++) if (beats(lua.number(index), best)) best = lua.number(index);
      return lua.pushNumber(best);
    };
  };
  /** In two steps, because the power of two alone may be out of range. */
  const scaled = (value: number, exponent: number): number =>
    value && value * 2 ** Math.ceil(exponent / 2) * 2 ** Math.floor(exponent / 2);

  return {
    floor: unary(Math.floor),
    ceil: unary(Math.ceil),
    cosh: unary(Math.cosh),
    sinh: unary(Math.sinh),
    tanh: unary(Math.tanh),
    max: extreme((value, best) => value > best),
    min: extreme((value, best) => value < best),
    atan2: lua.native('atan'),
    modf: withDoubles(lua, 'modf'),
    ldexp: () => lua.pushNumber(scaled(lua.number(1), lua.integer(2))),
    pow() {
      const POWER = 4;
      lua.pushNumber(lua.number(1));
      lua.pushNumber(lua.number(2));
      lua.api.lua_arith(lua.state, POWER);
      return 1;
    },
    frexp() {
      const value = lua.number(1);
      if (value === 0 || !Number.isFinite(value)) return lua.pushNumber(value) + lua.pushNumber(0);
      // The logarithm may round up to the next power of two.
      let exponent = Math.floor(Math.log2(Math.abs(value)));
      if (Math.abs(scaled(value, -exponent)) >= 1) exponent++;
      return lua.pushNumber(scaled(value, -exponent)) + lua.pushNumber(exponent);
    },
  };
}
