import type { FailureCode, Problem, Reading } from '../reading.js';

export interface Source {
  readonly bytes: Uint8Array;
  /** The character set that a server declared. */
  readonly charset?: string;
  /** Where a fetched page came from. */
  readonly url?: string;
  /** The form's language, such as `pl` or `zh-TW`. It tips a guess at the character set. */
  readonly language?: string;
}

export interface Recognition {
  /** Markdown. Empty where the image has no usable text. */
  readonly text: string;
  /** There was no data for the form's language, so it was read as English. */
  readonly lacksLanguage: boolean;
}

/** Takes the image over. Rejects with a `ReadFailure` where text recognition cannot run. */
export type Recognise = (image: ImageBitmap, onProgress: (fraction: number) => void) => Promise<Recognition>;

/** The part of the progress bar that a step fills. */
export type Stretch = readonly [from: number, to: number];

export interface Job {
  /** Call this often. Outside a worker, it lets the page breathe, and throws once the user has cancelled. */
  progress(fraction: number): Promise<void>;
  /** A file that pdf.js needs for some documents, in base64: a character map, or the decoder of JPEG 2000. */
  pdfResource(name: string): Promise<string | undefined>;
  /** Only a worker has it. It gives nothing where text recognition cannot run. */
  recognise?(image: ImageBitmap, stretch: Stretch): Promise<Recognition | undefined>;
}

/** Reads a family of formats, without a DOM, so that it runs in a worker. */
export type Engine = (source: Source, job: Job) => Promise<Reading>;

export type ToWorker =
  | { source: Source; canRecognise: boolean }
  | { resourceName: string; resource: string | undefined }
  | { recognition: Recognition | undefined };

export type FromWorker =
  | { started: true }
  | { fraction: number }
  | { resourceName: string }
  | { image: ImageBitmap; stretch: Stretch }
  | { reading: Reading }
  | { failure: Problem<FailureCode>; cause?: string };
