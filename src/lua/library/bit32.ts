import type { HostFunction, Lua } from '../worker/lua.js';

const shiftLeft = (value: number, by: number): number => (Math.abs(by) > 31 ? 0 : by < 0 ? value >>> -by : value << by);
const rotateLeft = (value: number, by: number): number => (value << by) | (value >>> -by);

/** Lua 5.2's `bit32`. */
export function bitFunctions(lua: Lua): Record<string, HostFunction> {
  const push = (bits: number): number => lua.pushNumber(bits >>> 0);

  /** A fraction is rounded, half to even. */
  const bits = (index: number): number => {
    const value = lua.number(index);
    return (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value)) | 0;
  };

  const fold = (result: number, combine: (first: number, second: number) => number): number => {
    for (let index = 1; index <= lua.top; index++) result = combine(result, bits(index));
    return result;
  };
  const all = (): number => fold(-1, (first, second) => first & second);

  const field = (index: number): { offset: number; mask: number } => {
    const [offset, width] = [lua.integer(index), lua.integer(index + 1, 1)];
    if (offset < 0) lua.failArgument(index, 'field cannot be negative');
    if (width <= 0) lua.failArgument(index + 1, 'width must be positive');
    if (offset + width > 32) lua.fail('trying to access non-existent bits');
    return { offset, mask: (-1 >>> (32 - width)) << offset };
  };

  return {
    band: () => push(all()),
    btest: () => lua.pushBoolean(all() !== 0),
    bor: () => push(fold(0, (first, second) => first | second)),
    bxor: () => push(fold(0, (first, second) => first ^ second)),
    bnot: () => push(~bits(1)),
    lshift: () => push(shiftLeft(bits(1), lua.integer(2))),
    rshift: () => push(shiftLeft(bits(1), -lua.integer(2))),
    lrotate: () => push(rotateLeft(bits(1), lua.integer(2))),
    rrotate: () => push(rotateLeft(bits(1), -lua.integer(2))),
    arshift() {
      const [value, by] = [bits(1), lua.integer(2)];
      return push(by < 0 ? shiftLeft(value, -by) : value >> Math.min(by, 31));
    },
    extract() {
      const [value, { offset, mask }] = [bits(1), field(2)];
      return push((value & mask) >>> offset);
    },
    replace() {
      const [value, part, { offset, mask }] = [bits(1), bits(2), field(3)];
      return push((value & ~mask) | ((part << offset) & mask));
    },
  };
}
