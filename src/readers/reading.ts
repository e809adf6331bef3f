/** Why nothing could be read. The elements put it into the user's language. */
export type FailureCode =
  | 'too-large'
  | 'empty'
  | 'scanned'
  | 'scan-too-long'
  | 'no-recognition'
  | 'password'
  | 'damaged'
  | 'old-office'
  | 'unsupported'
  | 'archive'
  | 'binary'
  | 'image'
  | 'image-format'
  | 'sound'
  | 'sound-format'
  | 'too-long'
  | 'no-speech'
  | 'no-access'
  | 'one-file'
  | 'reader-missing'
  | 'host'
  | 'bad-url'
  | 'blocked'
  | 'insecure'
  | 'unreachable'
  | 'timeout'
  | 'status'
  | 'proxy-unreachable'
  | 'empty-page';

/** What is missing or uncertain in a text that was read. */
export type NoticeCode =
  | 'pages-without-text'
  | 'pages-recognised'
  | 'recognised'
  | 'recognition-language'
  | 'scan-too-long'
  | 'no-recognition'
  | 'pictures'
  | 'pages-with-pictures'
  | 'pages-with-marks'
  | 'drawings'
  | 'unclear-boxes'
  | 'formulas'
  | 'pages-damaged'
  | 'sheets-damaged'
  | 'slides-damaged'
  | 'slides-without-text'
  | 'parts-damaged'
  | 'cut-off'
  | 'first-frame'
  | 'reduced'
  | 'sound-tracks'
  | 'transcribed-up-to'
  | 'embedded'
  | 'attachments'
  | 'guessed-encoding'
  | 'lost-characters'
  | 'cleaner-failed';

export interface Problem<Code> {
  readonly code: Code;
  /** What the message has to quote: a limit, a status, a list of pages. */
  readonly detail?: string;
}

export type Notice = Problem<NoticeCode>;

export interface Reading {
  readonly text: string;
  readonly notices: readonly Notice[];
  /** What follows the text, and is for other engines to read. Only an engine's own result has parts. */
  readonly parts?: readonly Part[];
}

/** How many mails deep attachments are read. */
export const MAX_MAIL_DEPTH = 3;

export interface FilePart {
  readonly bytes: Uint8Array;
  /** Only an attachment has a name. */
  readonly name?: string;
  readonly type?: string;
  /** Without it, the content decides. */
  readonly engine?: 'text' | 'html' | 'office' | 'mail';
  readonly charset?: string;
  /** A plainer version, in case this one gives no text. */
  readonly fallback?: FilePart;
}

export type Part =
  | FilePart
  | { readonly name: string; readonly reading: Reading }
  | { readonly name?: string; readonly failure: FailureCode | 'too-deep' };

export const textPart = (text: string): FilePart => ({ engine: 'text', bytes: new TextEncoder().encode(text) });
export const htmlPart = (html: string): FilePart => ({ ...textPart(html), engine: 'html' });

export class ReadFailure extends Error implements Problem<FailureCode> {
  override readonly name = 'ReadFailure';

  constructor(
    readonly code: FailureCode,
    readonly detail?: string,
    options?: ErrorOptions,
  ) {
    super(detail ? `${code}: ${detail}` : code, options);
  }
}
