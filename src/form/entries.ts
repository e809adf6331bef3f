import type { Attachment } from '../common/attachment.js';
import { isTable, luaList, luaRecord, type LuaValue } from '../common/lua-value.js';
import { isText, listOf, objectOf, optional } from '../common/shape.js';
import type { FormNode } from './form-node.js';
import { FormSize } from './form-size.js';
import type { FormState } from './form-state.js';
import { readPropUpdates } from './prop-updates.js';

/** What one named component keeps across a reload. Drafts store this, so a change needs a new draft version. */
export interface Entry {
  name: string;
  /** How many components before it have the same name. */
  occurrence: number;
  value?: unknown;
  /** The host set the value. It sets it again after a page reload, so a draft leaves it out. */
  byHost?: boolean;
  attachments?: Attachment[];
  /** Where a reader's text came from. */
  source?: { name: string; notices: { code: string; detail?: string }[] };
  /** What callbacks changed: a dropdown's value is worth little without the items that they gave it. */
  props?: unknown;
}

const isDocument = objectOf({ kind: (kind) => kind === 'document', name: isText, text: isText });
const isImage = objectOf({ kind: (kind) => kind === 'image', name: isText, url: isText });

export const isEntry = objectOf({
  name: isText,
  occurrence: Number.isFinite,
  byHost: optional((flag) => typeof flag === 'boolean'),
  attachments: optional(listOf((file) => isDocument(file) || isImage(file))),
  source: optional(objectOf({ name: isText, notices: listOf(objectOf({ code: isText, detail: optional(isText) })) })),
});

/** Props hold at most a list of tables. Anything deeper is a plugin's own data, and may be a cycle. */
const PROPS_DEPTH = 3;

export function captureEntries(state: FormState): Entry[] {
  return [...keyedNodes(state)].flatMap(([node, occurrence]) => {
    const hasValue = node.setBy !== 'plugin';
    if (!hasValue && !node.updatedProps) return [];
    const { text, ...source } = node.lastReading ?? {};
    return {
      name: node.name,
      occurrence,
      ...(hasValue && { value: node.shown }),
      ...(node.setBy === 'host' && { byHost: true }),
      ...(node.attachments.length > 0 && { attachments: [...node.attachments] }),
      ...(text && text === node.shown && { source: source as Entry['source'] }),
      ...(node.updatedProps && { props: toJson(luaRecord(node.updatedProps), PROPS_DEPTH) }),
    };
  });
}

/** Restores the entries that still fit, and returns those whose component or item is gone: a later version may have it again. */
export function restoreEntries(state: FormState, entries: readonly Entry[]): Entry[] {
  const unused = new Map(entries.map((entry) => [`${entry.occurrence}:${entry.name}`, entry]));
  for (const [node, occurrence] of entries.length > 0 ? keyedNodes(state) : []) {
    const key = `${occurrence}:${node.name}`;
    const entry = unused.get(key);
    if (!entry) continue;
    if (entry.props) {
      const updates = readPropUpdates(node, fromJson(entry.props, PROPS_DEPTH), FormSize.of(state), () => {});
      state.updateProps(node, updates);
    }
    restoreValue(node, entry);
    state.follow(node);
    // Items that come from the host's data may be yet to arrive.
    if (node.setBy !== 'plugin' || node.fit(entry.value) === undefined) unused.delete(key);
  }
  return [...unused.values()];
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

function* keyedNodes({ nodes }: FormState): Generator<[FormNode, number]> {
  const counts = new Map<string, number>();
  for (const node of nodes) {
    const occurrence = counts.get(node.name) ?? 0;
    counts.set(node.name, occurrence + 1);
    if (node.name) yield [node, occurrence];
  }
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
