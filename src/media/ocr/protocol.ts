export interface EngineFiles {
  readonly module: WebAssembly.Module;
  /** Which of the two builds it is. */
  readonly isRelaxed: boolean;
  /** Unpacked, by Tesseract's names of the languages. The first is the likeliest. */
  readonly languages: ReadonlyMap<string, Uint8Array>;
}

/** Only the first message has the files. */
export interface ToWorker {
  readonly image: ImageBitmap;
  readonly files?: EngineFiles;
}

export type FromWorker = { fraction: number } | { text: string } | { error: string };
