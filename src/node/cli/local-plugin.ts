import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { DiagnosticError, diagnosticOf, type Diagnostic, type Report } from '../../common/diagnostic.js';
import { LIMITS } from '../../common/limits.js';
import { listedFiles } from '../../plugin/listed-files.js';
import { openPlugin } from '../../plugin/open-plugin.js';
import { checkSize, ENTRY_FILE, isZip, pluginFiles, type PluginFiles } from '../../plugin/plugin-files.js';
import { fileError } from './file-error.js';
import { PluginFolder } from './plugin-folder.js';

export interface LocalPlugin {
  readonly kind: 'folder' | 'file' | 'archive';
  /** Each file is read when it is asked for, so a Lua file may lie in a folder of any size. */
  readonly files: PluginFiles;
  /** Gives a diagnostic the path of its file as the user would type it. */
  locate(diagnostic: Diagnostic): Diagnostic;
}

/** Opens a folder, a Lua file or an archive. `beforeRead` gets each path on disk that the plugin depends on. */
export async function openLocalPlugin(path: string, beforeRead?: (file: string) => void): Promise<LocalPlugin> {
  try {
    beforeRead?.(path);
    const stats = await stat(path).catch(failure(path));
    if (stats.isDirectory()) {
      const plugin = onDisk('folder', path, ENTRY_FILE, beforeRead);
      if (!(await plugin.files.read(ENTRY_FILE))) throw await noEntryError(path).catch(failure(path));
      return plugin;
    }
    if (!stats.isFile()) throw new DiagnosticError('file-error', 'It is neither a file nor a folder.');
    checkSize('The file', stats.size, LIMITS.archiveBytes);
    const bytes = await readFile(path).catch(failure(path));
    if (!isZip(bytes) && !/\.(zip|mwplugin)$/i.test(path)) {
      return onDisk('file', dirname(path), basename(path), beforeRead, bytes);
    }
    const files = await openPlugin({ archive: bytes });
    return { kind: 'archive', files, locate: locator(path, files.entry) };
  } catch (error) {
    const { code, message, file } = diagnosticOf(error);
    throw new DiagnosticError(code, message, { file: file === ENTRY_FILE && path !== file ? join(path, file) : path });
  }
}

/** All of a folder's own files, as its archive would hold them. Diagnostics come with their full paths. */
export async function readWholeFolder(path: string, report: Report): Promise<PluginFiles> {
  const folder = new PluginFolder(path);
  const locate = locator(path, '');
  const contents: [string, Uint8Array][] = [];
  let size = 0;
  try {
    for (const file of await folder.list((diagnostic) => report(locate(diagnostic)))) {
      const bytes = await folder.read(file);
      if (bytes) contents.push([file, bytes]);
      checkSize('The folder', (size += bytes?.length ?? 0), LIMITS.archiveBytes);
    }
    return listedFiles(contents, 'the folder');
  } catch (error) {
    const { code, message, file } = locate(diagnosticOf(error));
    throw new DiagnosticError(code, message, { file });
  }
}

function onDisk(
  kind: LocalPlugin['kind'],
  root: string,
  entry: string,
  beforeRead?: (file: string) => void,
  entryBytes?: Uint8Array,
): LocalPlugin {
  const folder = new PluginFolder(root);
  const files = pluginFiles({ entry }, (path) => {
    if (path === entry && entryBytes) return entryBytes;
    beforeRead?.(join(root, path));
    return folder.read(path);
  });
  return { kind, files, locate: locator(root, entry) };
}

const failure = (path: string) => (error: unknown) => Promise.reject(fileError('read', path, error));

function locator(root: string, entry: string): LocalPlugin['locate'] {
  return (diagnostic) => ({ ...diagnostic, file: join(root, diagnostic.file ?? entry) });
}

async function noEntryError(folder: string): Promise<DiagnosticError> {
  const names = (await readdir(folder)).sort();
  const near = names.find((name) => /^plugin\.lua(\.txt)?$/i.test(name) && name !== ENTRY_FILE);
  let hint = near && ` Rename ${near} to that.`;
  for (const name of near ? [] : names.slice(0, 200)) {
    if (hint || !(await stat(join(folder, name, ENTRY_FILE)).catch(() => false))) continue;
    hint = ` Name the plugin's own folder, such as ${join(folder, name)}.`;
  }
  return new DiagnosticError('no-plugin-file', `There is no ${ENTRY_FILE} in this folder.${hint ?? ''}`);
}
