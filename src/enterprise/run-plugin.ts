import { DiagnosticError, diagnosticOf, type Report } from '../common/diagnostic.js';
import type { LuaValue } from '../common/lua-value.js';
import { Sandbox } from '../lua/sandbox.js';
import type { PluginFiles } from '../plugin/plugin-files.js';
import { archivePlugins } from './archive-plugins.js';
import type { ConfigPlugin } from './configuration.js';
import { CONFIG_GLOBALS, hasId, readConfigPlugin } from './read-plugin.js';

type Globals = ReadonlyMap<string, LuaValue>;

const OTHER_TYPES = ['ASSISTANT', 'LANGUAGE', 'THEME'];
const LOOKS_OTHER = new RegExp(`\\bTYPE\\s*=\\s*["'](${OTHER_TYPES.join('|')})["']|\\bASSISTANT\\s*=`);
const CONFIG_WORD = /\bCONFIG(URATION)?\b/;

/** Runs an archive's configuration plugins, each in a sandbox of its own. Rejects with a `DiagnosticError`. */
export async function runConfigPlugins(
  archive: Uint8Array,
  id: string,
  report: Report,
  workerUrl?: string,
): Promise<ConfigPlugin[]> {
  const plugins = await archivePlugins(archive);
  const isAlone = plugins.size === 1;
  const found: { folder: string; globals: Globals }[] = [];
  let areAllOther = true;
  for (const [folder, files] of plugins) {
    const source = (await files.readSource(files.entry).catch(() => '')) ?? '';
    const looksOther = LOOKS_OTHER.test(source);
    areAllOther &&= looksOther;
    const globals = await placed(isAlone ? '' : folder, () =>
      isAlone && !looksOther ? run(files, workerUrl) : runIfConfig(files, source, workerUrl),
    );
    if (globals) found.push({ folder: isAlone ? '' : folder, globals });
  }
  if (found.length === 0) {
    const message = 'No plugin in the archive has the TYPE "CONFIGURATION".';
    // A plugin of no known kind may be what is left of a configuration.
    if (!areAllOther) throw new DiagnosticError('wrong-plugin-type', message);
    report({ level: 'info', code: 'no-configuration', message });
    return [];
  }

  // Only one of them can have the configuration's ID, and at equal priority that one wins.
  const main = found.find(({ globals }) => hasId(globals, id)) ?? found[0]!;
  const read = ({ folder, globals }: typeof main): Promise<ConfigPlugin> =>
    placed(folder, async () =>
      readConfigPlugin(globals, globals === main.globals ? id : undefined, ({ message, file, ...rest }) =>
        report({ ...rest, message: withoutKeys(message), ...(file && { file: folder + file }) }),
      ),
    );
  return Promise.all([main, ...found.filter((other) => other !== main)].map(read));
}

async function run({ entry, readSource }: PluginFiles, workerUrl?: string): Promise<Globals> {
  // What the plugin itself logs is dropped: one `InspectTable(CONFIG)` would publish every key.
  const sandbox = new Sandbox({ entry, readSource, report: () => {}, workerUrl });
  try {
    return await sandbox.load(CONFIG_GLOBALS);
  } finally {
    sandbox.release();
  }
}

/** A broken assistant is not our concern. A broken configuration may hold a restriction, and so fails the archive. */
async function runIfConfig(files: PluginFiles, source: string, workerUrl?: string): Promise<Globals | undefined> {
  const mayBeConfig = CONFIG_WORD.test(source);
  if (LOOKS_OTHER.test(source) && !mayBeConfig) return undefined;
  try {
    const globals = await run(files, workerUrl);
    const type = String(globals.get('TYPE')).toUpperCase();
    // With a misspelt TYPE it is a broken configuration, too.
    const isConfig = type === 'CONFIGURATION' || (globals.get('CONFIG') !== undefined && !OTHER_TYPES.includes(type));
    return isConfig ? globals : undefined;
  } catch (error) {
    if (/["']CONFIGURATION["']/.test(source) || (mayBeConfig && !LOOKS_OTHER.test(source))) throw error;
    return undefined;
  }
}

/** Names a failure's file by its path in the archive. */
async function placed<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const { code, message, file, line } = diagnosticOf(error);
    throw new DiagnosticError(code, withoutKeys(message), file ? { file: folder + file, line } : {});
  }
}

/** A syntax error quotes the source where it stopped, and that can be a key, encrypted or not. */
function withoutKeys(message: string): string {
  return message
    .replace(/ near '(.*?)'(?=\. |$)/s, (quote, source: string) => (source.length > 12 ? '' : quote))
    .replace(/ENC:v\d+:[\w+/=]*/g, '[key]');
}
