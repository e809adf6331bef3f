import { openPlugin, type FileMap } from '../../src/plugin/open-plugin.js';
import { ENTRY_FILE, isLuaPath, isZip } from '../../src/plugin/plugin-files.js';

export interface Example {
  readonly name: string;
  /** Its `plugin.lua`, the file that can be edited. */
  readonly source: string;
  readonly otherFiles?: FileMap;
}

/** Reads an archive, or a Lua file with those beside it. Rejects with a `DiagnosticError`. */
export async function readChosenFiles(chosen: readonly File[]): Promise<Example> {
  const isEntry = ({ name }: File): boolean => name.toLowerCase() === ENTRY_FILE;
  const main = chosen.find(isEntry) ?? chosen.find(({ name }) => isLuaPath(name)) ?? chosen[0]!;
  const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());
  const bytes = await bytesOf(main);
  const pathOf = (file: File): string => (file === main && /\.(lua|txt)$/i.test(file.name) ? ENTRY_FILE : file.name);
  const files = Object.fromEntries(
    await Promise.all(chosen.map(async (file) => [pathOf(file), await bytesOf(file)] as const)),
  );
  const plugin = await openPlugin(isZip(bytes) ? { archive: bytes } : { files });

  const source = (await plugin.readSource(plugin.entry))!;
  const others = plugin.paths!.filter((path) => path !== plugin.entry);
  const otherFiles = await Promise.all(others.map(async (path) => [path, (await plugin.read(path))!] as const));
  const name = /^NAME\s*=\s*"([^"\\]{1,60})"/m.exec(source)?.[1] ?? main.name;
  return { name, source, otherFiles: Object.fromEntries(otherFiles) };
}

/** A plugin of several files comes as an archive. */
export async function download(files: FileMap): Promise<void> {
  const { zipSync, strToU8 } = await import('fflate');
  const entries = Object.entries(files).map(
    ([path, content]) => [path, typeof content === 'string' ? strToU8(content) : content] as const,
  );
  const isSingle = entries.length === 1;
  const link = document.createElement('a');
  link.download = isSingle ? ENTRY_FILE : 'plugin.mwplugin';
  link.href = URL.createObjectURL(
    new Blob([(isSingle ? entries[0]![1] : zipSync(Object.fromEntries(entries))).slice()]),
  );
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
