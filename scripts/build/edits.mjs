import MagicString from 'magic-string';

/** What `code.replace(pattern, replacer)` would change, as `{ start, end, text }`. */
export const replacements = (code, pattern, replacer) =>
  [...code.matchAll(pattern)]
    .map((match) => ({ start: match.index, end: match.index + match[0].length, text: replacer(...match) }))
    .filter(({ start, end, text }) => text !== code.slice(start, end));

/** The result of a Rollup `transform` that makes these edits, with the source map that leads back through them. */
export function edited(code, edits) {
  const result = new MagicString(code);
  for (const { start, end, text } of edits) {
    if (start === end) result.appendLeft(start, text);
    else result.update(start, end, text);
  }
  return {
    code: result.toString(),
    get map() {
      return result.generateMap({ hires: 'boundary' });
    },
  };
}
