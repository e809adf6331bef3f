import type { Diagnostic } from '../common/diagnostic.js';
import { suggestion } from '../manifest/nearest-name.js';

export const JOIN_HINT = 'Lua joins texts with two dots, as in "a" .. "b". A + only adds numbers.';

const MEMBERS = ['Value', 'Display', 'Props', 'Type'];

/** Adds the likely mend to an error from running the plugin. `names` are those of the form's components. */
export function withHint(diagnostic: Diagnostic, names: readonly string[]): Diagnostic {
  if (diagnostic.message.endsWith('no global ASSISTANT table.')) {
    return {
      ...diagnostic,
      message: `${diagnostic.message} Write ASSISTANT = { … }, in capitals and without "local".`,
    };
  }
  const hint = diagnostic.code === 'lua-error' && hintFor(diagnostic.message, names);
  return hint ? { ...diagnostic, message: `${diagnostic.message}. ${hint.trim()}` } : diagnostic;
}

function hintFor(message: string, names: readonly string[]): string | undefined {
  if (/attempt to (add a .*'string'|perform arithmetic on a string)/.test(message)) {
    return `${JOIN_HINT} To calculate with a field that may be empty, write tonumber(text) or 0.`;
  }
  const [, action, type, owner, name = ''] =
    /attempt to (index|concatenate|call) a (\w+) value(?: \((\w+) '(.*)'\))?$/.exec(message) ?? [];
  switch (`${action} ${type}`) {
    case 'index nil':
      return owner === 'field' && !names.includes(name) ? suggestion(name, names) : undefined;
    case 'concatenate nil':
      return owner === 'field' && !MEMBERS.includes(name) ? suggestion(name, MEMBERS) : undefined;
    case 'concatenate table':
      return names.includes(name)
        ? `What the field holds is input.${name}.Value.`
        : 'table.concat(list, ", ") makes text of a list.';
    case 'concatenate boolean':
      return 'tostring(value) makes text of true or false.';
    case 'call table':
      return owner ? undefined : 'A comma may be missing before a {.';
  }
  return undefined;
}
