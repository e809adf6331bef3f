import { unzipSync } from 'fflate';
import { decodeText } from '../common/decode-text.js';
import { isCompoundFile, openCompoundFile } from './binary/compound-file.js';
import type { EngineName } from './engine/run-engine.js';
import type { FailureCode, Problem } from './reading.js';
import { reportIfBug } from './report-bug.js';
import { startsLikeSound } from './sound-format.js';

/** A media type, with the engine that reads it or the reason why none does. */
export type Format = { readonly type?: string } & ({ readonly engine: EngineName } | Problem<FailureCode>);

const OOXML = 'application/vnd.openxmlformats-officedocument';

/** Each pattern is long enough that no ordinary text starts with it. */
const IMAGES = Object.entries({
  png: /^\x89PNG/,
  jpeg: /^\xff\xd8\xff/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^\0\0..ftypavi[fs]/s,
  heic: /^\0\0..ftyp(hei[cx]|m[is]f1)/s,
  bmp: /^BM.{4}\0{4}/s,
  tiff: /^(II\*\0|MM\0\*)/,
});

/** The streams by which the programs that write compound files are told apart. */
const COMPOUND_STREAMS = new Map<string, Format>([
  ['encryptedpackage', { code: 'password' }],
  ['worddocument', { type: 'application/msword', engine: 'office' }],
  ['workbook', { type: 'application/vnd.ms-excel', engine: 'office' }],
  ['book', { type: 'application/vnd.ms-excel', engine: 'office' }],
  ['powerpoint document', { type: 'application/vnd.ms-powerpoint', code: 'old-office', detail: '.ppt' }],
  ['__properties_version1.0', { type: 'application/vnd.ms-outlook', engine: 'mail' }],
]);

/* eslint-disable no-control-regex -- these are the first records of a workbook without a compound file around it */
const BARE_SHEET = /^\t\x08[\x04-\x14]\0..[\x05\x10]\0/s;
const EXCEL_2_TO_4 = /^\t[\0\x02\x04][\x04\x06]\0..\x10\0/s;
/* eslint-enable no-control-regex */
const HTML_START = /^<(!doctype\s+html|html|head|body|meta|title)[\s>]/i;
const XML_SPREADSHEET = /^(<\?[^>]*>\s*)*<(\w+:)?Workbook\s[^>]*urn:schemas-microsoft-com:office:spreadsheet/;

/** The content decides. A name or a declared type only settles whether a text is also a page or a mail. */
export function detectFormat(bytes: Uint8Array, name: string, declaredType: string): Format {
  const start = String.fromCharCode(...bytes.subarray(0, 1100));
  const image = IMAGES.find(([, pattern]) => pattern.test(start))?.[0];
  if (image) return { type: `image/${image}`, code: 'image' };
  if (startsLikeSound(bytes)) return { code: 'sound' };
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return zipFormat(bytes);
  if (isCompoundFile(bytes)) return compoundFormat(bytes);
  if (BARE_SHEET.test(start)) return { type: 'application/vnd.ms-excel', engine: 'office' };
  if (EXCEL_2_TO_4.test(start)) return { type: 'application/vnd.ms-excel', code: 'old-office', detail: '.xls' };
  if (/^(\xef\xbb\xbf)?\s{0,4}\{\\rtf/.test(start)) return { type: 'application/rtf', engine: 'office' };
  if (isPdf(start, bytes)) return { type: 'application/pdf', engine: 'pdf' };

  const text = decodeText(bytes.subarray(0, 8192));
  // UTF-16 without a mark has a zero beside each letter.
  if (isMail(text.replaceAll('\0', ''), /\.(eml|mht|mhtml)$/i.test(name) || declaredType === 'message/rfc822'))
    return { type: 'message/rfc822', engine: 'mail' };
  const markup = text.replace(/^(\s|<\?xml[^>]*>|<!--.*?-->)+/s, '');
  if (XML_SPREADSHEET.test(markup)) return { type: 'application/vnd.ms-excel', engine: 'office' };
  // Many programs export a "spreadsheet" that is an HTML table.
  const claimsHtml = /html/.test(declaredType) || /\.(x?html?|xls|doc)$/i.test(name);
  const isHtml = HTML_START.test(markup) || (claimsHtml && /<(p|div|table|h\d|br|a|ul|script|span)[\s/>]/i.test(text));
  return isHtml ? { type: 'text/html', engine: 'html' } : { engine: 'text' };
}

/** A note that starts with "From:" and "Subject:" is a text, unless it has a header that only programs write. */
function isMail(start: string, claimsMail: boolean): boolean {
  const head = start.trimStart().split(/\r?\n\r?\n/)[0]!;
  if (claimsMail) return /^(from|to|subject|received|mime-version|content-type):/im.test(head);
  const lines = head.split('\n').slice(0, -1);
  if (!/^[\w-]+:/.test(head) || !lines.every((line) => /^([!-9;-~]+:|[ \t])/.test(line))) return false;
  return /^(mime-version: *1\.0|content-type: *multipart\/|(message-id|return-path): *<|received: *(from|by) )/im.test(
    head,
  );
}

/** Printers and mail programs put lines before the header; a text that merely mentions it does not end like a PDF. */
function isPdf(start: string, bytes: Uint8Array): boolean {
  if (/^\s*%PDF-/.test(start)) return true;
  return /%PDF-\d/.test(start) && /startxref\s+\d+\s+%%EOF/.test(String.fromCharCode(...bytes.subarray(-1100)));
}

function zipFormat(bytes: Uint8Array): Format {
  const names: string[] = [];
  let mimetype: Uint8Array | undefined;
  try {
    ({ mimetype } = unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        names.push(name);
        return name === 'mimetype' && originalSize < 200;
      },
    }));
  } catch (error) {
    reportIfBug(error);
    return { code: 'damaged' };
  }
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  if (has(/^encrypted-package$/)) return { code: 'password' };
  if (has(/^content\.xml$/)) return { type: mimetype && decodeText(mimetype).trim(), engine: 'office' };
  if (has(/^xl[\\/]workbook\.bin$/i))
    return { type: 'application/vnd.ms-excel.sheet.binary.macroenabled.12', engine: 'office' };
  if (has(/^word[\\/]/i)) return { type: `${OOXML}.wordprocessingml.document`, engine: 'office' };
  if (has(/^xl[\\/]/i)) return { type: `${OOXML}.spreadsheetml.sheet`, engine: 'office' };
  if (has(/^ppt[\\/]/i)) return { type: `${OOXML}.presentationml.presentation`, engine: 'office' };
  if (has(/^_rels[\\/]\.rels$/i)) return { engine: 'office' };
  if (has(/^Index\/.*\.iwa$/)) return { code: 'unsupported', detail: 'Apple iWork' };
  if (has(/^META-INF\/container\.xml$/)) return { type: 'application/epub+zip', engine: 'office' };
  return { type: 'application/zip', code: 'archive' };
}

function compoundFormat(bytes: Uint8Array): Format {
  try {
    const { streams } = openCompoundFile(bytes);
    return [...COMPOUND_STREAMS].find(([name]) => streams.has(name))?.[1] ?? { code: 'binary' };
  } catch (error) {
    reportIfBug(error);
    return { code: 'damaged' };
  }
}
