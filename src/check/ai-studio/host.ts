import type { Diagnostic, Report } from '../../common/diagnostic.js';
import type { PluginText } from '../plugin-text.js';
import type { Token } from '../source-outline.js';

const CODE = 'ai-studio-host';
const ADVICE = 'Test for it first, as in HOST and HOST.user.';
/** AI Studio never calls these, so they cannot fail there. */
const NOT_RUN_THERE = /^(Validate|BuildSystemPrompt|OnChanged of (?!SWITCH))/;

const isHost = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]!.kind === '<name>' &&
  tokens[at]!.text === 'HOST' &&
  !['.', ':'].includes(tokens[at - 1]?.kind ?? '') &&
  !(['{', ',', ';'].includes(tokens[at - 1]?.kind ?? '') && tokens[at + 1]?.kind === '=');

const needsTable = (tokens: readonly Token[], at: number): boolean =>
  ['.', '[', ':'].includes(tokens[at + 1]?.kind ?? '') ||
  tokens[at - 1]?.kind === '#' ||
  (tokens[at + 1]?.kind === ')' && /^i?pairs$/.test(tokens[at - 2]?.text ?? ''));

/**
 * Reads the text for the branches that no trial run takes. A guard can stand anywhere, even in another file, so only a
 * plugin without any is at fault for certain.
 */
export function checkHostGuard(text: PluginText, report: Report): void {
  const reads: { file: string; line: number }[] = [];
  for (const file of text.sources.keys()) {
    const { tokens } = text.outline(file);
    for (const [at, { kind, text: name, line }] of tokens.entries()) {
      if (kind === '<name>' && /^x?pcall$/.test(name)) return;
      if (!isHost(tokens, at)) continue;
      if (!needsTable(tokens, at)) return;
      reads.push({ file, line });
    }
  }
  if (!reads[0]) return;
  report({
    level: 'warning',
    code: CODE,
    message: `HOST is nil in AI Studio, so this read fails there. ${ADVICE}`,
    ...reads[0],
  });
}

/** Joins a check with the host's data and one without, which is what AI Studio would run. */
export function withHostFailures(withData: readonly Diagnostic[], without: readonly Diagnostic[]): Diagnostic[] {
  const known = new Set(withData.map(({ message }) => message));
  const more = without.flatMap((diagnostic): Diagnostic | [] => {
    const { level, code, message } = diagnostic;
    if (code.startsWith('ai-studio-')) return diagnostic;
    if (level !== 'error' || known.has(message) || NOT_RUN_THERE.test(message)) return [];
    return { ...diagnostic, level: 'warning', code: CODE, message: `HOST is nil in AI Studio, and then: ${message}` };
  });
  return [...withData, ...more];
}
