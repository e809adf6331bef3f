export type DiagnosticLevel = 'debug' | 'info' | 'warning' | 'error';

/** Something that the library or a plugin has to tell. */
export interface Diagnostic {
  readonly level: DiagnosticLevel;
  /** A stable kebab-case name for the kind of message, such as `unknown-prop`. */
  readonly code: string;
  readonly message: string;
  /** The Lua file, relative to the plugin's folder. */
  readonly file?: string;
  readonly line?: number;
  /** Where in the `ASSISTANT` table, such as `UI.Children[2]`. */
  readonly path?: string;
}

export type Place = Pick<Diagnostic, 'file' | 'line' | 'path'>;

export type Report = (diagnostic: Diagnostic) => void;

/** A failure whose cause is known, with a message fit to show. */
export class DiagnosticError extends Error {
  override readonly name = 'DiagnosticError';
  readonly diagnostic: Diagnostic;

  constructor(code: string, message: string, place: Place = {}) {
    super(message);
    this.diagnostic = { level: 'error', code, message, ...place };
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof DiagnosticError) return error.diagnostic;
  return { level: 'error', code: 'unexpected-error', message: messageOf(error) };
}

export function errorOf({ code, message, file, line, path }: Diagnostic): DiagnosticError {
  return new DiagnosticError(code, message, { ...(file && { file }), ...(line && { line }), ...(path && { path }) });
}
