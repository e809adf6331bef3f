import { readRemembered, writeRemembered } from '../../catalog/preferences.js';
import type { AssistantStore } from '../../catalog/user-data.js';
import type { FormModel } from '../../form/form-model.js';
import type { FormNode } from '../../form/form-node.js';
import type { FormRecord } from '../../form/form-record.js';
import { ownerId } from '../../form/form-source.js';
import type { FormState, Values } from '../../form/form-state.js';
import { userData } from '../../ui/user-storage.js';

export interface User {
  readonly userKey?: string;
  readonly store?: AssistantStore;
}

/** The fields that show a remembered value, with the plugin's own. Another user must not get them. */
const replaced = new WeakMap<FormNode, unknown>();

const pluginKey = ({ plugin }: FormRecord): string => ownerId({ draftKey: '', plugin: plugin! });

function rememberingFields(state: FormState): [string, FormNode][] {
  return [...state.namedFields].filter(
    ([, { props, definition }]) => props.Remember && !definition.field?.holdsAttachments,
  );
}

/** Gives the fields that nobody has set the values that this user submitted last. */
export async function recallValues(
  model: FormModel,
  record: FormRecord,
  user: User,
  isStale: () => boolean,
): Promise<void> {
  const values = new Map(Object.entries(await readRemembered(userData(user), pluginKey(record))));
  const state = record.state!;
  const isUnset = (node: FormNode): boolean => node.setBy === 'plugin' || (node.setBy === 'host' && replaced.has(node));
  for (const [name, node] of rememberingFields(state).filter(([, node]) => isUnset(node))) {
    if (isStale()) return;
    const value = node.fit(values.get(name) ?? replaced.get(node));
    if (value === undefined || node.editedAt > 0 || node.unoffered(value).length > 0) continue;
    const earlier = node.value;
    if (!replaced.has(node)) replaced.set(node, earlier);
    // A host's value is in no draft. What a callback makes of a value is, so then the value must be there too.
    state.assign(node, value, node.props.OnChanged || node.setBy === 'user' ? 'user' : 'host');
    if (node.props.OnChanged && node.value !== earlier) await model.actions.runCallback(node);
  }
}

export function rememberValues(record: FormRecord, user: User, submitted: Values): Promise<void> {
  const state = record.state!;
  const shown = rememberingFields(state).filter(([name, node]) => name in submitted && state.visibility.isShown(node));
  return writeRemembered(
    userData(user),
    pluginKey(record),
    Object.fromEntries(shown.map(([name]) => [name, submitted[name]!])),
  );
}
