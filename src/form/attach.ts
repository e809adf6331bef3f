import type { Attachment } from '../common/attachment.js';
import { DiagnosticError } from '../common/diagnostic.js';
import { suggestion } from '../manifest/nearest-name.js';
import type { FormModel } from './form-model.js';
import { attachmentsSchema } from './saved-record.js';

/** Gives a field these files in the place of its own, where there is no user to choose them. Throws a `DiagnosticError`. */
export function attach(model: FormModel, name: string, files: readonly Attachment[]): void {
  const state = model.state!;
  if (!state.index.fieldAt(name)?.definition.field?.holdsAttachments) {
    const names = state.fields.flatMap((other) => (other.definition.field?.holdsAttachments ? other.name : []));
    throw new DiagnosticError(
      'unknown-name',
      `There is no field for attachments named "${name}".${suggestion(name, names)}`,
    );
  }
  const refusal = (cause: string): Error => new DiagnosticError('invalid-value', `Nothing was attached: ${cause}.`);
  const isFilled = (file: Attachment): unknown => file.name.trim() && (file.kind === 'image' ? file.url : file.text);
  if (!attachmentsSchema.safeParse(files).success || !files.every(isFilled)) {
    throw refusal('it takes a list of { kind: "document", name, text } and { kind: "image", name, url }');
  }
  const value = files.map((file) => file.name);
  const twice = value.find((name, at) => value.indexOf(name) < at);
  if (twice) throw refusal(`two files are named "${twice}"`);
  state.addRowsFor([name], 'user');
  const field = state.namedFields.get(state.index.fullPath(name));
  if (!field) throw refusal(`there is no room for the row of "${name}"`);
  model.actions.enter(field, { value, attachments: files.map((file) => ({ ...file })) });
}
