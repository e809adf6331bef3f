import type { Address, Attachment, Email } from 'postal-mime';
import { htmlPart, ReadFailure, textPart } from '../reading.js';
import type { Notice, Part, Reading } from '../reading.js';
import { decodeUtf7, withUtf8Restored } from './mend-charset.js';
import { mailbox, messageHead } from './message-head.js';
import { parseMime } from './parse-mime.js';

const SIGNATURE = /^application\/(x-)?(pkcs7|pgp)-signature$/;
const ENCRYPTED = /^multipart\/encrypted|^application\/(x-)?pkcs7-mime(?!.*signed-data)/is;
const CHARSET = /^content-type:(?:.|\r?\n[ \t]){0,200}?charset\s*=\s*"?([\w-]+)/gim;
/** Attachments in uuencode or BinHex, which would pass for text. */
const OLD_ENCODING = /^\s*(begin [0-7]{3} \S|\(This file must be converted with BinHex)/;

type Mend = (text: string) => string;

const addresses = (list: readonly Address[] = [], mend: Mend): string =>
  list
    .map(({ name, address, group }) =>
      group ? `${mend(name)}: ${addresses(group, mend)}` : mailbox(mend(name), address),
    )
    .join(', ');

/** A mail in MIME, or a web page that was saved in the same form (MHTML). */
export async function readEml(bytes: Uint8Array): Promise<Reading> {
  const mail = await parseMime(bytes);
  const header = (name: string): string | undefined => mail.headers.find(({ key }) => key === name)?.value;
  const type = header('content-type') ?? '';
  if (ENCRYPTED.test(type)) throw new ReadFailure('password');
  // Without its boundary, the parts would come as one text, undecoded.
  if (/^multipart\/(?!.*boundary)/is.test(type) && /^--.*\r?\ncontent-/im.test(mail.text ?? ''))
    throw new ReadFailure('damaged');

  const source = new TextDecoder().decode(bytes);
  const inUtf7 = Array.from(source.matchAll(CHARSET), ([, label]) => /utf-7$/i.test(label!));
  // The parser does not tell which text came from which part.
  const isAllUtf7 = inUtf7.length > 0 && inUtf7.every(Boolean);
  const notices: Notice[] =
    inUtf7.includes(true) && !isAllUtf7 ? [{ code: 'guessed-encoding', detail: 'windows-1252' }] : [];
  const mendBody = isAllUtf7 ? decodeUtf7 : withUtf8Restored;
  const mendField = (name: string): Mend =>
    /=\?[\w-]*utf-7\?/i.test(header(name) ?? '') ? decodeUtf7 : withUtf8Restored;

  const parts: Part[] = [];
  // The HTML version of a mail keeps its tables, and the plain one is often only a link to it.
  const plain = mail.text ? textPart(mendBody(mail.text)) : undefined;
  if (mail.html) parts.push({ ...htmlPart(mendBody(mail.html)), fallback: plain });
  else if (plain) parts.push(plain);
  for (const { name, text, isHtml } of mail.inlineFiles) {
    const part = (isHtml ? htmlPart : textPart)(mendBody(text));
    parts.push(OLD_ENCODING.test(text) ? { name, failure: 'unsupported' } : { name, ...part });
  }
  const isPage = /^multipart\/related/i.test(type) && !mail.to && !mail.from?.address?.includes('@');
  for (const attachment of mail.attachments) {
    if (SIGNATURE.test(attachment.mimeType) || isPictureIn(mail, attachment)) continue;
    const { filename, mimeType, content } = attachment;
    if (isPage && !/html/.test(mimeType)) continue;
    const [name, data] = [filename || mimeType, new Uint8Array(content as ArrayBuffer)];
    const isEncoded = OLD_ENCODING.test(String.fromCharCode(...data.subarray(0, 100)));
    // A delivery report returns a mail's head without its body, which would pass for a mail that breaks off.
    const engine = /(rfc822|global)-headers$/.test(mimeType) ? 'text' : undefined;
    parts.push(isEncoded ? { name, failure: 'unsupported' } : { name, type: mimeType, bytes: data, engine });
  }
  if (breaksOff(source, type)) parts.push({ failure: 'damaged' });

  const head = messageHead({
    From: addresses(mail.from && [mail.from], mendField('from')),
    To: addresses(mail.to, mendField('to')),
    Cc: addresses(mail.cc, mendField('cc')),
    Bcc: addresses(mail.bcc, mendField('bcc')),
    Date: header('date'),
    Subject: mendField('subject')(mail.subject ?? ''),
  });
  const texts = [head, mail.html ?? mail.text, ...mail.inlineFiles.map(({ text }) => text)];
  const lost = texts.join('').split('\uFFFD').length - 1;
  if (lost) notices.push({ code: 'lost-characters', detail: String(lost) });
  return { text: isPage ? '' : head, notices, parts };
}

/** Logos and the like are pictures in the text, as in any other document. */
function isPictureIn({ html }: Email, { mimeType, contentId }: Attachment): boolean {
  return mimeType.startsWith('image/') && !!contentId && !!html?.includes(`cid:${contentId.replace(/^<|>$/g, '')}`);
}

/** A mail of several parts ends with a mark. */
function breaksOff(source: string, type: string): boolean {
  const [, quoted, plain] = /^multipart\/.*?boundary\s*=\s*(?:"([^"]+)"|([^\s;]+))/is.exec(type) ?? [];
  const boundary = quoted ?? plain;
  return !!boundary && !source.slice(-65_536).includes(`--${boundary}--`);
}
