/**
 * A host's own way to turn a file, or a fetched page, into text. Readers are asked in order, before the built-in ones.
 * `file.type` is the media type that the content shows, where the library knows the format.
 *
 * Return `undefined` to leave the file to the next reader. The message of a thrown error is shown to the user.
 */
export type DocumentReader = (
  file: File,
  options: {
    readonly signal: AbortSignal;
    /** Moves the progress bar, from 0 to 1. */
    readonly onProgress: (fraction: number) => void;
  },
) => string | undefined | Promise<string | undefined>;

/** Fetches a page for the web reader. Links resolve against the reply's `X-Final-Url` header, else against `url`. */
export type PageFetcher = (url: string, options: { readonly signal: AbortSignal }) => Promise<Response>;

/** Takes what is left of navigation and advertising out of a fetched page. */
export type ContentCleaner = (
  markdown: string,
  options: { readonly url: string; readonly signal: AbortSignal },
) => Promise<string>;
