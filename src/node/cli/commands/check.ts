import { checkPlugin, isProblem, type CheckOptions } from '../../../check/check-plugin.js';
import { diagnosticOf, type Diagnostic } from '../../../common/diagnostic.js';
import { prepareSandbox } from '../../../lua/sandbox.js';
import { AI_STUDIO_FLAG, EXIT, HOST_DATA_FLAG, JSON_FLAG, TIMEOUT_FLAG, type Command } from '../command.js';
import { readHostDataFile } from '../json-file.js';
import { openLocalPlugin } from '../local-plugin.js';

export const check: Command = {
  name: 'check',
  operands: '<plugin>...',
  summary: 'Report the faults of plugins, with file and line',
  details: 'It tries each callback once on the initial values, and exits with 1 on a warning or error.',
  flags: { ...AI_STUDIO_FLAG, ...HOST_DATA_FLAG, ...TIMEOUT_FLAG, ...JSON_FLAG },

  async run(given, terminal) {
    const hostData = await readHostDataFile(given, terminal.surroundings.stdin);
    const options = { aiStudio: given.has('ai-studio'), hostData, scriptTimeout: given.scriptTimeout };
    prepareSandbox();
    const results = [];
    for (const plugin of given.operands) {
      const diagnostics = await checkPath(plugin, options);
      const ok = !diagnostics.some(isProblem);
      results.push({ plugin, ok, diagnostics });
      if (given.has('json')) continue;
      terminal.report(diagnostics, terminal.stdout);
      if (ok) terminal.print(`${plugin}: ok`);
    }
    if (given.has('json')) terminal.printJson(results);
    return results.every(({ ok }) => ok) ? EXIT.success : EXIT.failure;
  },
};

async function checkPath(path: string, options: CheckOptions): Promise<Diagnostic[]> {
  try {
    const { files, locate } = await openLocalPlugin(path);
    return (await checkPlugin(files, options)).diagnostics.map(locate);
  } catch (error) {
    return [diagnosticOf(error)];
  }
}
