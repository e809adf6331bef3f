import { CATALOG_VERSION } from '../../../catalog/catalog.js';
import type { Diagnostic, Report } from '../../../common/diagnostic.js';
import { FolderIndex, withoutDuplicates } from '../../portal/folder-index.js';
import { EXIT, TIMEOUT_FLAG, type Command } from '../command.js';

export const catalog: Command = {
  name: 'catalog',
  operands: '<folder>',
  summary: "Print the index of a folder's plugins and archives, for a portal",
  details: 'Save the output as catalog.json in that folder. A plugin that fails is named, and the others are listed.',
  flags: TIMEOUT_FLAG,

  async run(given, terminal) {
    const diagnostics: Diagnostic[] = [];
    const report: Report = (diagnostic) => diagnostics.push(diagnostic);
    const entries = await new FolderIndex(given.operands[0]!, given.scriptTimeout).scan(report);
    const assistants = withoutDuplicates(entries, report).map(({ assistant }) => assistant);
    terminal.report(diagnostics);
    terminal.printJson({ version: CATALOG_VERSION, assistants });
    return diagnostics.some(({ level }) => level === 'error') ? EXIT.failure : EXIT.success;
  },
};
