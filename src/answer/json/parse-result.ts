import type { JsonValue } from '../../common/result-format.js';

const MAX_DEPTH = 64;

/** A reply is not the JSON that the plugin has asked for. */
export class InvalidResult extends Error {
  override readonly name = 'InvalidResult';

  constructor(readonly detail: string) {
    super(`The answer does not fit the plugin's schema. ${detail}`);
  }
}

export const isList = (value: unknown): value is readonly JsonValue[] => Array.isArray(value);

export const isRecord = (value: unknown): value is Readonly<Record<string, JsonValue>> =>
  typeof value === 'object' && value !== null && !isList(value);

/** The JSON that a reply is, or that stands in its only code fence. Throws an `InvalidResult`. */
export function parseResult(reply: string): JsonValue {
  for (const json of [reply, fencedPart(reply)]) {
    let data: JsonValue;
    try {
      data = JSON.parse(json);
    } catch {
      continue;
    }
    checkLimits(json);
    return data;
  }
  throw new InvalidResult('It is not JSON.');
}

/** From the first fence to the last, since a text in the JSON may hold one too. */
function fencedPart(reply: string): string {
  return reply
    .slice(reply.indexOf('```'), reply.lastIndexOf('```'))
    .replace(/^`+(json\w?)?/i, '')
    .replace(/`{1,9}$/, '');
}

/** `JSON.parse` rounds a long number, such as that of an account, without a word. */
function checkLimits(json: string): void {
  let depth = 0;
  const outsideTexts = json.replace(/\\./g, '').replace(/"[^"]*"/g, '');
  for (const [token] of outsideTexts.matchAll(/[[\]{}]|\d[\d.eE+-]*/g)) {
    if ('[{'.includes(token)) depth++;
    else if (']}'.includes(token)) depth--;
    else if (/^\d+$/.test(token) ? String(Number(token)) !== token : !Number.isFinite(Number(token)))
      throw new InvalidResult(`The number ${token.slice(0, 40)} is too long to be held exactly.`);
    if (depth > MAX_DEPTH) throw new InvalidResult(`It is nested more than ${MAX_DEPTH} levels deep.`);
  }
}
