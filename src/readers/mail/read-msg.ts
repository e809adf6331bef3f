import { ByteReader } from '../binary/byte-reader.js';
import { codePageOfLocale, encodingOf } from '../binary/code-page.js';
import { isCompoundFile } from '../binary/compound-file.js';
import type { Storage } from '../binary/compound-file.js';
import { htmlPart, MAX_MAIL_DEPTH, ReadFailure, textPart } from '../reading.js';
import type { Part, Reading } from '../reading.js';
import { decompressRtf } from './compressed-rtf.js';
import { mailbox, messageHead } from './message-head.js';
import { MsgProperties, streamName } from './msg-properties.js';
import type { Decoding } from './msg-properties.js';

/** Property ids of [MS-OXPROPS]. */
const TAG = {
  kind: 0x001a,
  subject: 0x0037,
  sent: 0x0039,
  authorName: 0x0042,
  authorAddress: 0x0065,
  headers: 0x007d,
  recipientType: 0x0c15,
  senderName: 0x0c1a,
  senderAddress: 0x0c1f,
  shownTo: 0x0e04,
  received: 0x0e06,
  text: 0x1000,
  rtf: 0x1009,
  html: 0x1013,
  name: 0x3001,
  address: 0x3003,
  data: 0x3701,
  shortFileName: 0x3704,
  fileName: 0x3707,
  mediaType: 0x370e,
  attachmentFlags: 0x3714,
  smtpAddress: 0x39fe,
  internetCodePage: 0x3fde,
  locale: 0x3ff1,
  codePage: 0x3ffd,
  senderSmtpAddress: 0x5d01,
  authorSmtpAddress: 0x5d02,
};
/** Each file gives these an id of its own. */
const NAMED = { location: 0x8208, start: 0x820d, end: 0x820e, allDay: 0x8215, repeats: 0x8232, due: 0x8105 };
const SHOWN_IN_BODY = 4;
const HALF_DAY = 43_200_000;
/** Outlook stores texts in the Windows code page of the language, whichever one the mail was sent in. */
const STORED_AS: Partial<Record<number, number>> = { 20866: 1251, 21866: 1251, 28591: 1252, 28592: 1250, 28595: 1251, 28597: 1253, 28599: 1254, 28605: 1252, 50220: 932, 50221: 932, 50222: 932, 51932: 932 }; // prettier-ignore

export function readMsg(root: Storage, language: string | undefined): Reading {
  const entries = new ByteReader(
    root.storages.get('__nameid_version1.0')?.streams.get(streamName(3, '0102'))?.() ?? new Uint8Array(),
  );
  const named = new Map<number, number>();
  while (entries.remaining >= 8) named.set(entries.u32(), 0x8000 + entries.skip(2).u16());

  const readMessage = (storage: Storage, depth: number): Reading => {
    const decoding: Decoding = { codePages: [], bodyCodePages: [], language, notices: [] };
    const message = new MsgProperties(storage, depth ? 24 : 32, decoding);
    const sentIn = message.number(TAG.internetCodePage) ?? 0;
    const [stated, ofLocale] = [message.number(TAG.codePage), codePageOfLocale(message.number(TAG.locale))];
    decoding.codePages.push(stated, ofLocale, STORED_AS[sentIn] ?? sentIn);
    decoding.bodyCodePages.push(stated, STORED_AS[sentIn] ?? sentIn, ofLocale);
    if (/^IPM\.(Contact|DistList)/i.test(message.text(TAG.kind) ?? '')) {
      if (depth) return { text: '', notices: [], parts: [{ failure: 'unsupported' }] };
      throw new ReadFailure('unsupported', 'Outlook contact');
    }
    const attachments = message
      .children('attach')
      .filter((attachment) => !isPictureInText(attachment))
      .map((attachment): Part => {
        const name =
          attachment.text(TAG.fileName, TAG.name, TAG.shortFileName) ?? attachment.text(TAG.mediaType) ?? '?';
        const inner = attachment.storage.storages.get(streamName(TAG.data, '000d'));
        if (inner?.streams.has('__properties_version1.0')) {
          return depth < MAX_MAIL_DEPTH
            ? { name, reading: readMessage(inner, depth + 1) }
            : { name, failure: 'too-deep' };
        }
        const bytes = attachment.bytes(TAG.data);
        return bytes ? { name, type: attachment.text(TAG.mediaType), bytes } : { name, failure: 'unsupported' };
      });
    const isEncrypted = attachments.some((part) => 'type' in part && part.type === 'application/pgp-encrypted');
    if (isEncrypted && !depth) throw new ReadFailure('password');
    const signed = signedContent(message, attachments);
    const parts = signed ? [signed] : [...bodyOf(message), ...attachments];
    return { text: headOf(message, named), notices: decoding.notices.slice(0, 1), parts };
  };
  return readMessage(root, 0);
}

