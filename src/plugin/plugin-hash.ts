import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { DiagnosticError } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { checkSize, insidePath, isLuaPath, pluginFiles, type PluginFiles } from './plugin-files.js';

export interface SealedPlugin {
  /** What `EnterpriseApprovedPlugins` lists as `PluginHash`. */
  readonly hash: string;
  /** Serves exactly the Lua that was hashed. */
  readonly files: PluginFiles;
}

type LiteralRequires = (source: string) => string[];

/** Hashes a plugin's Lua without running it. `literalRequires` gives the module names that a source spells out. */
export async function sealPlugin(files: PluginFiles, literalRequires: LiteralRequires): Promise<SealedPlugin> {
  const paths = files.paths?.filter(isLuaPath) ?? (await requiredPaths(files, literalRequires));
  const hashed = new Map<string, Uint8Array | undefined>();
  for (const path of [...paths].sort()) hashed.set(path, await files.read(path));

  const lua = pluginFiles(files, (path) => {
    if (hashed.has(path)) return hashed.get(path);
    // A list of files never changes, and all its Lua files were hashed.
    if (files.paths && isLuaPath(path)) return files.read(path);
    throw new DiagnosticError(
      'unapproved-module',
      `${path} is not covered by the plugin's approval. Require it by a literal name, or publish the plugin as an archive.`,
    );
  });
  return { hash: hashOf(hashed), files: { ...lua, read: (path) => (isLuaPath(path) ? lua : files).read(path) } };
}

/** Every path that a literal `require` may look at, found or not. */
async function requiredPaths(files: PluginFiles, literalRequires: LiteralRequires): Promise<Set<string>> {
  const paths = new Set([files.entry]);
  const sources = [(await files.readSource(files.entry)) ?? ''];
  let size = 0;
  for (const source of sources) {
    checkSize("The plugin's Lua", (size += source.length), LIMITS.archiveBytes);
    for (const name of literalRequires(source)) {
      for (const path of modulePaths(name)) {
        if (paths.size >= LIMITS.archiveEntries) {
          throw new DiagnosticError('too-large', `The plugin requires more files than the limit of ${paths.size}.`);
        }
        const isNew = !paths.has(path);
        paths.add(path);
        const module = await files.readSource(path);
        if (module === undefined) continue;
        if (isNew) sources.push(module);
        break;
      }
    }
  }
  return paths;
}

function modulePaths(name: string): string[] {
  try {
    return [`${name.replaceAll('.', '/')}.lua`, `${name}.lua`].map(insidePath);
  } catch {
    return []; // Outside the folder: that `require` fails by itself if it ever runs.
  }
}

function hashOf(files: ReadonlyMap<string, Uint8Array | undefined>): string {
  // `crypto.subtle` is missing on plain-HTTP intranet pages.
  const hash = sha256.create();
  for (const [path, content] of files) {
    if (content === undefined) continue;
    for (const part of [new TextEncoder().encode(path), content]) {
      const length = new Uint8Array(4);
      new DataView(length.buffer).setUint32(0, part.length, true);
      hash.update(length).update(part);
    }
  }
  return bytesToHex(hash.digest()).toUpperCase();
}
