import { DiagnosticError } from '../../common/diagnostic.js';
import { LIMITS } from '../../common/limits.js';
import { rewriteByteEscapes } from './byte-escapes.js';
import { Edits } from './edits.js';
import { Lexer } from './lexer.js';
import { Scopes } from './scopes.js';
import type { TableShapes } from './table-shapes.js';

/** How tightly each binary operator binds. */
const PRIORITIES = new Map(
  ['or', 'and', '< > <= >= ~= ==', '..', '+ -', '* / %', '', '^'].flatMap((operators, index) =>
    operators.split(' ').map((operator) => [operator, index + 1] as const),
  ),
);
const [COMPARISON_PRIORITY, UNARY_PRIORITY] = [3, 7];
/** Lua's own parser gives up a little later, with a message that names no cause. */
const MAX_DEPTH = 180;
/** Of one chain of `..`. Lua 5.2 nests them, and gives up earlier. */
const MAX_OPERANDS = 250;

/** The last `.name` or `[key]` of an expression. */
export interface Access {
  /** How an error names the table. */
  readonly owner: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
}

/** Parses and rewrites expressions. Each parsing method gives the words by which an error names the value, if any. */
export abstract class ExpressionRewriter {
  protected readonly lexer: Lexer;
  protected readonly edits = new Edits();
  protected readonly scopes = new Scopes(this.edits);
  /** How the expression that `suffixed` last read ends. */
  protected ending: Access | 'name' | 'call' | 'parentheses' = 'name';
  private depth = 0;
  private comparisonCount = 0;

  constructor(
    source: string,
    private readonly shapes: TableShapes,
    private readonly file: string | undefined,
  ) {
    this.lexer = new Lexer(source);
  }

  protected abstract functionBody(line: number): void;

  protected accept(token: string): boolean {
    if (this.lexer.token !== token) return false;
    this.lexer.next();
    return true;
  }

  protected expect(token: string, opener?: string, line = this.lexer.line): void {
    if (this.accept(token)) return;
    const toClose = line === this.lexer.line ? '' : ` (to close '${opener}' at line ${line})`;
    this.lexer.fail(`${/^<\w/.test(token) ? token : `'${token}'`} expected${toClose}`);
  }

  protected name(): string {
    const { text } = this.lexer;
    this.expect('<name>');
    return text;
  }

  /** How an error names a variable. */
  protected variable(name: string): string {
    return `${this.scopes.kindOf(name)} '${name}'`;
  }

  protected enter(): void {
    if (++this.depth > MAX_DEPTH) this.failForDepth();
  }

  private failForDepth(): never {
    const message = `The code is nested too deeply. The limit for components is ${LIMITS.nesting} levels.`;
    throw new DiagnosticError('lua-syntax', message, { line: this.lexer.line });
  }

  protected leave(count = 1): void {
    this.depth -= count;
  }

  protected expressions(): void {
    do this.expression();
    while (this.accept(','));
  }

  protected expression(limit = 0): string {
    const { lexer, edits } = this;
    const { start, end, token, line } = lexer;
    const { mark } = edits;
    let name = '';
    this.enter();
    if (token === '#') {
      // In parentheses it is no tail call, which would lose the line of an error.
      edits.replace(start, start + 1, '(__length__(');
      lexer.next();
      const operand = this.expression(UNARY_PRIORITY);
      edits.insert(lexer.previousEnd, `,"${operand}"))`);
    } else if (token === 'not' || token === '-') {
      lexer.next();
      this.expression(UNARY_PRIORITY);
    } else if (token === '{') {
      this.table();
      // Parentheses everywhere would halve how deeply tables can nest.
      if (limit > 0 || PRIORITIES.has(lexer.token)) this.wrap(mark, start, '(');
    } else name = this.simple();

    for (let priority; (priority = PRIORITIES.get(lexer.token) ?? 0) > limit; name = '') {
      if (lexer.token === '..') {
        const operands = [`${line}:${name}`];
        while (lexer.token === '..') {
          edits.replace(lexer.start, lexer.end, ',');
          lexer.next();
          if (operands.length >= MAX_OPERANDS) this.failForDepth();
          operands.push(`${lexer.line}:${this.expression(priority)}`);
        }
        edits.open(mark, start, ' __concat__(');
        edits.insert(lexer.previousEnd, `,"${operands.join()}")`);
      } else if (lexer.token === '<=' || lexer.token === '>=') {
        this.operand(mark, { start, end, token });
        lexer.next();
        const [rightMark, first] = [edits.mark, { start: lexer.start, end: lexer.end, token: lexer.token }];
        this.expression(priority);
        this.operand(rightMark, first);
      } else {
        const toTheRight = lexer.token === '^';
        lexer.next();
        this.expression(toTheRight ? priority - 1 : priority);
      }
      if (priority === COMPARISON_PRIORITY) this.comparisonCount++;
    }
    this.leave();
    return name;
  }

