import type { Attachment } from '../common/attachment.js';
import type { Entry } from './saved-record.js';
import { hashOf } from './snapshot.js';

/** From this length on, a text is stored once under a key of its own, so that a key press does not write it again. */
export const LONG_TEXT = 2000;

export interface LongText {
  readonly text: string;
  /** It stands for the text in the draft, and begins with its length. */
  readonly id: string;
  /** The storage had no room for it. */
  isRefused?: boolean;
}

export const longText = (text: string): LongText => ({ text, id: `${text.length}-${hashOf([text])}` });

export const lengthOf = (ids: Iterable<string>): number => [...ids].reduce((sum, id) => sum + parseInt(id), 0);

/**
 * The entry with each of its texts replaced. A file whose text has no replacement is listed as missing.
 * Gives nothing if that happens to a value which came from no file.
 */
export function mapTexts(entry: Entry, replace: (text: string) => string | undefined): Entry | undefined {
  const { value, source, attachments } = entry;
  const missing = [...(entry.missing ?? [])];
  if (typeof value === 'string') {
    const text = replace(value);
    if (text !== undefined) return { ...entry, value: text };
    return source && { ...entry, value: '', source: undefined, missing: [source.name] };
  }
  const kept = attachments?.flatMap((file): Attachment | [] => {
    const text = replace(file.kind === 'image' ? file.url : file.text);
    if (text !== undefined) return file.kind === 'image' ? { ...file, url: text } : { ...file, text };
    missing.push(file.name);
    return [];
  });
  return { ...entry, attachments: kept, missing: missing.length > 0 ? missing : undefined };
}
