/**
 * Turns at most ten minutes of speech, as 16 kHz mono 16-bit WAV, into text. `language` is the form's, which need not
 * be the one that is spoken. The message of a thrown error is shown to the user.
 */
export type Transcriber = (
  wav: Blob,
  options: { readonly language: string; readonly signal: AbortSignal },
) => Promise<string>;

/** Where sound goes. A host's own transcriber has no name. */
export interface Transcription {
  readonly transcriber: Transcriber;
  readonly providerName?: string;
}
