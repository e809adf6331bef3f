import { DiagnosticError } from '../common/diagnostic.js';
import { failedDownload } from '../common/failed-download.js';
import { LIMITS } from '../common/limits.js';
import { download, shownUrl, statusError, type DownloadOptions } from './download.js';
import { listedFiles } from './listed-files.js';
import { ENTRY_FILE, htmlReplyError, isLuaPath, isMarkup, isZip, pluginFiles } from './plugin-files.js';
import type { PluginFiles } from './plugin-files.js';

export type { Fetch } from './download.js';
export type { PluginFiles } from './plugin-files.js';

export type FileMap = Readonly<Record<string, string | Uint8Array>>;

/** `src` is the absolute URL of a Lua file, of a folder (it ends in `/`), or of an archive. */
export type PluginSource = { src: string } | { files: FileMap } | { archive: Uint8Array };

/** Resolves once the entry file is there. Rejects with a `DiagnosticError`. */
export async function openPlugin(source: PluginSource, options: DownloadOptions = {}): Promise<PluginFiles> {
  if ('archive' in source) return openArchive(source.archive, 'the archive', options);
  if ('files' in source) return listedFiles(Object.entries(source.files).map(ownCopy), 'the given files');
  let url: URL;
  try {
    url = new URL(source.src);
  } catch {
    throw new DiagnosticError('invalid-url', `"${source.src}" is not an absolute URL.`);
  }
  // The host's `fetch` may add credentials, which no other origin must see.
  return openUrl(url, (target) => ({
    ...options,
    fetch: target.origin === url.origin ? options.fetch : undefined,
  }));
}

/** A copy, so that what was hashed is what runs. */
function ownCopy([path, content]: [string, string | Uint8Array]): [string, Uint8Array] {
  if (typeof content === 'string') return [path, new TextEncoder().encode(content)];
  if (ArrayBuffer.isView(content)) return [path, new Uint8Array(content)];
  throw new DiagnosticError('invalid-file', `The file "${path}" must be a string or a Uint8Array.`);
}

async function openArchive(bytes: Uint8Array, name: string, { signal }: DownloadOptions): Promise<PluginFiles> {
  const { unpackArchive } = await import('./unpack-archive.js').catch(
    failedDownload('network-error', 'The reader of archives'),
  );
  return listedFiles(await unpackArchive(bytes, signal), name);
}

async function openUrl(given: URL, optionsFor: (url: URL) => DownloadOptions): Promise<PluginFiles> {
  const isFolder = (url: URL): boolean => url.pathname.endsWith('/');
  const asked = isFolder(given) ? beside(given, ENTRY_FILE) : given;
  const { url, response, bytes } = await download(asked, LIMITS.luaFileBytes, optionsFor(asked));

  // Servers answer a folder that lacks its `/` with a redirect to it.
  if (url.pathname === `${given.pathname}/` && !isLuaPath(given.pathname) && (!response.ok || isMarkup(bytes))) {
    return openUrl(url, optionsFor);
  }
  if (!response.ok) throw statusError(asked, response);
  if (isMarkup(bytes)) throw htmlReplyError(shownUrl(asked));
  if (isZip(bytes) || /\.(zip|mwplugin)$/i.test(url.pathname))
    return openArchive(bytes, shownUrl(asked), optionsFor(url));

  const entry = luaFileName(url);
  const cache = new Map<string, Promise<Uint8Array | undefined>>([[entry, Promise.resolve(bytes)]]);
  const load = async (path: string): Promise<Uint8Array | undefined> => {
    const target = beside(url, path);
    const file = await download(
      target,
      isLuaPath(path) ? LIMITS.luaFileBytes : LIMITS.archiveBytes,
      optionsFor(target),
    );
    if (file.response.ok) return file.bytes;
    const error = statusError(target, file.response);
    if (error.diagnostic.code !== 'not-found') throw error;
  };
  return pluginFiles({ entry }, (path) => {
    // A `blob:` or `data:` URL has no folder.
    if (!cache.has(path) && path !== '' && url.host) {
      const loading = load(path);
      cache.set(path, loading);
      loading.catch(() => cache.delete(path));
    }
    return cache.get(path);
  });
}

/** The query goes along: it may be a version or an access token that holds for the whole folder. */
function beside(base: URL, path: string): URL {
  return new URL(path.split('/').map(encodeURIComponent).join('/') + base.search, base);
}

function luaFileName({ pathname }: URL): string {
  try {
    const name = decodeURIComponent(pathname).split(/[\\/]/).pop();
    if (name && isLuaPath(name)) return name;
  } catch {
    // A stray `%` leaves the name unknown.
  }
  return ENTRY_FILE;
}
