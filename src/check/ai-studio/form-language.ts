import type { Report } from '../../common/diagnostic.js';
import type { PluginText } from '../plugin-text.js';

/** A test for the function can stand anywhere, so only a plugin that does nothing but call it is at fault for certain. */
export function checkFormLanguage(text: PluginText, report: Report): void {
  const uses = [...text.sources.keys()].flatMap((file) =>
    text.outline(file).tokens.flatMap(({ kind, text: name, line }, at, tokens) => {
      if (kind !== '<name>' || name !== 'FormLanguage') return [];
      return { file, line, isCall: tokens[at + 1]?.kind === '(' && tokens[at - 1]?.kind !== 'function' };
    }),
  );
  if (!uses[0] || !uses.every(({ isCall }) => isCall)) return;
  const message = 'AI Studio has no FormLanguage, so this call fails there. Write FormLanguage and FormLanguage().';
  report({ level: 'warning', code: 'ai-studio-differs', message, file: uses[0].file, line: uses[0].line });
}
