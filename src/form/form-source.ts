import type { PluginInfo } from '../manifest/plugin-info.js';
import type { FileMap, PluginFiles, PluginSource } from '../plugin/open-plugin.js';

/** The command line opens a plugin's files by itself. */
export type FormSource = PluginSource | { opened: PluginFiles };

/** Frameworks set a fresh map of files on each render, which must not load the plugin again. */
export function isSameSource(a: FormSource | undefined, b: FormSource | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  if ('src' in a && 'src' in b) return a.src === b.src;
  if ('opened' in a && 'opened' in b) return a.opened === b.opened;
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
  readonly address: string;
  /** The web origin. Anybody can claim an `ID`, so it only counts together with this. */
  readonly origin: string;
}

/** A query is usually a version or a token, so it is left out. Where the rest names no plugin, the title helps. */
export function identityOf({ id, title }: PluginInfo, source: FormSource, pageOrigin = ''): PluginIdentity {
  const url = 'src' in source && /^https?:/.test(source.src) ? source.src.replace(/[?#].*/s, '') : '';
  const namesPlugin = /(\/|\.(lua|zip|mwplugin))$/i.test(url);
  const address = namesPlugin ? url.replace(/\/plugin\.lua$/, '/') : `${url}#${title}`;
  return { id: id || undefined, address, origin: url ? new URL(url).origin : pageOrigin };
}

/** Whom entries belong to. */
export interface Owner {
  readonly draftKey: string;
  readonly plugin: PluginIdentity;
}

/** The same text for the same owner, and for no other. */
export const ownerId = ({ draftKey, plugin: { id, address, origin } }: Owner): string =>
  JSON.stringify(id ? [draftKey, id, origin] : [draftKey, address]);
