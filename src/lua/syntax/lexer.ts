import { DiagnosticError } from '../../common/diagnostic.js';

const KEYWORDS = new Set(
  'and break do else elseif end false for function goto if in local nil not or repeat return then true until while'.split(
    ' ',
  ),
);
const TYPOGRAPHIC_QUOTE = /[‘’‚‛“”„‟«»‹›]/;
const NUMERAL_LIKE = /0[xX](?:[pP][+-]?|[\da-fA-F.])*|(?:[eE][+-]?|[\da-fA-F.])+/y;
const NUMERAL = /^(?:0x(?:[\da-f]+(?:\.[\da-f]*)?|\.[\da-f]+)(?:p[+-]?\d+)?|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)$/i;
const ESCAPE = /\\(?:[abfnrtv\\"'\n]|z[ \t-\r]*|x[\da-fA-F]{2}|(\d{1,3}))/y;
const BAD_ESCAPE = /\\(?:x[\da-fA-F]?)?.?/uy;
const LONG_OPENER = /\[(=*)\[/y;
const OPERATOR = /\.{1,3}|[=~<>]=|::|[^]/uy;
const LONE_SYMBOLS = new Set('{}(),];');
const [TAB, NEWLINE, RETURN, SPACE, QUOTE, APOSTROPHE, MINUS, DOT, BRACKET, BACKSLASH] = [
  9, 10, 13, 32, 34, 39, 45, 46, 91, 92,
];

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;

/** Reads Lua 5.2 one token at a time. Lines end in `\n`. */
export class Lexer {
  /** `<name>`, `<string>`, `<number>`, `<eof>`, or the keyword or symbol itself. */
  token = '';
  start = 0;
  end = 0;
  line = 1;
  /** Where the token before this one ends. */
  previousEnd = 0;
  private previousStart = 0;
  /** Whether the token is a quoted string without escapes. */
  isPlain = false;

  constructor(readonly source: string) {
    this.next();
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  next(): void {
    const { source } = this;
    this.previousStart = this.start;
    this.previousEnd = this.end;
    let at = (this.start = this.skipBlanks(this.end));
    const code = source.charCodeAt(at);
    this.isPlain = false;
    if (at >= source.length) this.take('<eof>', at);
    else if (isLetter(code)) {
      while (isLetter(source.charCodeAt(++at)) || isDigit(source.charCodeAt(at)));
      const word = code >= 97 ? source.slice(this.start, at) : '';
      this.take(KEYWORDS.has(word) ? word : '<name>', at);
    } else if (code === QUOTE || code === APOSTROPHE) this.take('<string>', this.endOfQuoted(code));
    else if (isDigit(code) || (code === DOT && isDigit(source.charCodeAt(at + 1)))) {
      this.take('<number>', at + this.matchAt(NUMERAL_LIKE, at)![0].length);
      if (!NUMERAL.test(this.text)) this.fail('malformed number');
    } else {
      const long = code === BRACKET ? this.endOfLong(at, 'string') : 0;
      if (long) return this.take('<string>', long);
      const first = source.charAt(at);
      const isLone = LONE_SYMBOLS.has(first) || (first === '=' && source.charAt(at + 1) !== '=');
      const symbol = isLone ? first : this.matchAt(OPERATOR, at)![0];
      this.take(symbol, at + symbol.length);
    }
  }

  /** Whether a single `=` follows the token. */
  isBeforeAssignment(): boolean {
    const { line, source } = this;
    const at = this.skipBlanks(this.end);
    this.line = line;
    return source.charAt(at) === '=' && source.charAt(at + 1) !== '=';
  }

  fail(problem: string): never {
    const { text, token } = this;
    let message = `${problem} near ${token === '<eof>' ? token : `'${text.slice(0, 60).toWellFormed()}'`}`;
    // A string that is closed by a typographic quote runs on to the next string's opening quote.
    const runOn = token === '<name>' && this.start === this.previousEnd;
    const suspect = runOn ? this.source.slice(this.previousStart, this.start) : text;
    const quote = token === '<string>' ? undefined : TYPOGRAPHIC_QUOTE.exec(suspect)?.[0];
    if (quote) {
      message += `. ${quote} is a typographic quote, as word processors write them. Lua needs straight quotes: " or '.`;
    } else if (token.charCodeAt(0) > 126) {
      const code = token.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
      message += `. The character U+${code} may stand only in strings and comments.`;
    }
    throw new DiagnosticError('lua-syntax', message, { line: this.line });
  }

  private take(token: string, end: number): void {
    this.token = token;
    this.end = end;
  }

  private matchAt(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.source);
  }

  private skipBlanks(at: number): number {
    const { source } = this;
    while (at < source.length) {
      const code = source.charCodeAt(at);
      if (code === SPACE || (code >= TAB && code <= RETURN)) {
        if (code === NEWLINE) this.line++;
        at++;
      } else if (code === MINUS && source.charCodeAt(at + 1) === MINUS) {
        at = this.endOfLong(at + 2, 'comment') || source.indexOf('\n', at);
        if (at < 0) return source.length;
      } else break;
    }
    return at;
  }

  /** Where the long bracket that opens here ends, or 0 if none opens. */
  private endOfLong(at: number, kind: string): number {
    const next = this.source.charAt(at + 1);
    const level = next === '[' || next === '=' ? this.matchAt(LONG_OPENER, at)?.[1] : undefined;
    if (level === undefined) return 0;
    const closer = this.source.indexOf(`]${level}]`, at + level.length + 2);
    if (closer < 0) {
      this.take('<eof>', (this.start = this.source.length));
      this.fail(`unfinished long ${kind}`);
    }
    this.countLines(at, closer);
    return closer + level.length + 2;
  }

  private endOfQuoted(quote: number): number {
    const { source } = this;
    this.isPlain = true;
    for (let at = this.start + 1; ; at++) {
      const code = source.charCodeAt(at);
      if (code === quote) return at + 1;
      if (code === NEWLINE || at >= source.length) {
        this.take(code === NEWLINE ? '<broken>' : '<eof>', at);
        this.fail('unfinished string');
      }
      if (code !== BACKSLASH) continue;
      const escape = this.matchAt(ESCAPE, at);
      if (!escape || Number(escape[1]) > 255) {
        this.start = at;
        this.take('<string>', at + (escape ?? this.matchAt(BAD_ESCAPE, at)!)[0].length);
        this.fail(escape ? 'decimal escape too large' : 'invalid escape sequence');
      }
      this.isPlain = false;
      this.countLines(at, at + escape[0].length);
      at += escape[0].length - 1;
    }
  }

  private countLines(from: number, to: number): void {
    for (let at = from; at < to; at++) if (this.source.charCodeAt(at) === NEWLINE) this.line++;
  }
}
