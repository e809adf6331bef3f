export type JsonValue = null | boolean | number | string | readonly JsonValue[] | { readonly [key: string]: JsonValue };

/** What a plugin's `ASSISTANT.Result` says that the answer is. */
export interface ResultFormat {
  readonly format: 'Markdown' | 'Text' | 'Json';
  /** With `Text`: the `Name` of the field that holds the original. */
  readonly compareWith?: string;
  /** With `Json`: the JSON Schema that the answer must fit. */
  readonly schema?: { readonly [keyword: string]: JsonValue };
}

/** The values of JSON Schema's `format` that an answer is checked for. */
export const CHECKED_FORMATS = [
  'date',
  'time',
  'date-time',
  'duration',
  'email',
  'uri',
  'uuid',
  'ipv4',
  'ipv6',
] as const;

/** Patterns run on an engine whose time is linear. It has no look-around, back-reference or long `\p` name. */
export function isCheckedPattern(pattern: string): boolean {
  return !/\(\?<?[=!]|\\[1-9k]|\\[pP]\{[^}]{3}/.test(pattern.replace(/\\[^1-9kpP]/g, '_'));
}

/** What a `$ref` such as `#/$defs/item` names within its schema. */
export function resolveReference(root: unknown, reference: string): unknown {
  const [start, ...steps] = decoded(reference).split('/');
  let part = start === '#' ? root : undefined;
  for (const step of steps) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
    part = Object.hasOwn(Object(part), key) ? Object(part)[key] : undefined;
  }
  return part;
}

function decoded(reference: string): string {
  try {
    return decodeURIComponent(reference);
  } catch {
    return reference; // The author has meant a plain `%`.
  }
}
