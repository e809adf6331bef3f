import { LIMITS } from '../../common/limits.js';
import { webAssembly } from '../web-assembly.js';

type CFunction = (...parameters: number[]) => number;

type CName =
  | `lua_${
      | 'absindex'
      | 'arith'
      | 'callk'
      | 'concat'
      | 'copy'
      | 'createtable'
      | 'error'
      | 'getmetatable'
      | 'gettable'
      | 'gettop'
      | 'isinteger'
      | 'isnumber'
      | 'len'
      | 'newuserdatauv'
      | 'next'
      | 'pcallk'
      | 'pushboolean'
      | 'pushcclosure'
      | 'pushlstring'
      | 'pushnil'
      | 'pushnumber'
      | 'pushvalue'
      | 'rawget'
      | 'rawgetp'
      | 'rawset'
      | 'rawsetp'
      | 'rotate'
      | 'setmetatable'
      | 'settop'
      | 'toboolean'
      | 'tocfunction'
      | 'topointer'
      | 'type'
      | 'typename'}`
  | `luaL_${
      | 'argerror'
      | 'callmeta'
      | 'checkany'
      | 'checklstring'
      | 'checknumber'
      | 'checkstack'
      | 'checktype'
      | 'getmetafield'
      | 'loadbufferx'
      | 'newstate'
      | 'requiref'
      | 'tolstring'
      | 'where'}`
  | `luaopen_${'base' | 'coroutine' | 'debug' | 'math' | 'string' | 'table'}`
  | 'emscripten_stack_init'
  | '__wasm_call_ctors'
  | 'malloc'
  | 'setThrew'
  | 'stackRestore'
  | 'stackSave';

/** Lua's C API, as wasmoon's build exports it. */
export interface LuaApi extends Record<CName, CFunction> {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  __indirect_function_table: {
    get(index: number): CFunction;
    set(index: number, value: unknown): void;
    grow(count: number): number;
  };
}

const PAGE_BYTES = 65536;
const LONG_JUMP = Symbol('longjmp');

/** `(module (func (export "f") (import "e" "f") (param i32) (result i32)))`: gives a JavaScript function a C type. */
const ADAPTER = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 1, 127, 1, 127, 2, 7, 1, 1, 101, 1, 102, 0, 0, 7, 5, 1, 1, 102, 0, 0,
];
let adapter: object | undefined;

/**
 * Instantiates wasmoon's WebAssembly without wasmoon's JavaScript. Of the system calls that it imports, only memory
 * growth and `longjmp` do anything, so there are no files, no environment and no processes to reach.
 */
export function instantiate(wasm: object, onGrowth: () => void): LuaApi {
  const provided: Record<string, unknown> = {
    // The clock seeds Lua's string hashes. Standing still, it makes every run alike.
    emscripten_date_now: () => 0,
    emscripten_resize_heap(wanted: number) {
      const size = api.memory.buffer.byteLength;
      if (wanted >>> 0 > LIMITS.luaMemoryBytes) return 0;
      const roomy = Math.min(Math.max(wanted, size * 1.5), LIMITS.luaMemoryBytes);
      api.memory.grow(Math.ceil((roomy - size) / PAGE_BYTES));
      onGrowth();
      return 1;
    },
    _emscripten_throw_longjmp() {
      throw LONG_JUMP;
    },
    invoke_vii(index: number, first: number, second: number) {
      const stack = api.stackSave();
      try {
        api.__indirect_function_table.get(index)(first, second);
      } catch (error) {
        if (error !== LONG_JUMP) throw error;
        api.stackRestore(stack);
        api.setThrew(1, 0);
      }
    },
    environ_sizes_get: () => 0,
    environ_get: () => 0,
  };
  const imports: Record<string, Record<string, unknown>> = {};
  for (const { module, name } of webAssembly.Module.imports(wasm)) {
    const refuse = (): never => {
      throw new Error(`Lua called ${name}.`);
    };
    (imports[module] ??= {})[name] = provided[name] ?? refuse;
  }
  const api = new webAssembly.Instance(wasm, imports).exports as LuaApi;
  api.emscripten_stack_init();
  api.__wasm_call_ctors();
  return api;
}

/** The C function pointer for a function of the WebAssembly module. */
export function pointerTo({ __indirect_function_table: table }: LuaApi, exported: unknown): number {
  const pointer = table.grow(1);
  table.set(pointer, exported);
  return pointer;
}

export function asCFunction(f: (state: number) => number): unknown {
  adapter ??= new webAssembly.Module(new Uint8Array(ADAPTER));
  return (new webAssembly.Instance(adapter, { e: { f } }).exports as { f: unknown }).f;
}
