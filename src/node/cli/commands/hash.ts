import type { Diagnostic } from '../../../common/diagnostic.js';
import { literalRequires } from '../../../lua/literal-requires.js';
import type { PluginFiles } from '../../../plugin/plugin-files.js';
import { sealPlugin } from '../../../plugin/plugin-hash.js';
import { EXIT, JSON_FLAG, type Command } from '../command.js';
import { openLocalPlugin, readWholeFolder } from '../local-plugin.js';
import { PluginFolder } from '../plugin-folder.js';

const hashOf = async (files: PluginFiles): Promise<string> => (await sealPlugin(files, literalRequires)).hash;

export const hash: Command = {
  name: 'hash',
  operands: '<plugin>',
  summary: 'Print the hash with which a configuration approves a plugin',
  details: 'It runs none of the plugin. A folder has the hash of the archive that pack makes of it.',
  flags: JSON_FLAG,

  async run(given, terminal) {
    const path = given.operands[0]!;
    const { kind, files } = await openLocalPlugin(path);
    const diagnostics: Diagnostic[] = [];
    const hash = kind === 'folder' ? await hashFolder(path, files, diagnostics) : await hashOf(files);
    if (given.has('json')) terminal.printJson({ hash, diagnostics });
    else {
      terminal.report(diagnostics);
      terminal.print(hash);
    }
    return EXIT.success;
  },
};

/** One folder can have three hashes, by how it is handed out. An approval of the wrong one would fail without a clue. */
async function hashFolder(path: string, unlisted: PluginFiles, diagnostics: Diagnostic[]): Promise<string> {
  const warn = (message: string): number =>
    diagnostics.push({ level: 'warning', code: 'other-hash', message, file: path });
  const hash = await hashOf(await readWholeFolder(path, (diagnostic) => diagnostics.push(diagnostic)));
  const urlHash = await hashOf(unlisted).catch(() => hash);
  if (urlHash !== hash) {
    warn(`Not all its Lua files are required by a literal name. Loaded from a folder URL, its hash is ${urlHash}.`);
  }
  const foreign = await new PluginFolder(path).findForeignLua();
  if (foreign)
    warn(`The hash leaves out ${foreign}. AI Studio counts that file if it gets a copy of the whole folder.`);
  return hash;
}
