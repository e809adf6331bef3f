import { messageOf } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { describeValue, isTable, type LuaValue } from '../common/lua-value.js';
import { suggestion } from '../manifest/nearest-name.js';
import type { FormNode, PropUpdate } from './form-node.js';
import { FormSize } from './form-size.js';
import type { FormState } from './form-state.js';
import { MAX_SUGGESTIONS, readPropUpdates, type Warn } from './prop-updates.js';

/**
 * Applies what a callback returned, in the current form (`state`) or the older one (`fields`). Each update that it
 * ignores gives a warning. `askedAt` is the `editClock` when the user asked for the callback.
 */
export function applyResult(state: FormState, result: LuaValue, askedAt: number, report: Warn): void {
  if (result === undefined) return;
  if (!isTable(result)) return report(`it returned ${describeValue(result)}, not a table with "state".`);

  let warnings = 0;
  const warn: Warn = (message) => void (warnings++ < LIMITS.diagnostics && report(message));
  const size = FormSize.of(state);
  const setValue = (node: FormNode, value: LuaValue): void => {
    const isList = isTable(value) && value.fields.size === 0;
    try {
      const fault =
        node.editedAt > askedAt
          ? 'the user changed it while the callback ran'
          : size.setValue(node, value, () => state.assign(node, isList ? value.list : value, 'user'));
      if (fault) warn(`the Value for "${node.name}" was ignored: ${fault}.`);
    } catch (error) {
      warn(`the Value for "${node.name}" was ignored. ${messageOf(error)}`);
    }
  };

  for (const [part, updates] of result.fields) {
    if (part !== 'state' && part !== 'fields') {
      warn(`the key ${describeValue(part)} of its result was ignored. Updates belong in "state".`);
    } else if (!isTable(updates) || updates.list.length > 0) {
      warn(`"${part}" must be a table with names as keys. It was ignored.`);
    } else {
      for (const [name, update] of updates.fields) {
        const node = state.named.get(name);
        if (!node) {
          const hint = warnings < MAX_SUGGESTIONS ? suggestion(name, state.named.keys()) : '';
          warn(`there is no component named ${describeValue(name)}.${hint}`);
        } else if (part === 'fields') setValue(node, update);
        else if (!isTable(update)) warn(`the update for "${name}" must be a table with Value or Props.`);
        else {
          const { Value, Props, ...others } = Object.fromEntries(update.fields);
          // Props go first, since they decide which values fit.
          if (Props !== undefined) updateProps(state, node, readPropUpdates(node, Props, size, warn), warn);
          if (Value !== undefined) setValue(node, Value);
          const [other] = Object.keys(others);
          if (other) warn(`${describeValue(other)} in the update for "${name}" was ignored. It takes Value and Props.`);
        }
      }
    }
  }
}

/** Props that are each valid can make a rule senseless together. */
function updateProps(state: FormState, node: FormNode, updates: readonly PropUpdate[], warn: Warn): void {
  const conflicts = (): readonly (string | false)[] => node.definition.field?.conflicts?.(node.props) ?? [];
  const known = conflicts();
  state.updateProps(node, updates);
  for (const conflict of conflicts())
    if (conflict && !known.includes(conflict)) warn(`for "${node.name}", ${conflict}`);
}
