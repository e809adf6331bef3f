import type { Attachment } from '../common/attachment.js';
import type { Diagnostic } from '../common/diagnostic.js';
import type { SearchRequest } from '../common/document-search.js';
import { estimateTokens } from '../common/estimate-tokens.js';
import { describeValue } from '../common/lua-value.js';
import { describeComponent } from '../manifest/manifest.js';
import { suggestion } from '../manifest/nearest-name.js';
import type { FormNode } from './form-node.js';
import type { FormState } from './form-state.js';
import { rowOf } from './form-tree.js';

/** The attachments that go whole, and the documents of each field with `SearchBy` that has too many tokens for that. */
export function splitAttachments(state: FormState): { whole: Attachment[]; requests: SearchRequest[] } {
  const requests: SearchRequest[] = [];
  const whole = state.fields.flatMap((field) => {
    if (!state.visibility.isShown(field)) return [];
    const { attachments, props } = field;
    const question = questionOf(field, state);
    if (question === undefined) return attachments;
    const documents = attachments.flatMap((file) =>
      file.kind === 'document' ? { name: file.name, text: file.text } : [],
    );
    const tokens = props.SearchAbove as number;
    if (documents.reduce((sum, { text }) => sum + estimateTokens(text), 0) <= tokens) return attachments;
    requests.push({ question, tokens, documents });
    return attachments.filter(({ kind }) => kind !== 'document');
  });
  return { whole, requests };
}

/** A warning for each `SearchBy` that names no field with a text. */
export function searchWarnings(state: FormState): Diagnostic[] {
  const faulty = state.fields.filter((field) => field.props.SearchBy && questionOf(field, state) === undefined);
  return faulty.slice(0, 100).map((field) => {
    const name = field.props.SearchBy as string;
    const names = state.fields.flatMap((other) => (typeof other.value === 'string' ? other.name : []));
    const fault = `SearchBy is ${describeValue(name)}, which names no field with a text, so documents are sent whole.`;
    const message = `${describeComponent(field)}: ${fault}${suggestion(name, names)}`;
    return { level: 'warning', code: 'unknown-name', message, ...field.component.place };
  });
}

/** Like `ShowWhen`, it looks in its own row first. */
function questionOf(field: FormNode, { index }: FormState): string | undefined {
  const name = field.props.SearchBy as string | undefined;
  const { value } = (name && (rowOf(field)?.own.namedFields.get(name) ?? index.fieldAt(name))) || {};
  return typeof value === 'string' ? value : undefined;
}
