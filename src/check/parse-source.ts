import { DiagnosticError } from '../common/diagnostic.js';
import { StatementRewriter } from '../lua/syntax/rewrite.js';
import { TableShapes } from '../lua/syntax/table-shapes.js';

/** A name that is no local where it stands. */
export interface GlobalUse {
  readonly name: string;
  /** The offset in the source at which the name ends. */
  readonly end: number;
  readonly isInFunction: boolean;
}

export interface ParsedSource {
  readonly globals: readonly GlobalUse[];
  /** `start` is the offset of the token that the parser refused. */
  readonly error?: { readonly message: string; readonly line: number; readonly start: number };
}

/** The sandbox's own parser, so that the checker agrees with it about syntax and scopes. */
class ObservedParser extends StatementRewriter {
  readonly globals: GlobalUse[] = [];
  #functionDepth = 0;

  get offset(): number {
    return this.lexer.start;
  }

  protected override variable(name: string): string {
    if (this.scopes.kindOf(name) === 'global') {
      this.globals.push({ name, end: this.lexer.previousEnd, isInFunction: this.#functionDepth > 0 });
    }
    return super.variable(name);
  }

  protected override functionBody(line: number, isMethod?: boolean): void {
    this.#functionDepth++;
    super.functionBody(line, isMethod);
    this.#functionDepth--;
  }
}

export function parseSource(source: string): ParsedSource {
  const shapes = new TableShapes(() => {
    throw new DiagnosticError('script-memory', 'The file has too many tables.');
  });
  let parser: ObservedParser | undefined;
  try {
    parser = new ObservedParser(source, shapes, '');
    parser.chunk();
    return { globals: parser.globals };
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    const { message, line = 1 } = error.diagnostic;
    return { globals: [], error: { message, line, start: parser?.offset ?? 0 } };
  }
}
