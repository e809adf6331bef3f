import { isProblem } from '../../../check/check-plugin.js';
import { AI_STUDIO_FLAG, EXIT, HOST_DATA_FLAG, JSON_FLAG, TIMEOUT_FLAG, type Command } from '../command.js';
import { readHostDataFile } from '../json-file.js';
import { openLocalPlugin } from '../local-plugin.js';
import { builtFolder } from '../package-files.js';

export const preview: Command = {
  name: 'preview',
  operands: '<plugin>',
  summary: 'Show the form with its prompt and problems, and reload it on save',
  details: 'It serves on loopback only. What you entered stays across reloads. Ctrl+C ends it.',
  flags: {
    port: { value: 'number', help: 'The port (8770, or a free one if that is taken)' },
    ...AI_STUDIO_FLAG,
    ...HOST_DATA_FLAG,
    ...TIMEOUT_FLAG,
    ...JSON_FLAG,
  },

  async run(given, terminal) {
    const path = given.operands[0]!;
    const { port, scriptTimeout } = given;
    const hostData = await readHostDataFile(given, terminal.surroundings.stdin);
    // A wrong path is told at once. Later, a missing file is only a moment in an edit.
    await openLocalPlugin(path);
    const { WatchedPlugin } = await import('../preview/watched-plugin.js');
    const { servePreview } = await import('../preview/preview-server.js');
    const plugin = new WatchedPlugin(
      path,
      { aiStudio: given.has('ai-studio'), hostData, scriptTimeout },
      hostData?.json,
    );
    const server = await servePreview(plugin, { port, library: builtFolder('browser'), page: builtFolder('preview') });
    const interrupted = terminal.surroundings.interrupted();
    if (given.has('json')) terminal.printJson({ url: server.url });
    else terminal.print(`The preview is at ${server.url}`);

    plugin.onChecked = (diagnostics) => {
      const count = diagnostics.filter(isProblem).length;
      const verdict = count === 0 ? 'no problems' : `${count} problem${count === 1 ? '' : 's'}`;
      terminal.report(diagnostics);
      terminal.note(`Checked at ${new Date().toTimeString().slice(0, 8)}: ${verdict}.`);
    };
    plugin.start();
    await interrupted;
    plugin.stop();
    await server.close();
    return EXIT.success;
  },
};
