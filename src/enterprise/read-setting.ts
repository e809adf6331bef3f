import { LIMITS } from '../common/limits.js';
import { isTable, type LuaValue } from '../common/lua-value.js';
import type { SettingValue } from './configuration.js';
import { MalformedEntry } from './read-entries.js';

/** Tables that share their parts can spell out to far more values than the plugin holds. */
const MAX_VALUES = 100_000;

/** Gives a function that turns settings into JSON data. Its limit holds for all of them together. */
export function settingReader(): (value: LuaValue) => SettingValue {
  let values = 0;
  const read = (value: LuaValue, depth: number): SettingValue => {
    if (depth > LIMITS.nesting) throw new MalformedEntry(`it nests deeper than the limit of ${LIMITS.nesting} levels`);
    if (++values > MAX_VALUES) throw new MalformedEntry('the settings have more values than the limit of 100,000');
    if (isTable(value)) {
      if (value.fields.size === 0) return value.list.map((item) => read(item, depth + 1));
      return Object.fromEntries([...value.fields].map(([key, item]) => [key, read(item, depth + 1)]));
    }
    if (typeof value === 'string' && /ENC:v\d+:/.test(value)) throw new MalformedEntry('it holds an encrypted value');
    if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value as SettingValue;
    throw new MalformedEntry('it holds something other than text, numbers, booleans and tables');
  };
  return (value) => read(value, 0);
}
