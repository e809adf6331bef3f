import { DiagnosticError } from '../common/diagnostic.js';

export function blockedError(need: string): DiagnosticError {
  return new DiagnosticError('sandbox-blocked', `The page's content security policy blocks the Lua sandbox. ${need}`);
}

export function crashError(cause: string): DiagnosticError {
  return new DiagnosticError('sandbox-failed', `The Lua sandbox failed: ${cause}`);
}
