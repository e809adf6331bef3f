import { numberText } from '../library/number-text.js';
import { HostMemory } from './host-memory.js';
import { asCFunction, instantiate, pointerTo, type LuaApi } from './wasm.js';

export const Type = { none: -1, nil: 0, boolean: 1, number: 3, string: 4, table: 5, function: 6 } as const;
export const REGISTRY = -1_001_000;
export const upvalue = (index: number): number => REGISTRY - index;

/** Reads its arguments from the stack, pushes its results, and says how many they are. */
export type HostFunction = () => number;

/** Where a string's UTF-8 lies in `Lua.bytes`. It stays there while the string is on the stack. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const SCRATCH_BYTES = 16_384;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** A Lua state and its stack. */
export class Lua {
  readonly api: LuaApi;
  readonly hostMemory = new HostMemory(() => this.failForMemory());
  /** The coroutine that is calling the host. */
  state: number;
  /** Lua's memory. Whatever allocates may replace this view. */
  bytes!: Uint8Array;
  /** Until the plugin learns something that may differ on another visit. */
  isRepeatable = true;
  words!: Uint32Array;
  private readonly lengthSlot: number;
  private readonly scratch: number;
  private readonly cStrings = new Map<string, number>();
  /** Short texts by a hash of their address. A pattern or a format is read again with each call. */
  private readonly recent = Array<string>(64).fill('');
  private lastSlot = 0;

  constructor(wasm: object) {
    this.api = instantiate(wasm, () => this.viewMemory());
    this.viewMemory();
    this.lengthSlot = this.api.malloc(4);
    this.scratch = this.api.malloc(SCRATCH_BYTES);
    this.state = this.api.luaL_newstate();
  }

  get top(): number {
    return this.api.lua_gettop(this.state);
  }

  set top(index: number) {
    this.api.lua_settop(this.state, index);
  }

  pop(count = 1): void {
    this.api.lua_settop(this.state, -count - 1);
  }

  /** Moves the top value to the index. */
  replace(index: number): void {
    this.api.lua_copy(this.state, -1, index);
    this.pop();
  }

  type(index: number): number {
    return this.api.lua_type(this.state, index);
  }

  typeName(index: number): string {
    const start = this.api.lua_typename(this.state, this.type(index));
    return this.decode(start, this.bytes.indexOf(0, start));
  }

  isText(index: number): boolean {
    const type = this.type(index);
    return type === Type.string || type === Type.number;
  }

  isTrue(index: number): boolean {
    return this.api.lua_toboolean(this.state, index) !== 0;
  }

  number(index: number, fallback?: number): number {
    if (fallback !== undefined && this.type(index) <= Type.nil) return fallback;
    return this.api.luaL_checknumber(this.state, index);
  }

  /** Lua 5.2 drops a fraction where 5.4 refuses it. */
  integer(index: number, fallback?: number): number {
    return Math.trunc(this.number(index, fallback)) || 0;
  }

  /** A number becomes a string in place, written as the dialect writes it. */
  span(index: number): Span {
    if (this.type(index) === Type.number) {
      const place = this.api.lua_absindex(this.state, index);
      this.pushText(numberText(this.number(index)));
      this.replace(place);
    }
    const start = this.api.luaL_checklstring(this.state, index, this.lengthSlot);
    return { start, end: start + this.words[this.lengthSlot >> 2]! };
  }

  text(index: number): string {
    const { start, end } = this.span(index);
    return this.decode(start, end);
  }

  pushNil(): 1 {
    this.api.lua_pushnil(this.state);
    return 1;
  }

  pushBoolean(value: boolean): 1 {
    this.api.lua_pushboolean(this.state, Number(value));
    return 1;
  }

  pushNumber(value: number): 1 {
    this.api.lua_pushnumber(this.state, value);
    return 1;
  }

  pushCopy(index: number): 1 {
    this.api.lua_pushvalue(this.state, index);
    return 1;
  }

  pushSpan(start: number, end: number): 1 {
    this.api.lua_pushlstring(this.state, start, end - start);
    return 1;
  }

