import { messageOf, type Report } from '../common/diagnostic.js';
import type { SearchRequest } from '../common/document-search.js';
import { failedDownload } from '../common/failed-download.js';
import type { SearchOptions } from '../search/search-documents.js';
import type { PromptResult, SubmitResult } from './assembly.js';

/** Completes a prompt with what a search finds in its long documents. Never rejects. */
export async function addExcerpts(
  result: PromptResult,
  requests: readonly SearchRequest[],
  report: Report,
  options: SearchOptions,
): Promise<SubmitResult> {
  try {
    const { searchDocuments, withExcerpts } = await import('../search/search-documents.js').catch(
      failedDownload('network-error', 'The search'),
    );
    const searches = await searchDocuments(requests, options);
    const cause = searches.find(({ embedderError }) => embedderError)?.embedderError;
    if (cause) {
      const message = `The embedder failed, so the documents were searched by words alone: ${cause}`;
      report({ level: 'warning', code: 'embedder-failed', message });
    }
    return { result: { ...result, messages: withExcerpts(result.messages, searches), searches } };
  } catch (error) {
    return options.signal.aborted ? {} : { errors: [{ text: messageOf(error) }] };
  }
}
