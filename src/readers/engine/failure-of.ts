import { ReadFailure } from '../reading.js';

/** Whatever a parser trips over means that the file is not what its first bytes promise. */
export function failureOf(error: unknown): ReadFailure {
  const { name, code, detail } = (error ?? {}) as Partial<ReadFailure>;
  // An engine is bundled apart and has its own copy of the class.
  return name === 'ReadFailure' && code ? new ReadFailure(code, detail) : new ReadFailure('damaged');
}