  pushText(text: string): 1 {
    if (text.length > 32) return this.pushBytes(encoder.encode(text));
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 127) return this.pushBytes(encoder.encode(text));
      this.bytes[this.scratch + index] = code;
    }
    return this.pushSpan(this.scratch, this.scratch + text.length);
  }

  pushBytes(bytes: Uint8Array, from = 0, to = bytes.length): 1 {
    const size = to - from;
    const start = this.reserve(size);
    if (size > 64) this.bytes.set(bytes.subarray(from, to), start);
    else for (let at = 0; at < size; at++) this.bytes[start + at] = bytes[from + at]!;
    this.pushSpan(start, start + size);
    if (size > SCRATCH_BYTES) this.replace(-2);
    return 1;
  }

  /** The address of room in which to put a string together. Much room is pushed as userdata, for Lua to collect. */
  reserve(size: number): number {
    return size <= SCRATCH_BYTES ? this.scratch : this.api.lua_newuserdatauv(this.state, size, 0);
  }

  /** Pushes a table with these items. */
  pushList(items: readonly (string | false)[]): 1 {
    this.api.lua_createtable(this.state, items.length, 0);
    items.forEach((item, index) => {
      this.pushNumber(index + 1);
      if (item === false) this.pushBoolean(item);
      else this.pushText(item);
      this.api.lua_rawset(this.state, -3);
    });
    return 1;
  }

  /** Pushes `table[key]`, without metamethods, and gives its type. The table's index must not be relative. */
  pushField(table: number, key: string | number): number {
    if (typeof key === 'number') this.pushNumber(key);
    else this.pushText(key);
    return this.api.lua_rawget(this.state, table);
  }

  /** Pops a value into `table[key]`, without metamethods. The table's index must not be relative. */
  setField(table: number, key: string | number): void {
    if (typeof key === 'number') this.pushNumber(key);
    else this.pushText(key);
    this.api.lua_rotate(this.state, -2, 1);
    this.api.lua_rawset(this.state, table);
  }

  /** Pops a value into the registry, and gives the slot under which `pushKept` finds it. */
  keep(slot = ++this.lastSlot): number {
    this.api.lua_rawsetp(this.state, REGISTRY, slot);
    return slot;
  }

  pushKept(slot: number): number {
    this.api.lua_rawgetp(this.state, REGISTRY, slot);
    return this.top;
  }

  hasMetamethod(index: number, name: string): boolean {
    if (this.api.luaL_getmetafield(this.state, index, this.cString(name)) === Type.nil) return false;
    this.pop();
    return true;
  }

  call(argumentCount: number, resultCount: number): void {
    this.api.lua_callk(this.state, argumentCount, resultCount, 0, 0);
  }

  /** The `file:line: ` of the code that is calling the host. */
  where(): string {
    this.api.luaL_where(this.state, 1);
    return this.text(-1);
  }

  fail(message: string, where = this.where()): never {
    this.pushText(where + message);
    return this.api.lua_error(this.state) as never;
  }

  failForMemory(): never {
    return this.fail('not enough memory', '');
  }

  failArgument(index: number, message: string): never {
    this.pushText(message);
    return this.api.luaL_argerror(this.state, index, this.span(-1).start) as never;
  }

  /** The C function pointer for a host function. It is never freed. */
  register(host: HostFunction): number {
    const enter = (state: number): number => {
      const caller = this.state;
      const { used } = this.hostMemory;
      this.state = state;
      try {
        return host();
      } finally {
        this.state = caller;
        this.hostMemory.used = used;
      }
    };
    return pointerTo(this.api, asCFunction(enter));
  }

  /** Adds functions to the table at the top of the stack. */
  define(functions: Record<string, HostFunction>): void {
    const table = this.top;
    for (const [name, host] of Object.entries(functions)) {
      this.api.lua_pushcclosure(this.state, this.register(host), 0);
      this.setField(table, name);
    }
  }

  /** One of Lua's own functions in the table at the top of the stack, to run in the frame of its replacement. */
  native(name: string): HostFunction {
    this.pushField(this.top, name);
    const native = this.api.__indirect_function_table.get(this.api.lua_tocfunction(this.state, -1));
    this.pop();
    return () => native(this.state);
  }

  /** A fixed ASCII name as C wants it. It is never freed. */
  cString(name: string): number {
    let start = this.cStrings.get(name);
    if (start === undefined) {
      this.pushText(name);
      this.cStrings.set(name, (start = this.span(-1).start));
      this.keep();
    }
    return start;
  }

  decode(start: number, end: number): string {
    const { bytes } = this;
    // A call of the decoder costs more than these loops do for a short text.
    if (end - start > 16) return decoder.decode(bytes.subarray(start, end));
    const slot = ((start >> 3) + start) & 63;
    let text = this.recent[slot]!;
    let same = 0;
    while (same < text.length && text.charCodeAt(same) === bytes[start + same]) same++;
    if (same === text.length && same === end - start) return text;
    text = '';
    for (let at = start; at < end; at++) {
      if (bytes[at]! > 127) return decoder.decode(bytes.subarray(start, end));
      text += String.fromCharCode(bytes[at]!);
    }
    return (this.recent[slot] = text);
  }

  private viewMemory(): void {
    this.bytes = new Uint8Array(this.api.memory.buffer);
    this.words = new Uint32Array(this.api.memory.buffer);
  }
}
