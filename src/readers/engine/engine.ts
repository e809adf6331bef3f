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

export interface Job {
  /** Call this often. Outside a worker, it lets the page breathe, and throws once the user has cancelled. */
  progress(fraction: number): Promise<void>;
  /** One of the character maps that East Asian PDFs refer to, in base64. */
  characterMap(name: string): Promise<string | undefined>;
}

/** Reads a family of formats, without a DOM, so that it runs in a worker. */
export type Engine = (source: Source, job: Job) => Promise<Reading>;

export type ToWorker = { source: Source } | { mapName: string; map: string | undefined };

export type FromWorker =
  | { started: true }
  | { fraction: number }
  | { mapName: string }
  | { reading: Reading }
  | { failure: Problem<FailureCode>; cause?: string };
