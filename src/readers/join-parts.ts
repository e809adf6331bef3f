import { escapeInline, oneLine } from './markdown/escape.js';
import { MAX_MAIL_DEPTH, ReadFailure } from './reading.js';
import type { FilePart, Notice, NoticeCode, Part, Reading } from './reading.js';
import { checkSize } from './size-limit.js';

const MAX_ATTACHMENTS = 100;

/** For the model, which gets no notices. */
const CAUSES: Partial<Record<string, string>> = {
  'too-deep': `it lies more than ${MAX_MAIL_DEPTH} mails deep`,
  'too-many': `it comes after the first ${MAX_ATTACHMENTS} attachments`,
  'too-large': 'it is too large',
  empty: 'it holds no text',
  scanned: 'it is a scan',
  'scan-too-long': 'it is a scan of too many pages',
  'no-recognition': 'it is a scan',
  password: 'it is encrypted',
  damaged: 'it is damaged',
  image: 'it is an image',
  sound: 'it is audio or video',
};

const isRecognised = (code: NoticeCode): boolean => code === 'recognised' || code === 'pages-recognised';

/**
 * Reads the parts that an engine has found in a file, such as the body and the attachments of a mail, and joins them
 * to its text. An attachment that cannot be read is named, and does not fail the whole.
 */
export async function joinParts(file: Reading, read: (part: FilePart) => Promise<Reading>): Promise<Reading> {
  if (!file.parts) return file;
  let [attachments, length, unpacked] = [0, 0, 0];

  const readPart = async (part: Part, depth: number): Promise<Reading | string> => {
    if ('failure' in part) return part.failure;
    if (depth > MAX_MAIL_DEPTH) return 'too-deep';
    if (part.name && ++attachments > MAX_ATTACHMENTS) return 'too-many';
    try {
      if ('reading' in part) return await join(part.reading, depth);
      checkSize((unpacked += part.name ? part.bytes.length : 0));
      // An engine takes over the whole buffer, which other parts may share.
      const reading = await read({ ...part, bytes: part.bytes.slice() });
      checkSize((length += reading.text.length));
      return await join(reading, depth);
    } catch (error) {
      if (!(error instanceof ReadFailure) || error.code === 'reader-missing') throw error;
      if ('fallback' in part && part.fallback) return readPart(part.fallback, depth);
      if (!part.name && error.code === 'too-large') throw error;
      return error.code;
    }
  };

  const join = async ({ text, notices: own, parts = [] }: Reading, depth: number): Promise<Reading> => {
    const texts = [text];
    const notices: Notice[] = [...own];
    const incomplete: string[] = [];
    let hasScans = false;
    for (const part of parts) {
      const result = await readPart(part, depth + (part.name ? 1 : 0));
      const isRead = typeof result !== 'string';
      if (part.name) {
        texts.push(`${'#'.repeat(depth + 1)} Attachment: ${escapeInline(oneLine(part.name))}`);
        texts.push(isRead ? result.text : `[Not read: ${CAUSES[result] ?? 'its format cannot be read'}.]`);
        const codes = isRead ? result.notices.map(({ code }) => code) : [];
        if (codes.some(isRecognised)) hasScans = true;
        if (!isRead || !codes.every(isRecognised)) incomplete.push(part.name);
      } else if (isRead) {
        texts.push(result.text);
        notices.push(...result.notices);
      } else if (result !== 'empty') {
        const before = texts.join(' ').trim();
        if (!before) throw new ReadFailure(result === 'unsupported' ? 'binary' : 'damaged');
        notices.push({ code: 'cut-off', detail: before.slice(-60).split(/\s+/).slice(-6).join(' ') });
        texts.push('[The rest is damaged.]');
      }
    }
    if (hasScans) notices.push({ code: 'recognised' });
    if (incomplete.length) notices.push({ code: 'attachments', detail: incomplete.join(', ') });
    const joined = texts
      .map((piece) => piece.trimEnd())
      .filter(Boolean)
      .join('\n\n');
    if (!joined) throw new ReadFailure('empty');
    return { text: joined, notices };
  };
  return join(file, 0);
}
