import { ExpressionRewriter, type Access } from './expressions.js';
import type { TableShapes } from './table-shapes.js';

const BLOCK_ENDS = new Set(['<eof>', 'end', 'else', 'elseif', 'until']);

/**
 * Checks a source as Lua 5.2 and turns it into Lua 5.4 that behaves as the dialect. Every token stays on its line.
 *
 *     1               1.0
 *     #a              __length__(a, …)
 *     a .. b          __concat__(a, b, …)
 *     a <= b          __operand__(a) <= __operand__(b)
 *     t[k] = v        __set__(t, k, …, v)
 *     global = v      __set__(_ENV, "global", …, v)
 *     t.a, b = …      __target__(t, …).a, b = …
 *     { a = 1 }       { a = 1.0 } >> shape
 *     { [k] = v }     { [__key__(k, 1)] = v } << shape
 *
 * The result is a chunk that takes those six functions and returns the source's own function. The shifts, which the
 * dialect lacks, reach metamethods; unlike calls they use up none of Lua's nesting depth.
 *
 * It is one pass without a syntax tree, because it stands between a plugin and its first paint.
 */
export function rewrite(source: string, shapes: TableShapes, file?: string): string {
  const body = new StatementRewriter(source, shapes, file).chunk();
  return `local __length__,__concat__,__set__,__target__,__key__,__operand__=... return function(...) ${body}\nend`;
}

export class StatementRewriter extends ExpressionRewriter {
  chunk(): string {
    this.block();
    this.expect('<eof>');
    return this.edits.applyTo(this.lexer.source);
  }

  protected functionBody(line: number, isMethod = false): void {
    const { lexer, scopes } = this;
    const { outerCount } = scopes;
    const parameters = isMethod ? ['self'] : [];
    this.expect('(');
    if (isMethod) this.edits.insert(lexer.previousEnd, lexer.token === ')' ? 'self' : 'self,');
    if (lexer.token !== ')') {
      while (!this.accept('...')) {
        parameters.push(this.name());
        if (!this.accept(',')) break;
      }
    }
    this.expect(')');
    scopes.outerCount = scopes.locals.length;
    this.blockUntil('end', 'function', line, parameters);
    scopes.outerCount = outerCount;
  }

  private block(locals: readonly string[] = []): void {
    this.scopes.open();
    this.scopes.add(locals);
    this.statements();
    this.scopes.close();
  }

  private statements(): void {
    const { lexer } = this;
    this.enter();
    while (!BLOCK_ENDS.has(lexer.token) && lexer.token !== 'return') this.statement();
    if (this.accept('return')) {
      if (!BLOCK_ENDS.has(lexer.token) && lexer.token !== ';') this.expressions();
      this.accept(';');
    }
    this.leave();
  }

  private blockUntil(closer: string, opener: string, line: number, locals?: readonly string[]): void {
    this.block(locals);
    this.expect(closer, opener, line);
  }

  private statement(): void {
    const { token, line } = this.lexer;
    if (this.accept(';') || this.accept('break')) return;
    if (token === 'function') this.functionStatement();
    else if (this.accept('local')) this.local();
    else if (this.accept('if')) this.conditional(line);
    else if (this.accept('do')) this.blockUntil('end', token, line);
    else if (this.accept('goto')) this.scopes.addJump({ name: this.name(), end: this.lexer.previousEnd });
    else if (this.accept('::')) {
      this.scopes.addLabel({ name: this.name(), end: this.lexer.previousEnd });
      this.expect('::');
    } else if (this.accept('repeat')) {
      this.scopes.open();
      this.statements();
      this.expect('until', token, line);
      this.expression();
      this.scopes.close();
    } else if (this.accept('while') || this.accept('for')) {
      const locals = token === 'for' ? this.forHead() : void this.expression();
      this.expect('do');
      this.blockUntil('end', token, line, locals);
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

  /** Gives the loop's variables. */
  private forHead(): string[] {
    const names = this.names();
    if (names.length === 1 && this.accept('=')) {
      this.expression();
      this.expect(',');
      this.expression();
      if (this.accept(',')) this.expression();
    } else {
      if (names.length === 1 && this.lexer.token !== 'in') this.lexer.fail("'=' or 'in' expected");
      this.expect('in');
      this.expressions();
    }
    return names;
  }

  private names(): string[] {
    const names = [this.name()];
    while (this.accept(',')) names.push(this.name());
    return names;
  }

  private local(): void {
    const { line } = this.lexer;
    if (this.accept('function')) {
      this.scopes.add([this.name()]);
      return this.functionBody(line);
    }
    const names = this.names();
    if (this.accept('=')) this.expressions();
    this.scopes.add(names);
  }

  private functionStatement(): void {
    const { lexer, edits } = this;
    const { start, end, line } = lexer;
    lexer.next();
    let [name, owner, separator, isMethod] = [this.name(), '', 0, false];
    while (!isMethod && (lexer.token === '.' || lexer.token === ':')) {
      owner = owner ? `field '${name}'` : this.variable(name);
      [separator, isMethod] = [lexer.start, lexer.token === ':'];
      lexer.next();
      name = this.name();
    }
    if (!owner && this.scopes.kindOf(name) !== 'global') return this.functionBody(line);
    edits.replace(start, end, owner ? ' __set__(' : ' __set__(_ENV,');
    if (owner) edits.replace(separator, separator + 1, ',');
    edits.replace(lexer.previousEnd - name.length, lexer.previousEnd, `"${name}","${owner}",function`);
    this.functionBody(line, isMethod);
    edits.insert(lexer.previousEnd, ')');
  }

  private callOrAssignment(): void {
    const { lexer, edits } = this;
    // The statement before may now end in a call, which a parenthesis would continue.
    if (lexer.token === '(') edits.insert(lexer.start, ';');
    let count = 0;
    do {
      const { start } = lexer;
      const { mark } = edits;
      const isGlobal = this.suffixed().startsWith('global');
      const { ending } = this;
      const [isFirst, isAssigned] = [++count === 1, lexer.token === '=' || lexer.token === ','];
      if (isFirst && !isAssigned && ending === 'call') return;
      if (ending === 'call' || ending === 'parentheses' || (isFirst && !isAssigned)) lexer.fail('syntax error');
      if (isFirst && lexer.token === '=' && (isGlobal || typeof ending === 'object')) {
        return this.assignment(mark, start, typeof ending === 'object' ? ending : undefined);
      }
      if (isGlobal) edits.open(mark, start, ' __target__(_ENV,"").');
      else if (typeof ending === 'object') {
        edits.open(mark, start, ' __target__(');
        edits.insert(ending.start, `,"${ending.owner}")`);
      }
      // Lua's parser goes a level deeper for each target.
      this.enter();
    } while (this.accept(','));
    this.leave(count);
    this.expect('=');
    this.expressions();
  }

  /** From the `=` after a single field, or else a global. */
  private assignment(mark: number, start: number, target: Access | undefined): void {
    const { lexer, edits } = this;
    if (!target) {
      edits.open(mark, start, ' __set__(_ENV,"');
      edits.insert(lexer.previousEnd, '"');
    } else {
      const { name, end } = target;
      edits.open(mark, start, ' __set__(');
      edits.replace(target.start, target.start + 1, ',');
      edits.replace(end - (name?.length ?? 1), end, name ? `"${name}"` : '');
    }
    edits.replace(lexer.start, lexer.end, `,"${target?.owner ?? ''}",`);
    lexer.next();
    this.expressions();
    edits.insert(lexer.previousEnd, ')');
  }
}
