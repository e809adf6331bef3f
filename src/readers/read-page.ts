import { messageOf } from '../common/diagnostic.js';
import { fetchPage, pageAddress } from './fetch-page.js';
import type { FetchOptions } from './fetch-page.js';
import type { ContentCleaner } from './host-reader.js';
import { readFile } from './read-file.js';
import type { ReadOptions } from './read-file.js';
import type { Reading } from './reading.js';

/** The main content of the page, or the text of the document, at the address that the user typed. */
export async function readPage(typed: string, options: FetchOptions & ReadOptions): Promise<Reading & { url: string }> {
  const { onProgress } = options;
  const { file, url } = await fetchPage(pageAddress(typed), { ...options, onProgress: (part) => onProgress(part / 2) });
  return { url, ...(await readFile(file, { ...options, onProgress: (part) => onProgress((1 + part) / 2) }, url)) };
}

/** If the cleaner fails or returns nothing, the text stays as it was fetched, with a notice. */
export async function cleanPage(
  page: Reading & { url: string },
  cleaner: ContentCleaner,
  signal: AbortSignal,
): Promise<Reading> {
  let detail;
  try {
    const text = await cleaner(page.text, { url: page.url, signal });
    if (typeof text === 'string' && text.trim()) return { ...page, text };
  } catch (error) {
    signal.throwIfAborted();
    detail = messageOf(error);
  }
  return { ...page, notices: [...page.notices, { code: 'cleaner-failed', detail }] };
}
