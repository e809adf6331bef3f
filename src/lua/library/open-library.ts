import { pushChunk } from '../worker/chunks.js';
import type { HostFunction, Lua } from '../worker/lua.js';
import { pointerTo } from '../worker/wasm.js';
import { bitFunctions } from './bit32.js';
import { CharacterIndexes } from './character-index.js';
import { clockFunctions } from './clock.js';
import { concatFunction } from './concat.js';
import { formatFunction } from './format.js';
import input from './input.lua';
import loading from './loading.lua';
import logging from './logging.lua';
import { baseFunctions, mathFunctions, stringArithmetic, tableFunctions } from './numbers.js';
import operators from './operators.lua';
import { patternFunctions } from './pattern-functions.js';
import type { Random } from './random.js';
import runs from './runs.lua';
import sortedNumbers from './sorted-numbers.lua';
import { stringFunctions } from './strings.js';
import tableOrder from './table-order.lua';
import trim from './trim.lua';
import walks from './walks.lua';

/**
 * Gives a new Lua state the dialect's globals. The Lua files of this folder share one table, which plugins never see;
 * it starts with the host's functions, and the result is its registry slot.
 */
export function openLibrary(lua: Lua, random: Random, hostFunctions: Record<string, HostFunction>): number {
  const { api, state } = lua;
  const indexes = new CharacterIndexes(lua);
  const open = (name: string, opener: unknown): void =>
    void api.luaL_requiref(state, lua.cString(name), pointerTo(api, opener), 1);

  open('_G', api.luaopen_base);
  const globals = lua.top;
  lua.define({ ...baseFunctions(lua, indexes), ...clockFunctions(lua) });
  open('coroutine', api.luaopen_coroutine);
  open('debug', api.luaopen_debug);
  open('table', api.luaopen_table);
  const { watchInserts, ...table } = tableFunctions(lua);
  lua.define(table);
  open('math', api.luaopen_math);
  lua.define({ ...mathFunctions(lua), ...random.functions(lua) });
  open('string', api.luaopen_string);
  lua.define({ ...stringFunctions(lua, indexes), ...patternFunctions(lua, indexes), format: formatFunction(lua) });
  lua.pushText('');
  api.lua_getmetatable(state, -1);
  lua.define(stringArithmetic(lua));
  api.lua_createtable(state, 0, 0);
  lua.define(bitFunctions(lua));
  lua.setField(globals, 'bit32');

  api.lua_createtable(state, 0, 0);
  lua.define({ ...hostFunctions, concat: concatFunction(lua), watchInserts });
  for (const source of [tableOrder, sortedNumbers, walks, operators, input, runs, loading, logging, trim]) {
    if (!pushChunk(lua, source, '=sandbox')) throw new Error(lua.text(-1));
    lua.pushCopy(-2);
    lua.call(1, 0);
  }
  return lua.keep();
}
