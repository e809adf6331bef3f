import type { Diagnostic } from '../common/diagnostic.js';
import { describeComponent } from '../manifest/manifest.js';
import type { FormNode } from './form-node.js';
import type { FormState } from './form-state.js';
import { RowList, rowOf } from './form-tree.js';

export type PromptFormat = 'context' | 'tagged';

const hasContext = ({ props }: FormNode): boolean => Boolean(props.UserPrompt?.trim());

/** `context` would give an empty prompt where no field has a `UserPrompt`. */
const usesContext = ({ fields, index }: FormState, format: PromptFormat): boolean =>
  format !== 'tagged' &&
  (fields.some(hasContext) || [...index.lists.keys()].some(({ blank }) => blank.own.fields.some(hasContext)));

/** The prompt of a plugin without a working `BuildPrompt`. */
export function defaultPrompt(state: FormState, format: PromptFormat): string {
  if (!usesContext(state, format)) return taggedList(state, state.root);
  return state.fields
    .filter((field) => hasContext(field) && state.visibility.isShown(field))
    .map(contextBlock)
    .join('\n\n');
}

/** A warning for each field that the user can fill in, and that the default prompt leaves out. */
export function leftOutFields(state: FormState, format: PromptFormat): Diagnostic[] {
  if (!usesContext(state, format)) return [];
  return state.fields
    .filter(
      (field) =>
        !hasContext(field) && !field.props.Disabled && field.definition.field?.isEditable?.(field.props) !== false,
    )
    .map((field) => ({
      level: 'warning',
      code: 'not-in-prompt',
      message: `${describeComponent(field)}: it has no UserPrompt, so the prompt leaves it out.`,
      ...field.component.place,
    }));
}

function contextBlock(field: FormNode): string {
  const row = rowOf(field);
  const number = row ? ` (${row.position + 1})` : '';
  return `context:\n${field.props.UserPrompt}${number}\n---\nuser prompt:\n${[field.value].flat().join('\n')}`;
}

function taggedList(state: FormState, parent: FormNode): string {
  const children = parent instanceof RowList ? parent.rows.flatMap((row) => row.children) : parent.children;
  const blocks = children
    .filter((node) => state.visibility.isShown(node))
    .map((node) => taggedBlock(node) + (node.children.length > 0 ? taggedList(state, node) : ''));
  return `${blocks.join('')}\n`;
}

function taggedBlock(node: FormNode): string {
  const { definition, props, value } = node;
  if (value === undefined) return '';
  let text = [value].flat().join('\n');
  if (typeof value === 'boolean') text = value ? 'True' : 'False';
  if (definition.field?.holdsAttachments && text) text += '\n';
  const tag = definition.type.toLowerCase();
  const context = props.UserPrompt || '<not provided>';
  return `[${tag}]\nname: ${rowOf(node) ? node.path : node.name}\ncontext:\n${context}\nvalue:\n${text || '<empty>'}\n[/${tag}]\n\n`;
}
