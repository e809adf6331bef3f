// What a callback may return as `Rows`.
import { isTable, luaRecord, type LuaTable, type LuaValue } from '../common/lua-value.js';
import { isSameValue, type FormNode } from './form-node.js';
import type { FormState } from './form-state.js';
import { FormRow, type RowList } from './form-tree.js';
import { PROPS_DEPTH, toJson } from './lua-json.js';

/**
 * Replaces a list's rows, and gives each with the table that describes it. Returns why not, if it refuses.
 * `earlier` are the rows that the callback was given. One that it hands back stays, with its files and the focus.
 */
export function replaceRows(
  state: FormState,
  list: RowList,
  given: LuaValue,
  earlier: readonly FormRow[],
  askedAt: number,
): Map<FormRow, LuaTable> | string {
  if (!isTable(given) || given.fields.size > 0 || !given.list.every(isTable)) return 'they must be a list of tables';
  const refusal = state.roomFor(list)(given.list.length);
  if (refusal) return refusal;
  const rows = new Map<FormRow, LuaTable>();
  for (const table of given.list) {
    // The sandbox has put the row's number in `input` there.
    const same = earlier[Number(table.list[0]) - 1];
    rows.set(same && !rows.has(same) ? same : new FormRow(list), table);
  }
  const dropped = list.rows.filter((row) => !rows.has(row)).flatMap(({ own }) => own.fields);
  if ([list, ...dropped].some(({ editedAt }) => editedAt > askedAt))
    return 'the user changed them while the callback ran';
  const all = list.padded([...rows.keys()], list.minRows);
  if (all.length !== list.rows.length || all.some((row, at) => row !== list.rows[at])) state.setRows(list, all, 'user');
  return rows;
}

/** The update that a row's table has for one component. It may be a plain value, or an entry of `input`. */
export function updateInRow(node: FormNode, given: LuaValue, isShown: boolean): LuaTable {
  if (!isTable(given) || given.fields.size === 0) return luaRecord([['Value', given]]);
  if (!given.fields.has('Type')) return given;
  const { Value, Props } = Object.fromEntries(given.fields);
  const json = (value: LuaValue): string => JSON.stringify(toJson(value, PROPS_DEPTH));
  const props = [...(isTable(Props) ? Props.fields : [])].filter(([key, value]) => {
    // `input` calls hidden whatever is not shown.
    if (key === 'Hidden' && value === true && (node.props.ShowWhen || !isShown)) return false;
    return json(value) !== json(node.given.fields.get(key));
  });
  const isSame = isSameValue(node.fit(isTable(Value) ? Value.list : Value), node.value);
  return luaRecord([
    ['Value', isSame ? undefined : Value],
    ['Props', luaRecord(props)],
  ]);
}
