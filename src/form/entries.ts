import { luaRecord } from '../common/lua-value.js';
import { ReadQueue } from '../common/read-queue.js';
import type { FormNode } from './form-node.js';
import type { FormState } from './form-state.js';
import { RowList, rowOf } from './form-tree.js';
import { fromJson, PROPS_DEPTH, toJson } from './lua-json.js';
import { readPropUpdates } from './prop-updates.js';
import type { Entry } from './saved-record.js';

export function captureEntries(state: FormState): Entry[] {
  const { steps } = state;
  const entries = [...state.byPath].flatMap(([path, node]): Entry | [] => {
    const hasValue = node.setBy !== 'plugin';
    const missing = node.reads?.absentNames ?? [];
    const page = node.reads?.page;
    if (!hasValue && !node.updatedProps && !page && missing.length === 0) return [];
    const { text, ...source } = node.lastReading ?? {};
    return {
      path,
      ...(hasValue && (node instanceof RowList ? { rows: node.rows.length } : { value: node.shown as Entry['value'] })),
      // The host's paths no longer say which row is meant once the user has changed the rows.
      ...(node.setBy === 'host' && rowOf(node)?.list.setBy !== 'user' && { byHost: true }),
      ...(node.attachments.length > 0 && { attachments: [...node.attachments] }),
      ...(text && text === node.shown && { source: source as Entry['source'] }),
      ...(page && { page: { address: page.address, isOpen: page.isOpen, cleans: page.cleans, fetched: page.fetched } }),
      ...(missing.length > 0 && { missing: [...missing] }),
      ...(node.updatedProps && { props: toJson(luaRecord(node.updatedProps), PROPS_DEPTH) }),
    };
  });
  if (!steps?.chosen) return entries;
  const own = entries.find(({ path }) => path === steps.path);
  return [...entries.filter((entry) => entry !== own), { ...own, path: steps.path, step: steps.idOf(steps.chosen) }];
}

/** Restores the entries that still fit, and returns those whose component or item is gone: a later version may have it again. */
export function restoreEntries(state: FormState, entries: readonly Entry[]): Entry[] {
  // Of two entries for one component, the later counts.
  const latest = new Map(entries.map((entry) => [state.index.fullPath(entry.path), entry]));
  restoreRows(state, latest);
  return [...latest]
    .filter(([path, entry]) => {
      const { steps } = state;
      const node = path === steps?.path ? steps.node : state.byPath.get(path);
      if (steps && node === steps.node) steps.chosen = node.children.find((step) => steps.idOf(step) === entry.step);
      if (!node) return true;
      if (entry.props) {
        const updates = readPropUpdates(node, fromJson(entry.props, PROPS_DEPTH), state.size, () => {});
        state.updateProps(node, updates);
      }
      if (entry.missing) (node.reads ??= new ReadQueue()).missing = entry.missing;
      // A page whose text has not been kept must be fetched again.
      if (entry.page)
        (node.reads ??= new ReadQueue()).page = { ...entry.page, ...(!entry.value && { fetched: undefined }) };
      restoreValue(node, entry);
      state.follow(node);
      // Items that come from the host's data may be yet to arrive.
      return node.setBy === 'plugin' && node.fit(entry.value) !== undefined;
    })
    .map(([, entry]) => entry);
}

function restoreRows(state: FormState, entries: ReadonlyMap<string, Entry>): void {
  for (const list of state.index.lists.keys()) {
    const { rows, byHost } = entries.get(list.path) ?? {};
    if (rows === undefined) continue;
    const count = Math.max(list.minRows, Math.min(rows, state.size.mostRows(list)));
    // What the host has set was for the rows as they first stood.
    const given = byHost ? [] : list.rows.flatMap(({ own }) => own.fields.filter(({ setBy }) => setBy === 'host'));
    for (const field of given) {
      field.show(field.read(field.definition.field!.initial(field.props)) ?? '');
      field.setBy = 'plugin';
    }
    state.setRows(list, list.padded(list.rows.slice(0, count), count), byHost ? 'host' : 'user');
  }
  state.addRowsFor(entries.keys(), 'host');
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
