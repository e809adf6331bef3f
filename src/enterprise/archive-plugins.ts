import { listedFiles } from '../plugin/listed-files.js';
import { insidePath, type PluginFiles } from '../plugin/plugin-files.js';
import { unpackArchive } from '../plugin/unpack-archive.js';

/** Every `plugin.lua` of an archive with its files, by its folder. Rejects if there is none. */
export async function archivePlugins(archive: Uint8Array): Promise<Map<string, PluginFiles>> {
  const files = (await unpackArchive(archive)).map(([path, bytes]) => [insidePath(path), bytes] as const);
  const folders = files.flatMap(([path]) => /^(?!__MACOSX\/)(.*\/|)plugin\.lua$/i.exec(path)?.[1] ?? []).sort();
  const open = (folder: string): PluginFiles =>
    listedFiles(
      files.filter(([path]) => path.startsWith(folder)),
      'the archive',
    );
  return new Map((folders.length > 0 ? folders : ['']).map((folder) => [folder, open(folder)]));
}
