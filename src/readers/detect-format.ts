import { unzipSync } from 'fflate';
import { decodeText } from '../common/decode-text.js';
import type { EngineName } from './engine/run-engine.js';
import type { FailureCode, Problem } from './reading.js';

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
  ['EncryptedPackage', { code: 'password' }],
  ['WordDocument', { type: 'application/msword', code: 'old-office', detail: '.doc' }],
  ['Workbook', { type: 'application/vnd.ms-excel', code: 'old-office', detail: '.xls' }],
  ['Book', { type: 'application/vnd.ms-excel', code: 'old-office', detail: '.xls' }],
  ['PowerPoint Document', { type: 'application/vnd.ms-powerpoint', code: 'old-office', detail: '.ppt' }],
  ['__properties_version1.0', { type: 'application/vnd.ms-outlook', code: 'unsupported', detail: 'Outlook' }],
]);

const HTML_START = /^<(!doctype\s+html|html|head|body|meta|title)[\s>]/i;

/** The content decides. A name or a declared type only settles whether loose tags are a page or part of a text. */
export function detectFormat(bytes: Uint8Array, name: string, declaredType: string): Format {
  const start = String.fromCharCode(...bytes.subarray(0, 1100));
  const image = IMAGES.find(([, pattern]) => pattern.test(start))?.[0];
  if (image) return { type: `image/${image}`, code: 'image' };
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return zipFormat(bytes);
  if (start.startsWith('\xd0\xcf\x11\xe0')) return compoundFormat(bytes);
  if (start.startsWith('{\\rtf')) return { type: 'application/rtf', code: 'unsupported', detail: 'RTF' };
  if (isPdf(start, bytes)) return { type: 'application/pdf', engine: 'pdf' };

  const text = decodeText(bytes.subarray(0, 8192));
  const markup = text.replace(/^(\s|<\?xml[^>]*>|<!--.*?-->)+/s, '');
  // Many programs export a "spreadsheet" that is an HTML table.
  const claimsHtml = /html/.test(declaredType) || /\.(x?html?|xls|doc)$/i.test(name);
  const isHtml = HTML_START.test(markup) || (claimsHtml && /<(p|div|table|h\d|br|a|ul|script|span)[\s/>]/i.test(text));
  return isHtml ? { type: 'text/html', engine: 'html' } : { engine: 'text' };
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
  } catch {
    return { code: 'damaged' };
  }
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  if (has(/^encrypted-package$/)) return { code: 'password' };
  if (has(/^content\.xml$/)) return { type: mimetype && decodeText(mimetype).trim(), engine: 'office' };
  if (has(/^xl[\\/]workbook\.bin$/i)) return { code: 'unsupported', detail: 'XLSB' };
  if (has(/^word[\\/]/i)) return { type: `${OOXML}.wordprocessingml.document`, engine: 'office' };
  if (has(/^xl[\\/]/i)) return { type: `${OOXML}.spreadsheetml.sheet`, engine: 'office' };
  if (has(/^ppt[\\/]/i)) return { type: `${OOXML}.presentationml.presentation`, engine: 'office' };
  if (has(/^_rels[\\/]\.rels$/i)) return { engine: 'office' };
  if (has(/^Index\/.*\.iwa$/)) return { code: 'unsupported', detail: 'Apple iWork' };
  if (has(/^META-INF\/container\.xml$/)) return { type: 'application/epub+zip', code: 'unsupported', detail: 'EPUB' };
  return { type: 'application/zip', code: 'archive' };
}

function compoundFormat(bytes: Uint8Array): Format {
  const decoder = new TextDecoder('utf-16le');
  // A directory entry is 128 bytes: a name, then at 64 the name's length, and at 66 the type, where 2 is a stream.
  for (let entry = 512; entry + 128 <= bytes.length; entry += 128) {
    if (bytes[entry + 66] !== 2 || bytes[entry + 65] !== 0) continue;
    const format = COMPOUND_STREAMS.get(decoder.decode(bytes.subarray(entry, entry + bytes[entry + 64]! - 2)));
    if (format) return format;
  }
  return { code: 'binary' };
}
