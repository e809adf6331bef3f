import { DiagnosticError, messageOf } from '../../common/diagnostic.js';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the drive is read-only',
  EISDIR: 'it is a folder',
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is no folder',
  ELOOP: 'its links form a loop',
  ENOSPC: 'the drive is full',
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? '';

/** A failure of the file system in plain words. */
export function fileError(action: 'read' | 'written', file: string, error: unknown): DiagnosticError {
  if (error instanceof DiagnosticError) return error;
  const code = codeOf(error) === 'ENOENT' ? 'not-found' : 'file-error';
  return new DiagnosticError(code, `It cannot be ${action}: ${CAUSES[codeOf(error)] ?? messageOf(error)}.`, { file });
}
