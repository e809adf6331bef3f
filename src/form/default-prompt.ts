import type { Diagnostic } from '../common/diagnostic.js';
import { describeComponent } from '../manifest/manifest.js';
import type { FormNode } from './form-node.js';
import type { FormState } from './form-state.js';

export type PromptFormat = 'context' | 'tagged';

const hasContext = ({ props }: FormNode): boolean => Boolean(props.UserPrompt?.trim());

/** `context` would give an empty prompt where no field has a `UserPrompt`. */
const usesContext = (state: FormState, format: PromptFormat): boolean =>
  format !== 'tagged' && state.fields.some(hasContext);

/** The prompt of a plugin without a working `BuildPrompt`. */
export function defaultPrompt(state: FormState, format: PromptFormat): string {
  if (!usesContext(state, format)) return taggedList(state, state.root);
  return state.fields
    .filter((field) => hasContext(field) && state.visibility.isShown(field))
    .map(({ props, value }) => `context:\n${props.UserPrompt}\n---\nuser prompt:\n${[value].flat().join('\n')}`)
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

function taggedList(state: FormState, { children }: FormNode): string {
  const blocks = children
    .filter((node) => state.visibility.isShown(node))
    .map((node) => taggedBlock(node) + (node.children.length > 0 ? taggedList(state, node) : ''));
  return `${blocks.join('')}\n`;
}

function taggedBlock({ definition, props, value }: FormNode): string {
  if (value === undefined) return '';
  let text = [value].flat().join('\n');
  if (typeof value === 'boolean') text = value ? 'True' : 'False';
  if (definition.field?.holdsAttachments && text) text += '\n';
  const tag = definition.type.toLowerCase();
  const context = props.UserPrompt || '<not provided>';
  return `[${tag}]\nname: ${props.Name}\ncontext:\n${context}\nvalue:\n${text || '<empty>'}\n[/${tag}]\n\n`;
}
