import { Type, type HostFunction, type Lua } from '../worker/lua.js';

/** What the rewriter puts in place of `..`. The last argument names the operands for an error. */
export function concatFunction(lua: Lua): HostFunction {
  const { api } = lua;
  const described = (index: number, name = ''): string => `a ${lua.typeName(index)} value${name && ` (${name})`}`;

  function failToConcatenate(index: number, operands: string): never {
    const [line, name] = operands.split(',')[index - 1]!.split(':');
    const message = `attempt to concatenate ${described(index, name)}`;
    return lua.fail(message, lua.where().replace(/\d+: $/, `${line}: `));
  }

  /** From the right and pair by pair, as Lua does it, so that `__concat` sees numbers as numbers. */
  function concatenateObjects(count: number): number {
    const operands = lua.text(count + 1);
    lua.top = count;
    for (let right = count; right > 1; right--) {
      const left = right - 1;
      if (lua.isText(left) && lua.isText(right)) {
        lua.span(left);
        lua.span(right);
      } else if (!lua.hasMetamethod(left, '__concat') && !lua.hasMetamethod(right, '__concat')) {
        failToConcatenate(lua.isText(left) ? right : left, operands);
      }
      api.lua_concat(lua.state, 2);
    }
    return 1;
  }

  return () => {
    const count = lua.top - 1;
    for (let index = 1; index <= count; index++) if (!lua.isText(index)) return concatenateObjects(count);
    for (let index = 1; index <= count; index++) if (lua.type(index) === Type.number) lua.span(index);
    lua.pop();
    api.lua_concat(lua.state, count);
    return 1;
  };
}
