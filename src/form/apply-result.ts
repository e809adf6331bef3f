import { messageOf } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { describeValue, isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import { suggestion } from '../manifest/nearest-name.js';
import type { FormNode, PropUpdate } from './form-node.js';
import type { FormState } from './form-state.js';
import { RowList, type FormIndex, type FormRow } from './form-tree.js';
import { MAX_SUGGESTIONS, readPropUpdates, type Warn } from './prop-updates.js';
import { replaceRows, updateInRow } from './row-updates.js';

/** The form as it was when a callback began. */
export interface CallContext {
  /** The `editClock` when the user asked for the callback. */
  readonly askedAt: number;
  readonly index: FormIndex;
  /** The row that the callback stands in. */
  readonly row?: FormRow;
}

/**
 * Applies what a callback returned, in the current form (`state`) or the older one (`fields`). Each update that it
 * ignores gives a warning.
 */
export function applyResult(
  state: FormState,
  result: LuaValue,
  { askedAt, index, row }: CallContext,
  report: Warn,
): void {
  if (result === undefined) return;
  if (!isTable(result)) return report(`it returned ${describeValue(result)}, not a table with "state".`);

  let warnings = 0;
  const warn: Warn = (message) => void (warnings++ < LIMITS.diagnostics && report(message));
  let { size } = state;
  // Names mean the rows that the callback saw, until it has replaced them.
  let names = index;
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
  const find = (name: string, ...scopes: (FormIndex | undefined)[]): FormNode | undefined => {
    const node = scopes.find((scope) => scope?.named.has(name))?.named.get(name);
    if (node) return node;
    const hint = warnings < MAX_SUGGESTIONS ? suggestion(name, scopes.at(-1)!.named.keys()) : '';
    return void warn(`there is no component named ${describeValue(name)}.${hint}`);
  };
  const setRows = (list: RowList, given: LuaValue): void => {
    const rows = replaceRows(state, list, given, index.lists.get(list)!, askedAt);
    if (typeof rows === 'string') return warn(`the Rows for "${list.name}" were ignored: ${rows}.`);
    [size, names] = [state.size, state.index];
    for (const [{ own }, { fields }] of rows) {
      for (const [name, entry] of fields) {
        const node = find(name, own);
        if (node) apply(node, updateInRow(node, entry, state.visibility.isShown(node)));
      }
    }
  };
  const apply = (node: FormNode, update: LuaTable): void => {
    const { Value, Props, ...others } = Object.fromEntries(update.fields);
    // Props go first, since they decide which values fit.
    if (Props !== undefined) updateProps(state, node, readPropUpdates(node, Props, size, warn), warn);
    if (Value !== undefined) setValue(node, Value);
    const isList = node instanceof RowList;
    if (isList && others.Rows !== undefined) setRows(node, others.Rows);
    const other = Object.keys(others).find((key) => !isList || key !== 'Rows');
    if (other)
      warn(
        `${describeValue(other)} in the update for "${node.name}" was ignored. It takes ${isList ? 'Rows' : 'Value'} and Props.`,
      );
  };

  for (const [part, updates] of result.fields) {
    if (part !== 'state' && part !== 'fields') {
      warn(`the key ${describeValue(part)} of its result was ignored. Updates belong in "state".`);
    } else if (!isTable(updates) || updates.list.length > 0) {
      warn(`"${part}" must be a table with names as keys. It was ignored.`);
    } else {
      for (const [name, update] of updates.fields) {
        const node = find(name, row?.own, names);
        if (!node) continue;
        if (part === 'fields') setValue(node, update);
        else if (!isTable(update)) warn(`the update for "${name}" must be a table with Value or Props.`);
        else if (node instanceof RowList && update.list.length > 0) warn(`the rows for "${name}" belong in Rows.`);
        else apply(node, update);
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
