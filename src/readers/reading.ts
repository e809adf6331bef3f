/** Why nothing could be read. The elements put it into the user's language. */
export type FailureCode =
  | 'too-large'
  | 'empty'
  | 'scanned'
  | 'password'
  | 'damaged'
  | 'old-office'
  | 'unsupported'
  | 'archive'
  | 'binary'
  | 'image'
  | 'image-format'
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
  | 'pages-damaged'
  | 'sheets-damaged'
  | 'slides-damaged'
  | 'slides-without-text'
  | 'parts-damaged'
  | 'cut-off'
  | 'embedded'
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
}

export class ReadFailure extends Error implements Problem<FailureCode> {
  override readonly name = 'ReadFailure';

  constructor(
    readonly code: FailureCode,
    readonly detail?: string,
  ) {
    super(detail ? `${code}: ${detail}` : code);
  }
}
