import { appendFile } from 'node:fs/promises';
import { DiagnosticError, messageOf } from '../../common/diagnostic.js';
import type { UsageRecord } from './options.js';

/** An `onUsage` that appends JSON lines. It opens the file for each, so the log can be rotated, and instances can share it. */
export async function openUsageLog(file: string): Promise<(record: UsageRecord) => Promise<void>> {
  const append = (text: string): Promise<void> => appendFile(file, text, { mode: 0o640 });
  await append('').catch((error) => {
    throw new DiagnosticError('invalid-option', `The usage log cannot be written: ${messageOf(error)}`, { file });
  });
  let last = Promise.resolve();
  return (record) => {
    const write = (): Promise<void> => append(`${JSON.stringify(record)}\n`);
    return (last = last.then(write, write));
  };
}
