import type { Token } from './source-outline.js';

export interface Slip {
  readonly line: number;
  readonly message: string;
}

interface Pair {
  readonly openers: readonly string[];
  readonly closer: string;
  /** How a message names each of the two. */
  readonly words: readonly [opener: string, closer: string];
}

/** A place where the indentation disagrees with the brackets, and the change that would mend it. */
interface Mismatch {
  readonly change: 'close' | 'open' | 'remove';
  /** The token to remove, or before which to insert. */
  readonly at: number;
  /** The opener that lacks its closer, or the closer that lacks its opener. */
  readonly partner: Token;
}

const PAIRS: readonly Pair[] = [
  { openers: ['{'], closer: '}', words: ['An opening brace {', 'A closing brace }'] },
  { openers: ['('], closer: ')', words: ['An opening parenthesis (', 'A closing parenthesis )'] },
  { openers: ['function', 'if', 'do'], closer: 'end', words: ['A function, if or do', 'An "end"'] },
];
const CLOSING = new Set(['}', ')', ']', 'end', ',']);
/** These stand level with the line that opened their block. */
const LEVEL = new Set(['else', 'elseif', 'then', 'do']);
const MAX_TRIES = 40;

/** Lua notices a missing or surplus bracket only much later. The indentation shows where the author meant it. */
export function findUnbalanced(tokens: readonly Token[], errorLine: number): Slip | undefined {
  for (const pair of PAIRS) {
    const excess = (among: readonly Token[]): number =>
      among.reduce((sum, { kind }) => sum + Number(pair.openers.includes(kind)) - Number(kind === pair.closer), 0);
    const unclosed = excess(tokens);
    if (unclosed === 0) continue;
    const slip = locate(tokens, pair, unclosed > 0);
    if (slip && slip.line <= errorLine) return slip;
    const [opener, closer] = pair.words;
    const what =
      unclosed > 0 ? `${closer} is missing` : `${closer} is one too many, or ${opener.toLowerCase()} is missing`;
    const isOnLine = excess(tokens.filter(({ line }) => line === errorLine)) === unclosed;
    return {
      line: errorLine,
      message: `${what}, ${isOnLine ? 'most likely on this line' : 'and the indentation does not show where'}.`,
    };
  }
  return undefined;
}

/** Few files are indented throughout, so this takes the change that leaves the fewest mismatches. */
function locate(tokens: readonly Token[], pair: Pair, lacksCloser: boolean): Slip | undefined {
  const all = mismatches(tokens, pair);
  const candidates = all.filter(({ change }) => (change === 'close') === lacksCloser).slice(0, MAX_TRIES);
  const left = candidates.map((candidate) => mismatches(mended(tokens, pair, candidate), pair).length);
  const fewest = Math.min(...left);
  const indentedLines = tokens.filter(({ indent }) => indent).length;
  if (fewest >= all.length || fewest > indentedLines / 3) return undefined;

  const { change, at, partner } = candidates[left.indexOf(fewest)]!;
  const [opener, closer] = pair.words;
  if (change === 'remove') {
    return { line: partner.line, message: `${closer} on this line seems to be one too many.` };
  }
  if (change === 'open') {
    const message = `${opener} seems to be missing before this line, for the ${partner.kind} on line ${partner.line}.`;
    return { line: tokens[at]!.line, message };
  }
  const { line } = tokens[at - 1]!;
  const elseIf = tokens.find(
    (token, at) =>
      token.kind === 'if' &&
      tokens[at - 1]?.kind === 'else' &&
      tokens[at - 1]!.line === token.line &&
      token.line >= partner.line &&
      token.line <= line,
  );
  if (elseIf && pair.closer === 'end')
    return { line: elseIf.line, message: 'Write elseif as one word, or it needs an "end" of its own.' };
  const index = tokens.indexOf(partner);
  const isDoubled = [index - 1, index + 1].some(
    (beside) => tokens[beside]?.kind === '{' && tokens[beside].line === partner.line,
  );
  if (isDoubled && partner.kind === '{' && line !== partner.line) {
    return {
      line: partner.line,
      message: `${opener} on this line seems to be one too many, or a } is missing after line ${line}.`,
    };
  }
  const where =
    line === partner.line ? 'on this line' : `after this line, for the ${partner.kind} on line ${partner.line}`;
  return { line, message: `${closer} seems to be missing ${where}.` };
}

function mended(tokens: readonly Token[], { openers, closer }: Pair, { change, at, partner }: Mismatch): Token[] {
  if (change === 'close') return tokens.toSpliced(at, 0, { ...tokens[at - 1]!, kind: closer, indent: undefined });
  if (change === 'open') return tokens.toSpliced(at, 0, { ...partner, kind: openers[0]! });
  return tokens.with(at, { ...partner, kind: ',' });
}

function mismatches(tokens: readonly Token[], { openers, closer }: Pair): Mismatch[] {
  const found: Mismatch[] = [];
  /** `lines` are the first tokens of the lines that stand directly inside. */
  const file = { token: tokens[0]!, indent: -1, lines: [] as number[] };
  const open = [file];
  let indent = 0;
  let lineStart = 0;
  let isLeading = false;
  /** A closer at the end of a line, whose opener stands on an earlier one. The next line shows whether it was meant. */
  let trailing: { at: number; indent: number } | undefined;

  tokens.forEach((token, at) => {
    const { kind } = token;
    const top = open.at(-1)!;
    if (token.indent !== undefined) {
      [indent, lineStart, isLeading] = [token.indent, at, true];
      if (trailing && indent > trailing.indent)
        found.push({ change: 'remove', at: trailing.at, partner: tokens[trailing.at]! });
      trailing = undefined;
      const mayBeLevel = CLOSING.has(kind) || LEVEL.has(kind);
      if (kind !== closer && indent < top.indent + (mayBeLevel ? 0 : 1))
        found.push({ change: 'close', at, partner: top.token });
      if (kind !== closer) top.lines.push(at);
    }
    isLeading &&= CLOSING.has(kind);
    if (openers.includes(kind)) open.push({ token, indent, lines: [] });
    if (kind !== closer) return;

    if (top !== file) open.pop();
    if (isLeading && indent < top.indent) found.push({ change: 'close', at: lineStart, partner: top.token });
    else if (top === file || (isLeading && indent > top.indent)) {
      // Lines that are indented further than the closer, right before it, are what it was meant to close.
      const inner = top.lines[top.lines.findLastIndex((first) => tokens[first]!.indent! <= indent) + 1];
      const lacksOpener = at === lineStart && inner !== undefined && closer === '}';
      found.push({ change: lacksOpener ? 'open' : 'remove', at: lacksOpener ? inner : at, partner: token });
      top.lines.length = 0;
    } else if (!isLeading && top.token.line < token.line) trailing = { at, indent: top.indent };
  });
  if (open.length > 1) found.push({ change: 'close', at: tokens.length, partner: open.at(-1)!.token });
  return found;
}
