import { ReadFailure } from '../reading.js';
import { reportIfBug } from '../report-bug.js';

/** What a parser has thrown, as a failure for the user. The parser's own error is its `cause`. */
export function failureOf(error: unknown): ReadFailure {
  const { name, code, detail, cause } = (error ?? {}) as Partial<ReadFailure>;
  // An engine is bundled apart and has its own copy of the class.
  if (name === 'ReadFailure' && code) return new ReadFailure(code, detail, { cause });
  reportIfBug(error);
  return new ReadFailure('damaged', undefined, { cause: error });
}
