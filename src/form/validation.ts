import { DiagnosticError } from '../common/diagnostic.js';
import { describeValue, isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { Violation } from '../manifest/definition.js';
import { violationOf } from '../manifest/violation.js';
import { lacksChoice, type Choices } from './choices.js';
import type { FormNode } from './form-node.js';
import type { FormState } from './form-state.js';
import { RowList, type FormIndex } from './form-tree.js';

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
const NOT_FETCHED: Violation = { flag: 'badInput', message: 'reader.notFetched' };

/** What the components' props have against a submit, in form order. */
export function ruleErrors(state: FormState, choices: Choices): ValidationError[] {
  return state.nodes.flatMap((node): ValidationError | [] => {
    if (!state.visibility.isShown(node)) return [];
    if (node.shown === undefined) return lacksChoice(node, choices) ? { node } : [];
    if (node.reads?.hasUnfetchedPage && !node.props.Disabled) return { node, violation: NOT_FETCHED };
    const violation = violationOf(node.definition, node.shown, node.props, node.isTyped);
    return violation ? { node, violation } : [];
  });
}

/**
 * Reads what `Validate` returned, and throws if that is no verdict. The components' errors come in form order.
 * `index` has the rows as `Validate` saw them.
 */
export function verdictErrors(state: FormState, verdict: LuaValue, index: FormIndex): ValidationError[] {
  if (verdict === undefined || verdict === true) return [];
  if (typeof verdict !== 'string' && !isTable(verdict)) refuse(describeValue(verdict));
  const atNodes = new Map<FormNode, string>();
  const general: ValidationError[] = [];
  const present = new Set(state.nodes);
  const add = (message: LuaValue, node?: FormNode): void => {
    // `code = isWrong and "…"` gives false where all is well.
    if (message === false) return;
    if (typeof message !== 'string') refuse(`${describeValue(message)} as a message`);
    if (!message.trim()) return;
    const text = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
    if (!node || !present.has(node) || !state.visibility.isShown(node) || node.props.Disabled) general.push({ text });
    else atNodes.set(node, atNodes.has(node) ? `${atNodes.get(node)}\n${text}` : text);
  };
  const addForRows = (list: RowList, messages: LuaTable): void => {
    messages.list.forEach((ofRow, at) => {
      if (!isTable(ofRow)) return add(ofRow, list);
      for (const message of ofRow.list) add(message, list);
      const fields = index.lists.get(list)![at]?.own.namedFields;
      ofRow.fields.forEach((message, name) => add(message, fields?.get(name) ?? list));
    });
    messages.fields.forEach((message) => add(message, list));
  };
  for (const message of isTable(verdict) ? verdict.list : [verdict]) add(message);
  for (const [name, message] of isTable(verdict) ? verdict.fields : []) {
    const named = index.named.get(name);
    if (!(named instanceof RowList)) add(message, index.namedFields.get(index.fullPath(name)));
    else if (isTable(message)) addForRows(named, message);
    else add(message, named);
  }
  const faulty = state.nodes.filter((node) => atNodes.has(node));
  return [...faulty.map((node) => ({ node, text: atNodes.get(node) })), ...general];
}

function refuse(what: string): never {
  throw new DiagnosticError(
    'invalid-verdict',
    `It returned ${what}. Return nothing, a text, or { <Name> = "message" }.`,
  );
}
