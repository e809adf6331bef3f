import type { Attachment } from '../common/attachment.js';
import { DiagnosticError } from '../common/diagnostic.js';
import { suggestion } from '../manifest/nearest-name.js';
import type { FormModel } from './form-model.js';

/** Gives a field these files in the place of its own, where there is no user to choose them. Throws a `DiagnosticError`. */
export function attach(model: FormModel, name: string, files: readonly Attachment[]): void {
  const { index, fields } = model.state!;
  const field = index.fieldAt(name);
  if (!field?.definition.field?.holdsAttachments) {
    const names = fields.flatMap((other) => (other.definition.field?.holdsAttachments ? other.name : []));
    throw new DiagnosticError(
      'unknown-name',
      `There is no field for attachments named "${name}".${suggestion(name, names)}`,
    );
  }
  const refusal = (cause: string): Error => new DiagnosticError('invalid-value', `Nothing was attached: ${cause}.`);
  if (!Array.isArray(files) || !files.every(isAttachment)) {
    throw refusal('it takes a list of { kind: "document", name, text } and { kind: "image", name, url }');
  }
  const value = files.map((file) => file.name);
  const twice = value.find((name, at) => value.indexOf(name) < at);
  if (twice) throw refusal(`two files are named "${twice}"`);
  model.actions.enter(field, { value, attachments: files.map((file) => ({ ...file })) });
}

function isAttachment(file: Attachment | undefined): boolean {
  const content = file?.kind === 'document' ? file.text : file?.kind === 'image' && file.url;
  return [file?.name, content].every((text) => typeof text === 'string' && text !== '');
}
