import type { Report } from '../common/diagnostic.js';
import { describeValue } from '../common/lua-value.js';
import type { Manifest } from '../manifest/manifest.js';
import { suggestion } from '../manifest/nearest-name.js';
import type { FormNode } from './form-node.js';
import type { FormState } from './form-state.js';

/** The name of the field that takes another assistant's answer. Warns about an `Input` that names none. */
export function inputField({ input }: Manifest, state: FormState, report: Report): string | undefined {
  const fields = [...state.namedFields].filter(([, { value }]) => typeof value === 'string');
  const names = fields.map(([name]) => name);
  const path = state.index.fullPath(input);
  if (names.includes(path)) return path;
  if (input) {
    const message = `ASSISTANT.Input is ${describeValue(input)}, but no field of that name takes a text.`;
    report({ level: 'warning', code: 'unknown-name', message: message + suggestion(input, names) });
  }
  return fields.find(([, node]) => takesLongText(node) && state.visibility.isShown(node))?.[0];
}

const takesLongText = ({ props }: FormNode): boolean =>
  props.InputType === 'Text' && !props.IsSingleLine && !props.ReadOnly && !props.Disabled;
