import { luaList, luaRecord, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { FieldValue } from '../manifest/definition.js';
import type { FormNode } from './form-node.js';
import type { FormState } from './form-state.js';
import { RowList, type FormRow } from './form-tree.js';
import { chosenProfile, NO_PROFILE_ID, type Choices } from './choices.js';

const NO_PROFILE = { id: NO_PROFILE_ID, name: 'Use no profile', needToKnow: '', actions: '' };
const NO_PROFILE_NUMBER = 2 ** 32 - 1;

interface KnownEntry {
  readonly value: FieldValue | undefined;
  readonly given: LuaTable;
  /** The entries in a list's rows, with a divider before each row. */
  readonly inRows: readonly LuaTable[] | undefined;
  readonly entry: LuaTable;
}

/** The sandbox sends only the entries that are new objects, so an unchanged component keeps its entry. */
const entries = new WeakMap<FormNode, KnownEntry>();
const hiddenProps = new WeakMap<LuaTable, LuaTable>();

/** The `input` that callbacks and `BuildPrompt` receive. */
export function callbackInput(state: FormState, choices: Choices): Map<string, LuaTable> {
  const input = new Map<string, LuaTable>();
  for (const [name, node] of state.named) if (name !== 'profile') input.set(name, entryOf(node, state));
  return input.set('profile', profileEntry(choices));
}

function asHidden(given: LuaTable): LuaTable {
  if (!hiddenProps.has(given)) hiddenProps.set(given, luaRecord([...given.fields, ['Hidden', true]]));
  return hiddenProps.get(given)!;
}

function entryOf(node: FormNode, state: FormState): LuaTable {
  const { value, definition, props } = node;
  const given = state.visibility.isShown(node) ? node.given : asHidden(node.given);
  const known = entries.get(node);
  const rows = node instanceof RowList ? node.rows.map((row) => rowEntry(row, state)) : undefined;
  const inRows = rows?.flatMap((row) => [node.given, ...(row.fields.values() as Iterable<LuaTable>)]);
  const hasSameRows =
    inRows?.length === known?.inRows?.length && !inRows?.some((entry, at) => entry !== known!.inRows![at]);
  if (known && known.value === value && known.given === given && hasSameRows) return known.entry;

  const fields: [string, LuaValue][] = [['Type', definition.type]];
  if (value !== undefined) fields.push(['Value', typeof value === 'object' ? luaList(value) : value]);
  fields.push(['Props', given]);
  if (definition.field?.display) {
    const label = (entry: string): string => definition.field?.display?.(entry, props) ?? entry;
    fields.push(['Display', typeof value === 'object' ? luaList(value.map(label)) : label(String(value))]);
  }
  if (rows) fields.push(['Rows', luaList(rows)]);
  const entry = luaRecord(fields);
  entries.set(node, { value, given, inRows, entry });
  return entry;
}

function rowEntry({ own }: FormRow, state: FormState): LuaTable {
  return luaRecord([...own.named].map(([name, node]) => [name, entryOf(node, state)]));
}

function profileEntry(choices: Choices): LuaTable {
  const chosen = chosenProfile(choices);
  const { id, name, needToKnow, actions } = chosen ?? NO_PROFILE;
  const texts = Object.entries({ Id: id, Name: name, NeedToKnow: needToKnow, Actions: actions });
  return luaRecord([
    ...texts.map(([key, text]) => [key, String(text ?? '')] as const),
    ['Num', chosen ? choices.profiles!.indexOf(chosen) + 1 : NO_PROFILE_NUMBER],
  ]);
}
