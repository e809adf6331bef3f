import type { Component } from './component.js';

const LINE_LENGTH = 48;
const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\t': '\\t' };

/** Lua source that is written as it is. */
class Code {
  constructor(readonly source: string) {}
}

function quoted(text: string): string {
  // Three digits, so that a digit after the escape does not become part of it.
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\${String(character.charCodeAt(0)).padStart(3, '0')}`;
  return `"${text.replace(/["\\]|[^ -~\x80-\uffff]/g, escape)}"`;
}

const keyOf = (key: string): string => (/^[A-Z]\w*$/.test(key) ? key : `[${quoted(key)}]`);

function literal(value: unknown, indent: string): string {
  if (value instanceof Code) return value.source;
  if (typeof value === 'string') return quoted(value);
  if (typeof value !== 'object' || value === null) return String(value ?? 'nil');
  const inner = `${indent}  `;
  const entries = Array.isArray(value)
    ? value.map((entry) => literal(entry, inner))
    : Object.entries(value).map(([key, entry]) => `${keyOf(key)} = ${literal(entry, inner)}`);
  if (entries.length === 0) return '{}';
  const line = `{ ${entries.join(', ')} }`;
  if (inner.length + line.length <= LINE_LENGTH && !line.includes('\n')) return line;
  return `{\n${entries.map((entry) => `${inner}${entry},\n`).join('')}${indent}}`;
}

function tableOf({ definition: { type, callback, props: known }, props, children }: Component): object {
  const needsCallback = callback && known[callback]?.required;
  return {
    Type: type,
    Props: { ...props, ...(needsCallback && { [callback]: new Code('function(input) end') }) },
    ...(children.length > 0 && { Children: children.map(tableOf) }),
  };
}

/** The table that stands for a component in a plugin's `Children`. */
export function luaOf(component: Component): string {
  return literal(tableOf(component), '');
}
