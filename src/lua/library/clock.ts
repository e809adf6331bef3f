import { formatDate, isDateFormat } from '../../formats/date-format.js';
import type { HostFunction, Lua } from '../worker/lua.js';

export function clockFunctions(lua: Lua): Record<string, HostFunction> {
  const readClock = (): Date => {
    lua.isRepeatable = false;
    return new Date();
  };
  return {
    Timestamp: () => lua.pushText(readClock().toISOString().replace('Z', '0000Z')),
    DateTime() {
      const format = lua.isTrue(1) ? lua.text(1) : 'yyyy-MM-dd HH:mm:ss';
      if (format.trim() && !isDateFormat(format)) lua.failArgument(1, 'not a valid date format');
      const now = readClock();
      const parts = {
        year: now.getFullYear(),
        month: now.getMonth() + 1,
        day: now.getDate(),
        hour: now.getHours(),
        minute: now.getMinutes(),
        second: now.getSeconds(),
        millisecond: now.getMilliseconds(),
      };
      lua.top = 0;
      lua.api.lua_createtable(lua.state, 0, 8);
      for (const [name, value] of Object.entries(parts)) {
        lua.pushNumber(value);
        lua.setField(1, name);
      }
      lua.pushText(formatDate({ ...parts, offset: -now.getTimezoneOffset() }, format.trim() && format));
      lua.setField(1, 'formatted');
      return 1;
    },
  };
}
