import { luaList, luaRecord, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { FieldValue } from '../manifest/definition.js';
import type { FormNode } from './form-node.js';
import type { FormState } from './form-state.js';
import { chosenProfile, NO_PROFILE_ID, type Choices } from './choices.js';

const NO_PROFILE = { id: NO_PROFILE_ID, name: 'Use no profile', needToKnow: '', actions: '' };
const NO_PROFILE_NUMBER = 2 ** 32 - 1;

/** The sandbox sends only the entries that are new objects, so an unchanged component keeps its entry. */
const entries = new WeakMap<FormNode, { value: FieldValue | undefined; given: LuaTable; entry: LuaTable }>();
const hiddenProps = new WeakMap<LuaTable, LuaTable>();

/** The `input` that callbacks and `BuildPrompt` receive. */
export function callbackInput(state: FormState, choices: Choices): Map<string, LuaTable> {
  const input = new Map<string, LuaTable>();
  for (const [name, node] of state.named)
    if (name !== 'profile') input.set(name, entryOf(node, state.visibility.isShown(node)));
  return input.set('profile', profileEntry(choices));
}

function asHidden(given: LuaTable): LuaTable {
  if (!hiddenProps.has(given)) hiddenProps.set(given, luaRecord([...given.fields, ['Hidden', true]]));
  return hiddenProps.get(given)!;
}

function entryOf(node: FormNode, isShown: boolean): LuaTable {
  const { value, definition, props } = node;
  const given = isShown ? node.given : asHidden(node.given);
  const known = entries.get(node);
  if (known && known.value === value && known.given === given) return known.entry;

  const fields: [string, LuaValue][] = [['Type', definition.type]];
  if (value !== undefined) fields.push(['Value', typeof value === 'object' ? luaList(value) : value]);
  fields.push(['Props', given]);
  if (definition.field?.display) {
    const label = (entry: string): string => definition.field?.display?.(entry, props) ?? entry;
    fields.push(['Display', typeof value === 'object' ? luaList(value.map(label)) : label(String(value))]);
  }
  const entry = luaRecord(fields);
  entries.set(node, { value, given, entry });
  return entry;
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
