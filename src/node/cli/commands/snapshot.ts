import { DiagnosticLog } from '../../../common/diagnostic-log.js';
import { diagnosticOf, type Diagnostic } from '../../../common/diagnostic.js';
import { LIMITS } from '../../../common/limits.js';
import { Session } from '../../../form/session.js';
import { EXIT, TIMEOUT_FLAG, type Command } from '../command.js';
import { openLocalPlugin } from '../local-plugin.js';

export const snapshot: Command = {
  name: 'snapshot',
  operands: '<plugin>',
  summary: 'Print the snapshot with which a form shows before Lua has loaded',
  details:
    "Serve the output as a file, and name its URL in the form's snapshot attribute. Print it again after each edit.",
  flags: TIMEOUT_FLAG,

  async run(given, terminal) {
    const { scriptTimeout = LIMITS.scriptMilliseconds } = given;
    const { files, locate } = await openLocalPlugin(given.operands[0]!);
    const log = new DiagnosticLog();
    const report = (diagnostic: Diagnostic): void => log.add(locate(diagnostic));
    let text: string | undefined;
    try {
      const session = await Session.open(files, {
        report,
        choices: () => ({}),
        promptFormat: () => 'context',
        timeout: () => scriptTimeout,
      });
      session.release();
      text = session.snapshot();
    } catch (error) {
      report(diagnosticOf(error));
    }
    terminal.report(log.entries);
    if (!text) return EXIT.failure;
    terminal.print(text);
    return EXIT.success;
  },
};
