import PostalMime from 'postal-mime';
import type { Address, Attachment, Email } from 'postal-mime';
import { htmlPart, ReadFailure, textPart } from '../reading.js';
import type { Part, Reading } from '../reading.js';
import { mailbox, messageHead } from './message-head.js';
import { withUtf8Restored } from './mislabelled-utf8.js';

const SIGNATURE = /^application\/(x-)?(pkcs7|pgp)-signature$/;
const ENCRYPTED = /^multipart\/encrypted|^application\/(x-)?pkcs7-mime(?!.*signed-data)/is;

const addresses = (list: readonly Address[] = []): string =>
  list.map(({ name, address, group }) => (group ? `${name}: ${addresses(group)}` : mailbox(name, address))).join(', ');

/** A mail in MIME, or a web page that was saved in the same form (MHTML). */
export async function readEml(bytes: Uint8Array): Promise<Reading> {
  const mail = await PostalMime.parse(bytes, { forceRfc822Attachments: true });
  const header = (name: string): string | undefined => mail.headers.find(({ key }) => key === name)?.value;
  const type = header('content-type') ?? '';
  if (ENCRYPTED.test(type)) throw new ReadFailure('password');
  // Without its boundary, the parts would come as one text, undecoded.
  if (/^multipart\/(?!.*boundary)/is.test(type) && /^--.*\r?\ncontent-/im.test(mail.text ?? ''))
    throw new ReadFailure('damaged');

  const parts: Part[] = [];
  // The HTML version of a mail keeps its tables, and the plain one is often only a link to it.
  const plain = mail.text ? textPart(withUtf8Restored(mail.text)) : undefined;
  if (mail.html) parts.push({ ...htmlPart(withUtf8Restored(mail.html)), fallback: plain });
  else if (plain) parts.push(plain);
  const isPage = /^multipart\/related/i.test(type) && !mail.to && !mail.from?.address?.includes('@');
  for (const attachment of mail.attachments) {
    if (SIGNATURE.test(attachment.mimeType) || isPictureIn(mail, attachment)) continue;
    const { filename, mimeType, content } = attachment;
    if (isPage && !/html/.test(mimeType)) continue;
    parts.push({ name: filename || mimeType, type: mimeType, bytes: new Uint8Array(content as ArrayBuffer) });
  }
  if (breaksOff(bytes, type)) parts.push({ failure: 'damaged' });

  const head = messageHead({
    From: addresses(mail.from && [mail.from]),
    To: addresses(mail.to),
    Cc: addresses(mail.cc),
    Bcc: addresses(mail.bcc),
    Date: header('date'),
    Subject: mail.subject,
  });
  const lost = (head + (mail.html ?? mail.text ?? '')).split('\uFFFD').length - 1;
  return { text: isPage ? '' : head, notices: lost ? [{ code: 'lost-characters', detail: String(lost) }] : [], parts };
}

/** Logos and the like are pictures in the text, as in any other document. */
function isPictureIn({ html }: Email, { mimeType, contentId }: Attachment): boolean {
  return mimeType.startsWith('image/') && !!contentId && !!html?.includes(`cid:${contentId.replace(/^<|>$/g, '')}`);
}

/** A mail of several parts ends with a mark. */
function breaksOff(bytes: Uint8Array, type: string): boolean {
  const [, quoted, plain] = /^multipart\/.*?boundary\s*=\s*(?:"([^"]+)"|([^\s;]+))/is.exec(type) ?? [];
  const boundary = quoted ?? plain;
  return !!boundary && !new TextDecoder().decode(bytes.subarray(-65_536)).includes(`--${boundary}--`);
}
