import { ExpressionRewriter } from './expressions.js';
import type { TableShapes } from './table-shapes.js';

const BLOCK_ENDS = new Set(['<eof>', 'end', 'else', 'elseif', 'until']);

/**
 * Checks a source as Lua 5.2 and turns it into Lua 5.4 that behaves as the dialect. Every token stays on its line.
 *
 *     1               1.0
 *     #a              __length__(a, …)
 *     a .. b          __concat__(a, b, …)
 *     t[k] = v        __set__(t, k, …, v)
 *     t.a, b = …      __target__(t, …).a, b = …
 *     { a = 1 }       { a = 1.0 } >> shape
 *     { [k] = v }     { [__key__(k, 1)] = v } << shape
 *
 * The result is a chunk that takes those five functions and returns the source's own function. The shifts, which the
 * dialect lacks, reach metamethods; unlike calls they use up none of Lua's nesting depth.
 *
 * It is one pass without a syntax tree, because it stands between a plugin and its first paint.
 */
export function rewrite(source: string, shapes: TableShapes, file?: string): string {
  const body = new StatementRewriter(source, shapes, file).chunk();
  return `local __length__,__concat__,__set__,__target__,__key__=... return function(...) ${body}\nend`;
}

class StatementRewriter extends ExpressionRewriter {
  chunk(): string {
    this.block();
    this.expect('<eof>');
    return this.edits.applyTo(this.lexer.source);
  }

  protected functionBody(line: number, isMethod = false): void {
    const { lexer } = this;
    this.expect('(');
    if (isMethod) this.edits.insert(lexer.previousEnd, lexer.token === ')' ? 'self' : 'self,');
    if (lexer.token !== ')') {
      while (!this.accept('...')) {
        this.name();
        if (!this.accept(',')) break;
      }
    }
    this.expect(')');
    this.blockUntil('end', 'function', line);
  }

  private block(): void {
    const { lexer } = this;
    this.enter();
    while (!BLOCK_ENDS.has(lexer.token) && lexer.token !== 'return') this.statement();
    if (this.accept('return')) {
      if (!BLOCK_ENDS.has(lexer.token) && lexer.token !== ';') this.expressions();
      this.accept(';');
    }
    this.leave();
  }

  private blockUntil(closer: string, opener: string, line: number): void {
    this.block();
    this.expect(closer, opener, line);
  }

  private statement(): void {
    const { token, line } = this.lexer;
    if (this.accept(';') || this.accept('break')) return;
    if (token === 'function') this.functionStatement();
    else if (this.accept('local')) this.local();
    else if (this.accept('if')) this.conditional(line);
    else if (this.accept('do')) this.blockUntil('end', token, line);
    else if (this.accept('goto')) this.name();
    else if (this.accept('::')) {
      this.name();
      this.expect('::');
    } else if (this.accept('repeat')) {
      this.blockUntil('until', token, line);
      this.expression();
    } else if (this.accept('while') || this.accept('for')) {
      if (token === 'for') this.forHead();
      else this.expression();
      this.expect('do');
      this.blockUntil('end', token, line);
    } else this.callOrAssignment();
  }

  private conditional(line: number): void {
    do {
      this.expression();
      this.expect('then');
      this.block();
    } while (this.accept('elseif'));
    if (this.accept('else')) this.block();
    this.expect('end', 'if', line);
  }

  private forHead(): void {
    this.name();
    if (this.accept('=')) {
      this.expression();
      this.expect(',');
      this.expression();
      if (this.accept(',')) this.expression();
      return;
    }
    if (this.lexer.token !== ',' && this.lexer.token !== 'in') this.lexer.fail("'=' or 'in' expected");
    while (this.accept(',')) this.name();
    this.expect('in');
    this.expressions();
  }

  private local(): void {
    const { line } = this.lexer;
    const isFunction = this.accept('function');
    this.name();
    if (isFunction) return this.functionBody(line);
    while (this.accept(',')) this.name();
    if (this.accept('=')) this.expressions();
  }

  private functionStatement(): void {
    const { lexer, edits } = this;
    const { start, end, line } = lexer;
    lexer.next();
    let [name, owner, separator, isMethod] = [this.name(), '', 0, false];
    while (!isMethod && (lexer.token === '.' || lexer.token === ':')) {
      owner = `${owner ? 'field' : 'variable'} '${name}'`;
      [separator, isMethod] = [lexer.start, lexer.token === ':'];
      lexer.next();
      name = this.name();
    }
    if (!owner) return this.functionBody(line);
    edits.replace(start, end, ' __set__(');
    edits.replace(separator, separator + 1, ',');
    edits.replace(lexer.previousEnd - name.length, lexer.previousEnd, `"${name}","${owner}",function`);
    this.functionBody(line, isMethod);
    edits.insert(lexer.previousEnd, ')');
  }

  private callOrAssignment(): void {
    const { lexer, edits } = this;
    // The statement before may now end in a call, which a parenthesis would continue.
    if (lexer.token === '(') edits.insert(lexer.start, ';');
    for (let isFirst = true; ; isFirst = false) {
      const { start } = lexer;
      const { mark } = edits;
      this.suffixed();
      const { ending } = this;
      const isAssigned = lexer.token === '=' || lexer.token === ',';
      if (isFirst && !isAssigned && ending === 'call') return;
      if (ending === 'call' || ending === 'parentheses' || (isFirst && !isAssigned)) lexer.fail('syntax error');
      if (typeof ending === 'object' && isFirst && lexer.token === '=') {
        const { name, end, owner } = ending;
        edits.open(mark, start, ' __set__(');
        edits.replace(ending.start, ending.start + 1, ',');
        edits.replace(end - (name?.length ?? 1), end, name ? `"${name}"` : '');
        edits.replace(lexer.start, lexer.end, `,"${owner}",`);
        lexer.next();
        this.expressions();
        return edits.insert(lexer.previousEnd, ')');
      }
      if (typeof ending === 'object') {
        edits.open(mark, start, ' __target__(');
        edits.insert(ending.start, `,"${ending.owner}")`);
      }
      if (!this.accept(',')) break;
    }
    this.expect('=');
    this.expressions();
  }
}
