/**
 * Gives one vector for each text, in their order. Vectors are kept for as long as the function stays the same. The
 * message of a thrown error is shown to the user.
 */
export type Embedder = (texts: string[], options: { readonly signal: AbortSignal }) => Promise<number[][]>;

export interface SearchedDocument {
  readonly name: string;
  readonly text: string;
}

/** A part of a document, after the reader's remarks on its page and the head of its table. */
export interface Excerpt {
  /** The file's. */
  readonly name: string;
  /** In a PDF, counted from its first page. */
  readonly page?: number;
  /** The headings above it, such as `Travel > By train`. */
  readonly section?: string;
  readonly text: string;
}

/** The documents of one field with `SearchBy`. */
export interface SearchRequest {
  readonly question: string;
  /** How many the excerpts may have. */
  readonly tokens: number;
  readonly documents: readonly SearchedDocument[];
}

export interface SearchResult {
  /** In the order of the documents. */
  readonly excerpts: readonly Excerpt[];
  /** If no passage fits the question, the excerpts are the start of each document. */
  readonly hasMatch: boolean;
  /** Why words alone have decided, though there is an embedder. */
  readonly embedderError?: string;
}

/** What was sent in the place of a field's documents. */
export interface DocumentSearch extends SearchRequest, SearchResult {}

/** Embedding a handbook can take minutes. */
export interface SearchProgress {
  readonly fraction: number;
  /** Goes on by words alone. */
  skip(): void;
}
