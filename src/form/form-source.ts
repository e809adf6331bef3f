import type { PluginInfo } from '../manifest/plugin-info.js';
import type { FileMap, PluginFiles, PluginSource } from '../plugin/open-plugin.js';

/** The command line opens a plugin's files by itself. */
export type FormSource = PluginSource | { opened: PluginFiles };

/** Frameworks set a fresh map of files on each render, which must not load the plugin again. */
export function isSameSource(a: FormSource | undefined, b: FormSource | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  if ('src' in a && 'src' in b) return a.src === b.src;
  return 'files' in a && 'files' in b && hasSameFiles(a.files, b.files);
}

function hasSameFiles(a: FileMap, b: FileMap): boolean {
  const paths = Object.keys(a);
  return paths.length === Object.keys(b).length && paths.every((path) => a[path] === b[path]);
}

/** What tells one plugin's draft from another's. */
export interface PluginIdentity {
  readonly id: string | undefined;
  /** Stands in for a missing `ID`. */
  readonly origin: string;
}

/** A query is usually a version or a token, so it is left out. Where the rest names no plugin, the title helps. */
export function identityOf({ id, title }: PluginInfo, source: FormSource): PluginIdentity {
  const address = 'src' in source && /^https?:/.test(source.src) ? source.src.replace(/[?#].*/s, '') : '';
  const namesPlugin = /(\/|\.(lua|zip|mwplugin))$/i.test(address);
  return { id: id || undefined, origin: namesPlugin ? address.replace(/\/plugin\.lua$/, '/') : `${address}#${title}` };
}

export const isSamePlugin = (a: PluginIdentity, b: PluginIdentity): boolean =>
  a.id === b.id && (a.id !== undefined || a.origin === b.origin);
