import { LIMITS, megabytes } from '../common/limits.js';
import { ReadFailure } from './reading.js';

/** One limit holds for a file, for its unpacked parts and for the text that it grows into. */
export function checkSize(size: number): void {
  if (size > LIMITS.readerBytes) throw new ReadFailure('too-large', megabytes(LIMITS.readerBytes));
}
