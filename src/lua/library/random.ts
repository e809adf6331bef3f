import type { HostFunction, Lua } from '../worker/lua.js';

/** `math.random` with a seed that the host can set (SplitMix32). */
export class Random {
  private state = 0;
  private isSeededByPlugin = false;

  seed(value: number): void {
    this.state = value | 0;
  }

  functions(lua: Lua): Record<string, HostFunction> {
    return {
      random: () => {
        lua.isRepeatable &&= this.isSeededByPlugin;
        const count = lua.top;
        const fraction = ((this.next() >>> 5) * 2 ** 26 + (this.next() >>> 6)) / 2 ** 53;
        if (count === 0) return lua.pushNumber(fraction);
        if (count > 2) lua.fail('wrong number of arguments');
        const [low, high] = [count === 2 ? lua.number(1) : 1, lua.number(count)];
        if (!(low <= high)) lua.failArgument(count, 'interval is empty');
        return lua.pushNumber(Math.floor(fraction * (high - low + 1)) + low);
      },
      randomseed: () => {
        this.seed(lua.number(1));
        this.isSeededByPlugin = true;
        return 0;
      },
    };
  }

  private next(): number {
    let mixed = (this.state = (this.state + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return mixed ^ (mixed >>> 15);
  }
}
