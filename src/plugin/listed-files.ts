import { DiagnosticError } from '../common/diagnostic.js';
import { ENTRY_FILE, insidePath, pluginFiles, type PluginFiles } from './plugin-files.js';

/** What macOS adds when it packs or copies a folder. */
const MACOS_METADATA = /(^|\/)(__MACOSX\/|\._|\.DS_Store$)/;

/** Windows and macOS, where plugins are written, overlook letter case and how an accent is stored. */
const fold = (path: string): string => path.normalize().toLowerCase();

/** A plugin whose files are all at hand, at the root or in one wrapping folder. */
export function listedFiles(given: Iterable<readonly [string, Uint8Array]>, holder: string): PluginFiles {
  const all = [...given]
    .map(([path, bytes]) => [insidePath(path), bytes] as const)
    .filter(([path]) => !MACOS_METADATA.test(path));
  const entry = findEntry(
    all.map(([path]) => path),
    holder,
  );
  const folder = entry.slice(0, -ENTRY_FILE.length);
  const files = new Map(
    all.filter(([path]) => path.startsWith(folder)).map(([path, bytes]) => [path.slice(folder.length), bytes]),
  );
  const folded = new Map([...files].map(([path, bytes]) => [fold(path), bytes]));
  return pluginFiles(
    { entry: entry.slice(folder.length), paths: [...files.keys()].sort() },
    (path) => files.get(path) ?? folded.get(fold(path)),
  );
}

function findEntry(paths: readonly string[], holder: string): string {
  const depth = (path: string): number => path.split('/').length;
  const entries = paths.filter((path) => /(^|\/)plugin\.lua$/i.test(path)).sort((a, b) => depth(a) - depth(b));
  const [first, second] = entries;
  if (first === undefined) throw new DiagnosticError('no-plugin-file', `There is no ${ENTRY_FILE} in ${holder}.`);
  if (second !== undefined && second !== first && depth(second) === depth(first)) {
    throw new DiagnosticError('several-plugins', `There is more than one plugin in ${holder}: ${first} and ${second}.`);
  }
  return first;
}
