import { DiagnosticError } from '../common/diagnostic.js';
import { formatMessage } from '../formats/message-format.js';
import type { Translator } from '../manifest/translator.js';
import en from '../translations/en.js';
import { describeNode } from './form-tree.js';
import type { ValidationError } from './validation.js';

/** An error for those who see no form: a program, or the user of the command line. */
export function blockedError(
  { node, violation, text, cause }: ValidationError,
  translator: Translator,
): DiagnosticError {
  const message =
    (text && translator.text(text)) ??
    (violation && formatMessage(en[violation.message], 'en', violation.parameters)) ??
    (node ? `choose a ${node.definition.selects} first.` : `Validate failed: ${cause}`);
  return new DiagnosticError('blocked', node ? `${describeNode(node)}: ${message}` : message, node?.component.place);
}