  protected suffixed(): string {
    const { lexer } = this;
    let owner: string;
    let ending: typeof this.ending = 'name';
    if (lexer.token === '<name>') owner = this.variable(this.name());
    else {
      const { line } = lexer;
      if (!this.accept('(')) lexer.fail('unexpected symbol');
      owner = this.expression();
      this.expect(')', '(', line);
      ending = 'parentheses';
    }
    for (;;) {
      const { start, token } = lexer;
      if (this.accept('.')) {
        const name = this.name();
        ending = { owner, start, end: lexer.previousEnd, name };
        owner = `field '${name}'`;
      } else if (this.accept('[')) {
        const key = lexer.isPlain ? /^.(\w+).$/.exec(lexer.text)?.[1] : undefined;
        this.index();
        this.expect(']');
        ending = { owner, start, end: lexer.previousEnd };
        owner = `field '${key ?? '?'}'`;
      } else if (token === ':' || token === '(' || token === '{' || token === '<string>') {
        if (this.accept(':')) this.name();
        this.callArguments();
        ending = 'call';
        owner = '';
      } else break;
    }
    this.ending = ending;
    return owner;
  }

  /** Ends an operand of `<=` or `>=`. A lone literal has no metamethods. */
  private operand(mark: number, first: Pick<Lexer, 'start' | 'end' | 'token'>): void {
    const { previousEnd } = this.lexer;
    if (first.end === previousEnd && (first.token === '<number>' || first.token === '<string>')) return;
    this.wrap(mark, first.start, ' __operand__(');
  }

  /** This build of Lua miscompiles `upvalue[a < b]`, unless the key passes through a call. */
  private index(): void {
    const [{ mark }, { start }, before] = [this.edits, this.lexer, this.comparisonCount];
    this.expression();
    if (this.comparisonCount > before) this.wrap(mark, start, '__key__((', '))');
  }

  private simple(): string {
    const { lexer, edits } = this;
    const { token, line } = lexer;
    if (token === '<number>') edits.insert(lexer.end, /^(\d+|0x[\da-f]+)$/i.test(lexer.text) ? '.0 ' : ' ');
    else if (token === '<string>') {
      const quoted = !lexer.isPlain && lexer.source.charAt(lexer.start) !== '[';
      if (quoted) edits.replace(lexer.start, lexer.end, rewriteByteEscapes(lexer.text));
    } else if (token !== 'true' && token !== 'false' && token !== 'nil' && token !== '...' && token !== 'function') {
      return this.suffixed();
    }
    lexer.next();
    if (token === 'function') this.functionBody(line);
    return '';
  }

  private callArguments(): void {
    const { token, start, line } = this.lexer;
    const { mark } = this.edits;
    if (token === '<string>') this.simple();
    else if (token === '{') {
      this.table();
      this.wrap(mark, start, '(');
    } else {
      if (!this.accept('(')) this.lexer.fail('function arguments expected');
      if (this.lexer.token !== ')') this.expressions();
      this.expect(')', '(', line);
    }
  }

  private table(): void {
    const { lexer, edits } = this;
    const { line } = lexer;
    const keys: (string | undefined)[] = [];
    lexer.next();
    while (lexer.token !== '}') {
      if (lexer.token === '<name>' && lexer.isBeforeAssignment()) {
        keys.push(this.name());
        lexer.next();
      } else if (this.accept('[')) {
        this.key(keys);
        this.expect(']');
        this.expect('=');
      }
      this.expression();
      if (!this.accept(',') && !this.accept(';')) break;
    }
    this.expect('}', '{', line);
    edits.insert(
      lexer.previousEnd,
      `${keys.includes(undefined) ? '<<' : '>>'}${this.shapes.add(keys, this.file, line)} `,
    );
  }

  private key(keys: (string | undefined)[]): void {
    const { lexer, edits } = this;
    const { start, end, isPlain, token } = lexer;
    const { mark } = edits;
    this.expression();
    const isOneToken = lexer.previousEnd === end;
    if (isOneToken && isPlain) keys.push(lexer.source.slice(start + 1, end - 1));
    else if (!isOneToken || token !== '<number>') this.wrap(mark, start, '__key__(', `,${keys.push(undefined)})`);
  }

  /** Encloses all from `start` to the token that was last read. */
  private wrap(mark: number, start: number, opener: string, closer = ')'): void {
    this.edits.open(mark, start, opener);
    this.edits.insert(this.lexer.previousEnd, closer);
  }
}
