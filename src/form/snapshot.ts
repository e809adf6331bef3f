import * as z from 'zod/mini';
import { messageOf } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import type { LuaValue } from '../common/lua-value.js';
import { isLuaPath, type PluginFiles } from '../plugin/plugin-files.js';

/** A snapshot is a cache, so any release may change the format along with this number. */
export const SNAPSHOT_VERSION = 1;

/** `[n]` stands for the nth table. A function has only its number, and `number` holds those that JSON lacks. */
export type SnapshotValue = boolean | number | string | [number] | { function: number } | { number: string };

/** What a plugin's Lua left in its globals. `writeSnapshot` makes one. */
export interface Snapshot {
  readonly version: number;
  /** The Lua files that the load looked for, besides the entry file. */
  readonly modules: readonly string[];
  /** Of the entry file and the modules. */
  readonly hash: string;
  /** Each table's list, and its keys and values in turn. The first table holds the globals. */
  readonly tables: readonly (readonly [list: SnapshotValue[], fields: SnapshotValue[]])[];
}

const snapshotSchema = z.object({
  modules: z.array(z.string()),
  hash: z.string(),
  tables: z.array(z.array(z.array(z.unknown()))),
});

/** Tells edits apart, and need not withstand a forger: anyone can hash the files, and Lua's result wins. */
export function hashOf(texts: readonly (string | undefined)[]): string {
  let [a, b] = [1, 1];
  for (const text of texts) {
    const framed = `${text?.length}:${text}`;
    for (let at = 0; at < framed.length; at++) {
      a = Math.imul(a ^ framed.charCodeAt(at), 0x01000193);
      b = Math.imul(b ^ a, 0x5bd1e995);
      b ^= b >>> 15;
    }
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}

/** Gives the snapshot's globals if it was made of exactly these files, and else rejects with the reason. */
export async function readSnapshot(text: string, files: PluginFiles): Promise<[Snapshot, Map<string, LuaValue>]> {
  let snapshot: Snapshot;
  let globals: Map<string, LuaValue> | undefined;
  try {
    snapshot = JSON.parse(text) as Snapshot;
    if (snapshot.version === SNAPSHOT_VERSION) globals = globalsOf(snapshot);
  } catch (error) {
    throw new Error(`It is damaged: ${messageOf(error)}`, { cause: error });
  }
  if (!globals) throw new Error('It is from another version of the library.');
  if (snapshot.modules.length > LIMITS.snapshotModules) {
    throw new Error(`It names more modules than the limit of ${LIMITS.snapshotModules}.`);
  }
  const sources = await Promise.all([files.entry, ...snapshot.modules].map((path) => files.readSource(path)));
  if (hashOf(sources) !== snapshot.hash) throw new Error('The plugin has changed since it was made.');
  return [snapshot, globals];
}

function globalsOf(snapshot: Snapshot): Map<string, LuaValue> {
  if (!snapshotSchema.safeParse(snapshot).success || !snapshot.modules.every(isLuaPath)) {
    throw new Error('a part is missing.');
  }
  const tables = snapshot.tables.map(() => ({ list: [] as LuaValue[], fields: new Map<string, LuaValue>() }));
  const read = (value: SnapshotValue): LuaValue => {
    if (typeof value !== 'object') return value;
    if (Array.isArray(value)) return tables[Number(value[0])];
    return 'function' in value ? { functionId: Number(value.function) } : Number(value.number);
  };
  snapshot.tables.forEach(([list, fields], index) => {
    const table = tables[index]!;
    table.list = list.map(read);
    for (let at = 0; at < fields.length; at += 2) table.fields.set(String(fields[at]), read(fields[at + 1]!));
  });
  return tables[0]!.fields;
}
