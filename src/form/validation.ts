import { DiagnosticError } from '../common/diagnostic.js';
import { describeValue, isTable, type LuaValue } from '../common/lua-value.js';
import type { Violation } from '../manifest/definition.js';
import { violationOf } from '../manifest/violation.js';
import { lacksChoice, type Choices } from './choices.js';
import type { FormNode } from './form-node.js';
import type { FormState } from './form-state.js';

/** One reason why a form cannot be submitted. */
export interface ValidationError {
  /** Without it, the error is the whole form's. */
  readonly node?: FormNode;
  /** The rule of a prop that the value breaks. */
  readonly violation?: Violation;
  /** The plugin's own message. */
  readonly text?: string;
  /** Why `Validate` gave no verdict. */
  readonly cause?: string;
}

const MAX_MESSAGE_LENGTH = 2000;

/** What the components' props have against a submit, in form order. */
export function ruleErrors(state: FormState, choices: Choices): ValidationError[] {
  return state.nodes.flatMap((node): ValidationError | [] => {
    if (!state.visibility.isShown(node)) return [];
    if (node.shown === undefined) return lacksChoice(node, choices) ? { node } : [];
    const violation = violationOf(node.definition, node.shown, node.props, node.isTyped);
    return violation ? { node, violation } : [];
  });
}

/** Reads what `Validate` returned, and throws if that is no verdict. The fields' errors come in form order. */
export function verdictErrors(state: FormState, verdict: LuaValue): ValidationError[] {
  if (verdict === undefined || verdict === true) return [];
  if (typeof verdict !== 'string' && !isTable(verdict)) refuse(describeValue(verdict));
  const unnamed = (isTable(verdict) ? verdict.list : [verdict]).map((message) => ['', message] as const);
  const atFields = new Map<FormNode, string>();
  const general: ValidationError[] = [];
  for (const [name, message] of [...unnamed, ...(isTable(verdict) ? verdict.fields : [])]) {
    // `code = isWrong and "…"` gives false where all is well.
    if (message === false) continue;
    if (typeof message !== 'string') refuse(`${describeValue(message)} as a message`);
    if (!message.trim()) continue;
    const text = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
    const node = state.namedFields.get(name);
    if (node && state.visibility.isShown(node) && !node.props.Disabled) atFields.set(node, text);
    else general.push({ text });
  }
  const faulty = state.fields.filter((node) => atFields.has(node));
  return [...faulty.map((node) => ({ node, text: atFields.get(node) })), ...general];
}

function refuse(what: string): never {
  throw new DiagnosticError(
    'invalid-verdict',
    `It returned ${what}. Return nothing, a text, or { <Name> = "message" }.`,
  );
}
