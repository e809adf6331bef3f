import { messageOf } from '../common/diagnostic.js';
import { describeValue, isTable, type LuaValue } from '../common/lua-value.js';
import { explainFault, readProp } from '../manifest/read-prop.js';
import type { FormNode, PropUpdate } from './form-node.js';
import type { FormSize } from './form-size.js';

export type Warn = (message: string) => void;

/** Suggestions are costly, and a result can hold any number of faults. */
export const MAX_SUGGESTIONS = 20;

/** The props of a callback's result or of a draft that a component may take, and that the form has room for. */
export function readPropUpdates(node: FormNode, table: LuaValue, size: FormSize, warn: Warn): PropUpdate[] {
  const { definition, name } = node;
  if (!isTable(table)) {
    warn(`the Props for "${name}" must be a table, not ${describeValue(table)}.`);
    return [];
  }
  const updates: PropUpdate[] = [];
  let faults = 0;
  for (const [written, given] of table.fields) {
    const reading = readProp(definition, written, given);
    if (reading.key !== undefined && definition.props[reading.key]!.fixed) {
      warn(`for "${name}", ${written} is not writable and was ignored.`);
    } else if (reading.fault) {
      if (faults++ < MAX_SUGGESTIONS) warn(`for "${name}", ${explainFault(definition, written, given, reading)}`);
    } else {
      try {
        size.countProp(node, reading.key, given);
      } catch (error) {
        warn(`for "${name}", ${describeValue(written)} and what follows it were ignored. ${messageOf(error)}`);
        break;
      }
      updates.push({ ...reading, given });
    }
  }
  return updates;
}
