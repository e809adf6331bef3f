/** A reader's text, with the file or page that it came from and what is missing from it. */
export interface NamedReading {
  readonly text: string;
  readonly name: string;
  readonly notices: readonly { readonly code: string; readonly detail?: string }[];
}
