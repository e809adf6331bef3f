import { isTable, luaList, luaRecord, type LuaValue } from '../common/lua-value.js';
import { ReadQueue } from '../common/read-queue.js';
import type { FormNode } from './form-node.js';
import { FormSize } from './form-size.js';
import type { FormState } from './form-state.js';
import { readPropUpdates } from './prop-updates.js';
import type { Entry } from './saved-record.js';

/** Props hold at most a list of tables. Anything deeper is a plugin's own data, and may be a cycle. */
const PROPS_DEPTH = 3;

export function captureEntries(state: FormState): Entry[] {
  return [...state.byPath].flatMap(([path, node]) => {
    const hasValue = node.setBy !== 'plugin';
    const missing = node.reads?.missing ?? [];
    if (!hasValue && !node.updatedProps && missing.length === 0) return [];
    const { text, ...source } = node.lastReading ?? {};
    return {
      path,
      ...(hasValue && { value: node.shown as Entry['value'] }),
      ...(node.setBy === 'host' && { byHost: true }),
      ...(node.attachments.length > 0 && { attachments: [...node.attachments] }),
      ...(text && text === node.shown && { source: source as Entry['source'] }),
      ...(missing.length > 0 && { missing: [...missing] }),
      ...(node.updatedProps && { props: toJson(luaRecord(node.updatedProps), PROPS_DEPTH) }),
    };
  });
}

/** Restores the entries that still fit, and returns those whose component or item is gone: a later version may have it again. */
export function restoreEntries(state: FormState, entries: readonly Entry[]): Entry[] {
  // Of two entries for one component, the later counts.
  return [...new Map(entries.map((entry) => [entry.path, entry])).values()].filter((entry) => {
    const node = state.byPath.get(entry.path);
    if (!node) return true;
    if (entry.props) {
      const updates = readPropUpdates(node, fromJson(entry.props, PROPS_DEPTH), FormSize.of(state), () => {});
      state.updateProps(node, updates);
    }
    if (entry.missing) (node.reads ??= new ReadQueue()).missing = entry.missing;
    restoreValue(node, entry);
    state.follow(node);
    // Items that come from the host's data may be yet to arrive.
    return node.setBy === 'plugin' && node.fit(entry.value) !== undefined;
  });
}

function restoreValue(node: FormNode, { value, attachments, source, byHost }: Entry): void {
  let fitting = node.fit(value);
  if (fitting === undefined) return;
  const unoffered = new Set(node.unoffered(fitting));
  if (typeof fitting === 'object') fitting = fitting.filter((entry) => !unoffered.has(entry));
  else if (unoffered.size > 0) return;
  node.show(node.read(fitting) ?? fitting, attachments);
  if (source && typeof fitting === 'string') node.lastReading = { ...source, text: fitting };
  node.setBy = byHost ? 'host' : 'user';
}

function toJson(value: LuaValue, depth: number): unknown {
  if (!isTable(value) || depth === 0) return typeof value === 'object' ? undefined : value;
  if (value.fields.size === 0 || value.list.length > 0) return value.list.map((entry) => toJson(entry, depth - 1));
  return Object.fromEntries([...value.fields].map(([key, field]) => [key, toJson(field, depth - 1)]));
}

function fromJson(value: unknown, depth: number): LuaValue {
  if (typeof value !== 'object') return value as LuaValue;
  if (value === null || depth === 0) return undefined;
  if (Array.isArray(value)) return luaList(value.map((entry) => fromJson(entry, depth - 1)));
  return luaRecord(Object.entries(value).map(([key, field]) => [key, fromJson(field, depth - 1)]));
}
