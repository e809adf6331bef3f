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
    const [format, unlisted] = [node.definition.field?.format?.(node.props), node.unoffered()];
    return {
      path,
      ...(hasValue && (node instanceof RowList ? { rows: node.rows.length } : { value: node.shown as Entry['value'] })),
      ...(hasValue && node.shown && format && { format }),
      ...(hasValue && unlisted.length > 0 && { unlisted }),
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
  const latest = new Map<string, Entry>();
  for (const entry of entries) {
    // Of two entries for one component, the later counts. One with only props leaves the value that waits for its item.
    const path = state.index.fullPath(entry.path);
    latest.set(path, (entry.value ?? entry.rows) === undefined ? { ...latest.get(path), ...entry } : entry);
  }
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
      const isWhole = entry.value === undefined || restoreValue(node, entry);
      state.follow(node);
      return !isWhole;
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

/** Tells whether all of the value has its place. If not, the entry must stay: its items may come with the host's data. */
function restoreValue(
  node: FormNode,
  { value, format, unlisted, attachments, missing, source, byHost }: Entry,
): boolean {
  const fitting = node.fit(value);
  if (fitting === undefined) return false;
  const hasFile = (name: string): unknown => attachments?.some((file) => file.name === name) || missing?.includes(name);
  const placeless = new Set(
    node.definition.field!.holdsAttachments
      ? (fitting as string[]).filter((name) => !hasFile(name))
      : node.unoffered(fitting).filter((item) => !unlisted?.includes(item)),
  );
  const isWhole = placeless.size === 0;
  if (typeof fitting !== 'object' && !isWhole) return false;
  const kept = typeof fitting === 'object' ? fitting.filter((item) => !placeless.has(item)) : fitting;
  node.show(node.read(kept, format) ?? kept, attachments);
  if (source && typeof kept === 'string') node.lastReading = { ...source, text: kept };
  // A part of a list must not be stored in place of the whole.
  node.setBy = !isWhole ? 'plugin' : byHost ? 'host' : 'user';
  return isWhole;
}
