import type { Diagnostic, Report } from '../common/diagnostic.js';
import { JOIN_HINT } from './error-hints.js';
import type { PluginText } from './plugin-text.js';
import type { Token } from './source-outline.js';

const isWords = (token?: Token): boolean => token?.kind === '<string>' && !/\d/.test(token.text);

/** Finds `"text" + x` in the branches that no trial run has taken. */
export function checkTextAddition(text: PluginText, known: readonly Diagnostic[], report: Report): void {
  const failed = new Set(known.filter(({ level }) => level === 'error').map(({ file, line }) => `${file}:${line}`));
  for (const file of text.sources.keys()) {
    const { tokens } = text.outline(file);
    // A table with `__add`, as in a parser library, can make sense of a text.
    if (tokens.some((token) => token.text === '__add')) continue;
    tokens.forEach(({ kind, line }, at) => {
      if (kind !== '+' || failed.has(`${file}:${line}`)) return;
      // In `#"abc" + 1` and `f "abc" + 1`, the text is not what is added.
      const isLeft = isWords(tokens[at - 1]) && !['#', '<name>', ')', ']'].includes(tokens[at - 2]?.kind ?? '');
      if (isLeft || isWords(tokens[at + 1]))
        report({ level: 'warning', code: 'text-addition', message: JOIN_HINT, file, line });
    });
  }
}
