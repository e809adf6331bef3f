import { isCompoundFile, openCompoundFile } from '../binary/compound-file.js';
import type { Source } from '../engine/engine.js';
import type { Reading } from '../reading.js';
import { decodeDocument } from '../text/decode-document.js';
import { readEml } from './read-eml.js';
import { readMsg } from './read-msg.js';

const [LINE_FEED, RETURN] = [0x0a, 0x0d];

/** The head of a mail as text. Its body and its attachments are parts, which the other engines read. */
export async function read({ bytes, language }: Source): Promise<Reading> {
  if (isCompoundFile(bytes)) return readMsg(openCompoundFile(bytes), language);
  const { text, notices = [] } = needsDecoding(bytes) ? decodeDocument(bytes, [], language) : {};
  let mime = text === undefined ? bytes : new TextEncoder().encode(text);
  // Old Macs end lines with a carriage return alone.
  if (!mime.includes(LINE_FEED)) mime = mime.map((byte) => (byte === RETURN ? LINE_FEED : byte));
  // After a byte-order mark or an empty line, the head would count as the body.
  const mail = await readEml(mime.subarray(mime.findIndex((byte) => byte > 0x20 && byte < 0x7f)));
  return { ...mail, notices: [...notices.filter(({ code }) => code === 'guessed-encoding'), ...mail.notices] };
}

/** An editor or a shell has saved the mail as UTF-16, or the sender has named no character set. */
function needsDecoding(bytes: Uint8Array): boolean {
  return bytes.subarray(0, 4).includes(0) || !/charset\s*=|encoding:\s*binary/i.test(new TextDecoder().decode(bytes));
}
