import { DiagnosticError } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { luaList, luaRecord, type LuaValue } from '../common/lua-value.js';

/** A copy of what a host gave for `HOST`, or why it cannot be used. */
export interface HostData {
  readonly value?: LuaValue;
  readonly error?: DiagnosticError;
  /** The same for equal data, in whatever order its keys are. */
  readonly fingerprint: string;
}

export const NO_HOST_DATA: HostData = { fingerprint: 'null' };

const refusal = (reason: string): DiagnosticError => new DiagnosticError('invalid-host-data', `hostData ${reason}.`);

/** Takes JSON data only. `JSON.stringify` would turn a `Map` into `{}` and `NaN` into `null` without a word. */
export function readHostData(given: unknown): HostData {
  const ancestors: unknown[] = [];
  let size = 0;
  const read = (data: unknown, path: string): [LuaValue, fingerprint: string] => {
    if ((size += typeof data === 'string' ? data.length + 3 : 3) > LIMITS.hostDataCharacters) {
      throw refusal(`is larger than the limit of ${LIMITS.hostDataCharacters.toLocaleString('en')} characters`);
    }
    if (data === null || data === undefined) return [undefined, 'null'];
    if (typeof data === 'string' || typeof data === 'boolean' || Number.isFinite(data)) {
      return [data as LuaValue, JSON.stringify(data)];
    }
    const fault = ancestors.includes(data) ? 'nested in itself' : foreignKind(data);
    if (fault) throw refusal(`must be JSON data, but ${path.slice(0, 200)} is ${fault}`);
    if (ancestors.push(data) > LIMITS.nesting)
      throw refusal(`is nested deeper than the limit of ${LIMITS.nesting} levels`);
    const result = Array.isArray(data) ? readList(data, path) : readRecord(data, path);
    ancestors.pop();
    return result;
  };
  const readList = (list: readonly unknown[], path: string): [LuaValue, string] => {
    const items = Array.from(list, (item, index) => read(item, `${path}[${index}]`));
    return [luaList(items.map(([value]) => value)), `[${items.map(([, print]) => print).join()}]`];
  };
  const readRecord = (record: object, path: string): [LuaValue, string] => {
    const fields = Object.entries(record).flatMap(([key, field]) => {
      size += key.length;
      const [value, print] = read(field, `${path}.${key}`);
      return value === undefined ? [] : { key, value, print: `${JSON.stringify(key)}:${print}` };
    });
    const prints = fields.map(({ print }) => print).sort();
    return [luaRecord(fields.map(({ key, value }) => [key, value])), `{${prints.join()}}`];
  };
  try {
    const [value, fingerprint] = read(given, 'hostData');
    return { value, fingerprint };
  } catch (cause) {
    const error = cause instanceof DiagnosticError ? cause : refusal(`cannot be read: ${String(cause)}`);
    return { error, fingerprint: error.message };
  }
}

/** What a value is, unless it is a list or a plain object. */
function foreignKind(data: unknown): string | undefined {
  if (typeof data !== 'object') return typeof data === 'number' ? String(data) : `a ${typeof data}`;
  // An object from another frame has another `Object.prototype`.
  const isPlain = Array.isArray(data) || !Object.getPrototypeOf(Object.getPrototypeOf(data) ?? Object.prototype);
  return isPlain ? undefined : `an instance of ${data!.constructor?.name}`;
}
