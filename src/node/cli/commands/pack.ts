import { randomUUID } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { checkPlugin } from '../../../check/check-plugin.js';
import { DiagnosticError, type Diagnostic } from '../../../common/diagnostic.js';
import { LIMITS } from '../../../common/limits.js';
import { literalRequires } from '../../../lua/literal-requires.js';
import { listedFiles } from '../../../plugin/listed-files.js';
import { checkSize, ENTRY_FILE, insidePath, pluginFiles, type PluginFiles } from '../../../plugin/plugin-files.js';
import { sealPlugin } from '../../../plugin/plugin-hash.js';
import { EXIT, HOST_DATA_FLAG, JSON_FLAG, TIMEOUT_FLAG, UsageError, type Command } from '../command.js';
import { codeOf, fileError } from '../file-error.js';
import { readHostDataFile } from '../json-file.js';
import { openLocalPlugin, readWholeFolder } from '../local-plugin.js';

export const pack: Command = {
  name: 'pack',
  operands: '<plugin>',
  summary: 'Write a plugin as one .mwplugin archive',
  details: "It packs a folder's own files, or a Lua file with the files that it uses. The plugin must load.",
  flags: {
    output: { short: 'o', value: 'file', help: "Where to write it (the plugin's name with .mwplugin, here)" },
    force: { help: 'Replace that file if it exists' },
    ...HOST_DATA_FLAG,
    ...TIMEOUT_FLAG,
    ...JSON_FLAG,
  },

  async run(given, terminal) {
    const path = given.operands[0]!;
    const { scriptTimeout } = given;
    if (!/\.(mwplugin|zip)$/i.test(given.text('output') ?? '.zip')) {
      throw new UsageError('--output must end in .mwplugin or .zip.');
    }
    const hostData = await readHostDataFile(given, terminal.surroundings.stdin);
    const { kind, files, locate } = await openLocalPlugin(path);
    if (kind === 'archive') throw new DiagnosticError('already-packed', 'It is an archive already.', { file: path });
    const output = given.text('output') ?? `${kind === 'folder' ? basename(resolve(path)) : nameOfFile(path)}.mwplugin`;

    const diagnostics: Diagnostic[] = [];
    const contents = new Map<string, Uint8Array>();
    const recorded = pluginFiles(files, async (file) => {
      const bytes = await files.read(file);
      if (bytes) contents.set(file === files.entry ? ENTRY_FILE : insidePath(file), bytes);
      return bytes;
    });
    const checked = await checkPlugin(recorded, { hostData, scriptTimeout });
    diagnostics.push(...checked.diagnostics.filter(({ code }) => code !== 'plugin-log').map(locate));
    if (!checked.loads) {
      terminal.fail(diagnostics, given.has('json'));
      return EXIT.failure;
    }
    const packed =
      kind === 'folder'
        ? await readWholeFolder(path, (diagnostic) => diagnostics.push(diagnostic))
        : listedFiles(contents, 'the plugin');
    const paths = packed.paths!.filter((file) => resolve(join(path, file)) !== resolve(output));
    await writeArchive(output, await zip(packed, paths), given.has('force'));

    const { hash } = await sealPlugin(packed, literalRequires);
    if (given.has('json')) terminal.printJson({ output, files: paths, hash, diagnostics });
    else {
      terminal.report(diagnostics);
      for (const line of [`Wrote ${output}:`, ...paths.map((file) => `  ${file}`), `Hash: ${hash}`])
        terminal.print(line);
    }
    return EXIT.success;
  },
};

function nameOfFile(path: string): string {
  return basename(path) === ENTRY_FILE ? basename(dirname(resolve(path))) : parse(path).name;
}

/** The same files give the same bytes, whenever and wherever they are packed. */
async function zip(files: PluginFiles, paths: readonly string[]): Promise<Uint8Array> {
  const { zipSync } = await import('fflate');
  const entries = await Promise.all(paths.map(async (path) => [path, (await files.read(path))!] as const));
  const archive = zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1) });
  checkSize('The archive', archive.length, LIMITS.archiveBytes);
  return archive;
}

async function writeArchive(file: string, bytes: Uint8Array, replaces: boolean): Promise<void> {
  // A failed write must cost neither the old archive nor leave half a new one.
  const target = replaces ? join(dirname(file), `.${randomUUID()}.mwplugin`) : file;
  try {
    await writeFile(target, bytes, { flag: 'wx' });
    if (replaces) await rename(target, file);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') {
      throw new DiagnosticError('exists', 'It exists already. Add --force to replace it.', { file });
    }
    await rm(target, { force: true }).catch(() => {});
    throw fileError('written', file, error);
  }
}
