const INLINE_MARKUP = new RegExp(
  [
    /`/,
    /\\(?=[!-/:-@[-`{-~])/,
    /(?<=\S)\*|\*(?=\S)/,
    /~(?=~)/,
    /<(?=[a-zA-Z][\w-]*(?:[\s/>]|$)|[/!?])/,
    /\](?=[(:])/,
    /&(?=#?\w+;)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);
const OPENING_UNDERSCORES = /(?<![\p{L}\p{N}_])_+(?=[^\s_])/gu;

/** Keeps text from turning into markup. It escapes no more than that takes, because a model reads the result as is. */
export function escapeInline(text: string): string {
  return text.replace(INLINE_MARKUP, '\\$&').replace(OPENING_UNDERSCORES, (run) => '\\_'.repeat(run.length));
}

/** Keeps a line from turning into a heading, a quotation or a rule. What was typed as a list may be read as one. */
export function escapeLineStarts(text: string): string {
  return text.replace(/^( {0,3})(#{1,6}(?=\s|$)|>|[-=]+ *$)/gm, '$1\\$2');
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
