import { decodeText } from '../common/decode-text.js';
import { DiagnosticError } from '../common/diagnostic.js';
import { LIMITS, megabytes } from '../common/limits.js';

export const ENTRY_FILE = 'plugin.lua';

export interface PluginFiles {
  /** `plugin.lua`, or the name of the Lua file that the URL points to. */
  readonly entry: string;
  /** Absent for a URL, which cannot be listed. */
  readonly paths?: readonly string[];
  /** Nothing for a missing file. Rejects with a `DiagnosticError`, also for a path outside the plugin's folder. */
  read(path: string): Promise<Uint8Array | undefined>;
  /** Like `read`, as Lua text with `\n` line ends. */
  readSource(path: string): Promise<string | undefined>;
}

/** Gives a source of bytes the rules that all plugins share. `load` only sees clean paths inside the folder. */
export function pluginFiles(
  { entry, paths }: Pick<PluginFiles, 'entry' | 'paths'>,
  load: (path: string) => Promise<Uint8Array | undefined> | Uint8Array | undefined,
): PluginFiles {
  const read: PluginFiles['read'] = async (path) => load(insidePath(path));
  return {
    entry,
    ...(paths && { paths }),
    read,
    async readSource(path) {
      const bytes = await read(path);
      return bytes && luaSource(path, bytes);
    },
  };
}

/** A path with `/` and without `.` or `..`. */
export function insidePath(path: string): string {
  const parts: string[] = [];
  let outside = /^([\\/]|[a-z]:)/i.test(path);
  for (const part of path.toWellFormed().split(/[\\/]/)) {
    if (part === '..') outside ||= parts.pop() === undefined;
    else if (part !== '' && part !== '.') parts.push(part);
  }
  if (outside) throw new DiagnosticError('outside-plugin', `"${path}" is outside the plugin's folder.`);
  return parts.join('/');
}

export function isLuaPath(path: string): boolean {
  return /\.lua$/i.test(path);
}

export function isZip([p, k, third]: Uint8Array | readonly number[]): boolean {
  return p === 0x50 && k === 0x4b && (third === 3 || third === 5);
}

export function checkSize(name: string, size: number, limit: number): void {
  if (size > limit) throw new DiagnosticError('too-large', `${name} is larger than the limit of ${megabytes(limit)}.`);
}

/** No Lua file can start with a tag. */
export function isMarkup(bytes: Uint8Array): boolean {
  return /^\s*<[!?a-z]/i.test(decodeText(bytes.subarray(0, 1024)));
}

export function htmlReplyError(name: string): DiagnosticError {
  return new DiagnosticError(
    'html-reply',
    `${name} is an HTML page, not a plugin file. The server may have sent a sign-in page or its fall-back page.`,
  );
}

function luaSource(path: string, bytes: Uint8Array): string {
  checkSize(path, bytes.length, LIMITS.luaFileBytes);
  if (isMarkup(bytes)) throw htmlReplyError(path);
  return decodeText(bytes).replace(/\r\n?/g, '\n');
}
