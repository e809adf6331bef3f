import { Lexer } from '../lua/syntax/lexer.js';

export interface Token {
  /** `<name>`, `<string>`, `<number>`, or the keyword or symbol itself. */
  readonly kind: string;
  /** A quoted string comes without its quotes. */
  readonly text: string;
  /** The line on which it ends. */
  readonly line: number;
  readonly start: number;
  readonly end: number;
  /** Only the first token of a line has one. A tab counts as four spaces. */
  readonly indent?: number;
}

/** A Lua file as tokens, with the lines on which its keys and globals are set. */
export class SourceOutline {
  readonly tokens: readonly Token[];
  /** Whether the tokens reach to the end of the file. */
  readonly isComplete: boolean;
  readonly #lines = new Map<string, number>();

  constructor(source: string) {
    const tokens: Token[] = (this.tokens = []);
    this.isComplete = tokenize(source, tokens);
    const openTables: number[] = [];
    tokens.forEach(({ kind, text, line }, at) => {
      if (kind === '{') openTables.push(line);
      if (kind === '}') openTables.pop();
      const before = tokens[at - 1]?.kind ?? '';
      const isAssigned = kind === '<name>' && tokens[at + 1]?.kind === '=';
      if (isAssigned && openTables.length === 0 && before !== '.' && before !== 'local') this.#lines.set(text, line);
      const key = ['{', ',', ';'].includes(before) ? this.keyAt(at) : undefined;
      if (key) this.#lines.set(`${openTables.at(-1)}:${key.name}`, line);
    });
  }

  /** The key of `Name =` or `["Name"] =` at this token, and where its value starts. */
  keyAt(at: number): { name: string; valueAt: number } | undefined {
    const { tokens } = this;
    const is = (offset: number, kind: string): boolean => tokens[at + offset]?.kind === kind;
    if (is(0, '<name>') && is(1, '=')) return { name: tokens[at]!.text, valueAt: at + 2 };
    const isQuoted = is(0, '[') && is(1, '<string>') && is(2, ']') && is(3, '=');
    return isQuoted ? { name: tokens[at + 1]!.text, valueAt: at + 4 } : undefined;
  }

  /** The line of a key in the table constructor that opens on `tableLine`. */
  lineOfKey(tableLine: number, key: string): number | undefined {
    return this.#lines.get(`${tableLine}:${key}`);
  }

  lineOfGlobal(name: string): number | undefined {
    return this.#lines.get(name);
  }
}

function tokenize(source: string, tokens: Token[]): boolean {
  try {
    for (const lexer = new Lexer(source); lexer.token !== '<eof>'; lexer.next()) {
      const { token: kind, text, line, start, end, previousEnd } = lexer;
      const gap = source.slice(previousEnd, start);
      const isFirst = previousEnd === 0 || gap.includes('\n');
      const indent = isFirst
        ? gap
            .slice(gap.lastIndexOf('\n') + 1)
            .replaceAll('\t', '    ')
            .search(/\S|$/)
        : undefined;
      tokens.push({ kind, text: lexer.isPlain ? text.slice(1, -1) : text, line, start, end, indent });
    }
    return true;
  } catch {
    return false; // Running the file reports its syntax error. The tokens before it still serve.
  }
}
