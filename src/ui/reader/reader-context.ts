import { createContext } from '@lit/context';
import type { ReadQueue } from '../../common/read-queue.js';
import type { ContentCleaner, DocumentReader, PageFetcher } from '../../readers/host-reader.js';

/** What a form offers the readers inside it. A reader's own properties win. */
export interface ReaderContext {
  readonly readers: readonly DocumentReader[] | undefined;
  readonly ocrData: string | undefined;
  readonly pageProxy: string | undefined;
  readonly pageFetcher: PageFetcher | undefined;
  readonly contentCleaner: ContentCleaner | undefined;
  /** The reads of the field that an element draws, which belong to the form's record. */
  readsOf(element: Element): ReadQueue | undefined;
}

export const readerContext = createContext<ReaderContext>(Symbol.for('assistant-form.readers'));
