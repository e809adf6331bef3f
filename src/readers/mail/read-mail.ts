import { isCompoundFile, openCompoundFile } from '../binary/compound-file.js';
import type { Source } from '../engine/engine.js';
import type { Reading } from '../reading.js';
import { decodeDocument } from '../text/decode-document.js';
import { readEml } from './read-eml.js';
import { readMsg } from './read-msg.js';

/** The head of a mail as text. Its body and its attachments are parts, which the other engines read. */
export async function read({ bytes, language }: Source): Promise<Reading> {
  if (isCompoundFile(bytes)) return readMsg(openCompoundFile(bytes), language);
  // An editor or a shell has saved it as UTF-16.
  const isWide = bytes.subarray(0, 4).includes(0);
  return readEml(isWide ? new TextEncoder().encode(decodeDocument(bytes, []).text) : bytes);
}