/** Outlook keeps a signed mail whole, as its only attachment. The body beside it is a copy. */
function signedContent(message: MsgProperties, [only, other]: readonly Part[]): Part | undefined {
  if (!only || other || !('bytes' in only) || only.type !== 'multipart/signed') return undefined;
  // A part without a name counts for no depth, so it must not be another Outlook message.
  const isSigned = /\.SMIME/i.test(message.text(TAG.kind) ?? '') && !isCompoundFile(only.bytes);
  return isSigned ? { engine: 'mail', bytes: only.bytes } : undefined;
}

/** Logos and the like are pictures in the text, as in any other document. */
function isPictureInText(attachment: MsgProperties): boolean {
  const isInText = (attachment.number(TAG.attachmentFlags) ?? 0) & SHOWN_IN_BODY;
  return !!isInText && !!attachment.text(TAG.mediaType)?.startsWith('image/');
}

function moment(time: number | undefined): string | undefined {
  return time === undefined ? undefined : `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

const day = (time: number | undefined, shift: number): string | undefined => moment(time && time + shift)?.slice(0, 10);

function headOf(message: MsgProperties, named: ReadonlyMap<number, number>): string {
  // Exchange's own addresses, such as /O=…/CN=…, tell a reader nothing.
  const person = (of: MsgProperties, name: number, ...addresses: number[]): string =>
    mailbox(
      of.text(name),
      addresses.map((id) => of.text(id)).find((address) => address?.includes('@')),
    );
  const from =
    person(message, TAG.authorName, TAG.authorSmtpAddress, TAG.authorAddress) ||
    person(message, TAG.senderName, TAG.senderSmtpAddress, TAG.senderAddress);
  const everyone = message.children('recip');
  const recipients = (type: number): string =>
    everyone
      .filter((recipient) => ((recipient.number(TAG.recipientType) ?? 1) & 15) === type)
      .map((recipient) => person(recipient, TAG.name, TAG.smtpAddress, TAG.address))
      .join(', ');
  const idOf = (name: number): number => named.get(name) ?? 0;
  const [start, end] = [message.time(idOf(NAMED.start)), message.time(idOf(NAMED.end))];
  // A whole day runs between two local midnights, which in UTC may fall on the day before.
  const isAllDay = (message.number(idOf(NAMED.allDay)) ?? 0) & 1;
  return messageHead({
    From: from.includes('@')
      ? from
      : mailbox(from, /^From:[^<\n]*<([^<>\s]+)>/im.exec(message.text(TAG.headers) ?? '')?.[1]),
    To: recipients(1) || message.text(TAG.shownTo),
    Cc: recipients(2),
    Bcc: recipients(3),
    Date: moment(message.time(TAG.sent) ?? message.time(TAG.received)),
    Subject: message.text(TAG.subject),
    Start: isAllDay ? day(start, HALF_DAY) : moment(start),
    End: isAllDay ? day(end, -HALF_DAY) : moment(end),
    Repeats: message.text(idOf(NAMED.repeats)),
    Location: message.text(idOf(NAMED.location)),
    Due: day(message.time(idOf(NAMED.due)), 0),
  });
}

/** The richest version, since the plain one has no tables. */
function bodyOf(message: MsgProperties): Part[] {
  const text = message.text(TAG.text);
  const fallback = text ? textPart(text) : undefined;
  const [html, htmlBytes] = [message.text(TAG.html), message.bytes(TAG.html)];
  if (html) return [{ ...htmlPart(html), fallback }];
  const charset = encodingOf(message.number(TAG.internetCodePage));
  if (htmlBytes) return [{ engine: 'html', bytes: htmlBytes, charset, fallback }];
  const packed = message.bytes(TAG.rtf);
  const rtf = packed?.length ? decompressRtf(packed) : undefined;
  const isPlain = fallback && String.fromCharCode(...(rtf?.subarray(0, 200) ?? [])).includes('\\fromtext');
  if (rtf && !isPlain) return [{ engine: 'office', bytes: rtf, fallback }];
  return fallback ? [fallback] : [];
}
