import { isCompoundFile, openCompoundFile } from '../binary/compound-file.js';
import type { Source } from '../engine/engine.js';
import type { Reading } from '../reading.js';
import { readEml } from './read-eml.js';
import { readMsg } from './read-msg.js';

/** The head of a mail as text. Its body and its attachments are parts, which the other engines read. */
export async function read({ bytes, language }: Source): Promise<Reading> {
  return isCompoundFile(bytes) ? readMsg(openCompoundFile(bytes), language) : readEml(bytes);
}
