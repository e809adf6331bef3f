import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { DiagnosticError, type Report } from '../../common/diagnostic.js';
import { LIMITS } from '../../common/limits.js';
import { checkSize, isLuaPath } from '../../plugin/plugin-files.js';
import { codeOf, fileError } from './file-error.js';

/** What tools and systems leave in a folder: hidden files, packages, backups, thumbnails and earlier archives. */
const FOREIGN_NAME = /^(\..*|node_modules|__MACOSX|Thumbs\.db|desktop\.ini|#.*#|.*(~|\.bak|\.mwplugin))$/is;

/** All that a form can use. A server hands out nothing else that lies beside a Lua file. */
export const PLUGIN_FILE = /\.(lua|svg|png|jpe?g|gif|webp|avif|bmp|ico)$/i;

const isForeign = (path: string): boolean => path.split(/[\\/]/).some((name) => FOREIGN_NAME.test(name));

/** A plugin's folder on disk. Only the plugin's own files can be read or listed, wherever its links point. */
export class PluginFolder {
  constructor(readonly root: string) {}

  /** Nothing for a missing file. `path` is clean, and has `/` between its parts. */
  async read(path: string): Promise<Uint8Array | undefined> {
    try {
      const fault = await this.#whyNotOwn(path);
      if (fault) throw new DiagnosticError('outside-plugin', `${path} is no part of the plugin: ${fault}.`);
      const file = join(this.root, path);
      const stats = await stat(file);
      if (!stats.isFile()) return undefined;
      checkSize(path, stats.size, isLuaPath(path) ? LIMITS.luaFileBytes : LIMITS.archiveBytes);
      return await readFile(file);
    } catch (error) {
      if (['ENOENT', 'ENOTDIR', 'ERR_INVALID_ARG_VALUE'].includes(codeOf(error))) return undefined;
      throw fileError('read', path, error);
    }
  }

  /** The sorted paths of all own files. Reports each link that it leaves out. */
  async list(report: Report): Promise<string[]> {
    const paths: string[] = [];
    const leaveOut = (file: string, fault: string): void =>
      report({ level: 'warning', code: 'outside-plugin', message: `It was left out: ${fault}.`, file });

    const walk = async (folder: string, ancestors: readonly string[]): Promise<void> => {
      const real = await realpath(join(this.root, folder));
      if (ancestors.includes(real)) return leaveOut(folder, 'its link forms a loop');
      for (const entry of await readdir(real, { withFileTypes: true })) {
        if (isForeign(entry.name)) continue;
        const path = folder ? `${folder}/${entry.name}` : entry.name;
        const fault = entry.isSymbolicLink() && (await this.#whyNotOwn(path).catch(() => 'its link leads nowhere'));
        const kind = entry.isSymbolicLink() && !fault ? await stat(join(this.root, path)) : entry;
        if (fault) leaveOut(path, fault);
        else if (kind.isDirectory()) await walk(path, [...ancestors, real]).catch(failureIn(path));
        else if (kind.isFile() && paths.push(path) > LIMITS.archiveEntries) throw tooManyFiles();
      }
    };
    await walk('', []).catch(failureIn(''));
    return paths.sort();
  }

  /** A Lua file that is no part of the plugin, but would be copied along with its folder. */
  async findForeignLua(folder = ''): Promise<string | undefined> {
    for (const entry of await readdir(join(this.root, folder), { withFileTypes: true }).catch(() => [])) {
      const path = join(folder, entry.name);
      const found = entry.isDirectory() ? await this.findForeignLua(path) : isLuaPath(path) && isForeign(path) && path;
      if (found) return found;
    }
    return undefined;
  }

  async #whyNotOwn(path: string): Promise<string | undefined> {
    const target = relative(await realpath(this.root), await realpath(join(this.root, path)));
    if (target.split(sep)[0] === '..' || isAbsolute(target)) return "it links to a place outside the plugin's folder";
    if (isForeign(path) || isForeign(target)) return 'hidden files, backups and node_modules do not count';
    return undefined;
  }
}

const failureIn = (path: string) => (error: unknown) => Promise.reject(fileError('read', path, error));

function tooManyFiles(): DiagnosticError {
  const limit = LIMITS.archiveEntries.toLocaleString('en');
  return new DiagnosticError('too-large', `The folder holds more files than the limit of ${limit}.`);
}
