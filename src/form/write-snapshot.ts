import { DiagnosticError } from '../common/diagnostic.js';
import { LIMITS, megabytes } from '../common/limits.js';
import { isFunction, isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { LoadedGlobals } from '../lua/sandbox.js';
import { hashOf, SNAPSHOT_VERSION, type Snapshot, type SnapshotValue } from './snapshot.js';

/** What one load of a plugin read and gave. */
export interface Evaluation {
  readonly entry: string;
  /** By path. A file that was not found has no text. */
  readonly sources: ReadonlyMap<string, string | undefined>;
  readonly globals: LoadedGlobals;
}

const refusal = (reason: string): DiagnosticError =>
  new DiagnosticError('no-snapshot', `The plugin has no snapshot, because ${reason}.`);

/** The same files always give the same text. Throws a `DiagnosticError` if the plugin can have no snapshot. */
export function writeSnapshot({ entry, sources, globals }: Evaluation): string {
  if (!globals.isRepeatable) throw refusal('it reads the clock, random numbers or HOST while it loads');
  const modules = [...sources.keys()].filter((path) => path !== entry).sort();
  if (modules.length > LIMITS.snapshotModules) {
    throw refusal(`it requires more files than the limit of ${LIMITS.snapshotModules}`);
  }
  const hash = hashOf([entry, ...modules].map((path) => sources.get(path)));
  const snapshot: Snapshot = { version: SNAPSHOT_VERSION, modules, hash, tables: tablesOf(globals) };
  // As ASCII, it passes a shell's code page unchanged.
  const text = JSON.stringify(snapshot).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  checkSize(text.length);
  return text;
}

/** Whether a snapshot holds exactly the globals that Lua has given. */
export function matchesSnapshot({ globals }: Evaluation, { tables }: Snapshot): boolean {
  try {
    return JSON.stringify(tablesOf(globals)) === JSON.stringify(tables);
  } catch {
    return false;
  }
}

function checkSize(bytes: number): void {
  if (bytes >= LIMITS.snapshotBytes) throw refusal(`that would pass the limit of ${megabytes(LIMITS.snapshotBytes)}`);
}

function tablesOf(globals: LoadedGlobals): Snapshot['tables'] {
  const indexes = new Map<LuaTable, number>([[{ list: [], fields: globals }, 0]]);
  let size = 0;
  const write = (value: LuaValue): SnapshotValue => {
    // Lua can name one long text any number of times, so this cannot wait for the end.
    checkSize((size += typeof value === 'string' ? value.length + 2 : 2));
    if (isFunction(value)) return { function: value.functionId };
    if (isTable(value)) return [indexes.get(value) ?? indexes.set(value, indexes.size).size - 1];
    if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) };
    // No table has this index, so it is read as nil.
    return value ?? [-1];
  };
  const tables: [SnapshotValue[], SnapshotValue[]][] = [];
  for (const { list, fields } of indexes.keys()) tables.push([list.map(write), [...fields].flat().map(write)]);
  return tables;
}
