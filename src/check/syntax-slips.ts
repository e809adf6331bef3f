import type { Diagnostic } from '../common/diagnostic.js';
import { parseSource, type ParsedSource } from './parse-source.js';
import type { PluginText } from './plugin-text.js';
import { SourceOutline, type Token } from './source-outline.js';
import { findUnbalanced, type Slip } from './unbalanced-brackets.js';

/** A change to the source that may be what the author meant. */
interface Repair extends Slip {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

const LOOK_BACK = 12;

/** What other languages write, what Lua takes for it, and how to say so. */
const FOREIGN: readonly (readonly [written: string, lua: string, message: string])[] = [
  ['!=', '~=', 'Lua writes "is not equal" as ~=, not as !=.'],
  ['&&', ' and ', 'Lua writes && as the word "and".'],
  ['||', ' or ', 'Lua writes || as the word "or".'],
  ['!', ' not ', 'Lua writes ! as the word "not".'],
  ['//', '--', 'A comment starts with --, not with //.'],
  ['#', '--', 'A comment starts with --, not with #.'],
  ['+=', '= ', 'Lua has no +=. Write a = a + 1, or a = a .. "more" for a text.'],
  [':', '=', 'A key and its value are joined by =, not by a colon.'],
  [',', '', 'A comma on this line is one too many.'],
];

/** Puts a syntax error into plain words, at the line where the slip most likely is. Other diagnostics stay as they are. */
export function explainSyntaxError(diagnostic: Diagnostic, text: PluginText): Diagnostic {
  const source = diagnostic.code === 'lua-syntax' ? text.sources.get(diagnostic.file ?? '') : undefined;
  const error = source === undefined ? undefined : parseSource(source).error;
  if (!error || !diagnostic.message.endsWith(error.message)) return diagnostic;
  const slip = findSlip(source!, error);
  if (!slip) return diagnostic;
  return { ...diagnostic, line: slip.line, message: diagnostic.message.slice(0, -error.message.length) + slip.message };
}

function findSlip(source: string, error: NonNullable<ParsedSource['error']>): Slip | undefined {
  if (/typographic quote|U\+|nested too deeply/.test(error.message)) return undefined;
  if (error.message.startsWith('unfinished string')) {
    return {
      line: error.line,
      message: 'A text on this line lacks its closing quote. One of several lines stands between [[ and ]].',
    };
  }
  const outline = new SourceOutline(source);
  const { tokens, isComplete } = outline;
  const at = tokens.findIndex(({ start }) => start === error.start);
  if (
    tokens[at]?.kind === '<name>' &&
    tokens[at - 1]?.kind === '<string>' &&
    tokens[at - 1]!.end === error.start &&
    tokens[at + 1]?.kind !== '='
  ) {
    const message = 'A quote on this line is missing or one too many. Inside a text, write a quote as \\".';
    return { line: error.line, message };
  }
  if (tokens[at]?.kind === '[' && !outline.keyAt(at) && error.message.startsWith('unexpected symbol')) {
    return { line: error.line, message: 'A list stands between braces { }, not between square brackets.' };
  }
  const tried = (at > 0 ? repairsAt(source, tokens, at, error.message) : []).map((repair) => {
    const { from, to, insert } = repair;
    return { repair, next: parseSource(source.slice(0, from) + insert + source.slice(to)).error };
  });
  const whole = tried.find(({ next }) => !next);
  if (whole) return whole.repair;

  const unbalanced = isComplete ? findUnbalanced(tokens, error.line) : undefined;
  if (unbalanced) {
    // It is a guess, so what Lua knows for certain goes along.
    return { ...unbalanced, message: `${unbalanced.message} Lua stopped on line ${error.line}: ${error.message}` };
  }
  // With a second slip in the file, the right repair only gets Lua further.
  return tried.find(({ next }) => next!.line > error.line + 1 || next!.start > (tokens[at + 6]?.end ?? Infinity))
    ?.repair;
}

/** The likely repairs at the token that Lua refused, the likeliest first. */
function repairsAt(source: string, tokens: readonly Token[], at: number, message: string): Repair[] {
  const [earlier, previous, token, next] = [tokens[at - 2], tokens[at - 1]!, tokens[at]!, tokens[at + 1]];
  const after = ({ end, line }: Token, insert: string, message: string): Repair => ({
    from: end,
    to: end,
    insert,
    line,
    message,
  });
  const repairs: Repair[] = [];

  // Lua reads `Name: "a"` as the start of a call, and so refuses only a later token.
  for (const { start, line, kind } of [token, previous, ...(earlier?.kind === ':' ? [earlier] : [])]) {
    for (const [written, insert, advice] of FOREIGN) {
      const isSuspect = start === token.start || kind === ':' || kind === '/' || kind === '#';
      if (isSuspect && source.startsWith(written, start))
        repairs.push({ from: start, to: start + written.length, insert, line, message: advice });
    }
  }
  if (token.kind === '=' && earlier?.kind === '=') {
    repairs.push(after(earlier, '{', 'An opening brace { is missing after the = on this line.'));
    repairs.push(after(earlier, 'nil,', 'A value is missing after the = on this line.'));
  }
  if (token.kind === '=' && previous.kind === '<string>') {
    const message = `A key has no quotes. Write ${previous.text.slice(0, 60)} = or ["${previous.text.slice(0, 60)}"] =.`;
    repairs.push({ from: previous.start, to: previous.end, insert: 'key', line: previous.line, message });
  }
  if (token.kind === '=' && !message.startsWith("'}'")) {
    repairs.push(after(token, '=', 'Two values are compared with ==. A single = sets a value.'));
  }
  if (
    previous.kind === '<name>' &&
    ['{', ','].includes(earlier?.kind ?? '') &&
    token.indent === undefined &&
    next?.kind !== '='
  ) {
    repairs.push(after(previous, '=', `An = or a comma is missing after ${previous.text.slice(0, 60)}.`));
  }
  if (previous.kind === '=') repairs.push(after(previous, 'nil', 'A value is missing after the = on this line.'));
  const expected = /^'(then|do|\))' expected/.exec(message)?.[1];
  if (expected === ')') {
    repairs.push(after(previous, ')', 'A closing parenthesis ) is missing on this line.'));
  } else if (expected)
    repairs.push(after(previous, ` ${expected} `, `The word "${expected}" is missing on this line.`));

  const shown = source
    .slice(token.start, Math.min(token.end, token.start + 30))
    .split('\n')[0]!
    .toWellFormed();
  const where = token.indent === undefined ? `before ${shown}` : 'at the end of this line';
  const kinds = next?.kind === '=' || token.kind === '{' ? [] : [previous.kind, token.kind];
  let otherwise = kinds.includes('<string>') ? ', or .. if two texts are to be joined' : '';
  if (kinds.join() === '<name>,<name>' && token.indent === undefined)
    otherwise = ', or quotes if these words are a text';
  repairs.push(after(previous, ',', `A comma is missing ${where}${otherwise}.`));
  // In `a = "b" c.d`, Lua takes `c.d` for the start of the next statement.
  tokens.slice(Math.max(0, at - LOOK_BACK), at + 1).forEach((left, index, near) => {
    const right = near[index + 1];
    if (right?.line !== left.line || ![left.kind, right.kind].includes('<string>')) return;
    repairs.push(after(left, ' .. ', 'Two dots .. are missing on this line, to join two texts.'));
  });
  return repairs;
}
