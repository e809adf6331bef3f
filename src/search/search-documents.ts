// The entry of the search. Import it on demand: few forms need it.
import { messageOf } from '../common/diagnostic.js';
import type { DocumentSearch, Excerpt, SearchRequest } from '../common/document-search.js';
import { estimateTokens } from '../common/estimate-tokens.js';
import { rankByMeaning, type EmbeddingOptions } from './by-meaning.js';
import { rankByWords } from './by-words.js';
import { excerptBlock } from './excerpt-message.js';
import { inSlices } from './in-slices.js';
import { passagesOf, searchedText, type Passage } from './passages.js';

export { withExcerpts, withoutExcerpts } from './excerpt-message.js';

export interface SearchOptions extends EmbeddingOptions {
  /** The questions that were asked after the form's, in their order. The search is for the last. */
  readonly followUps?: readonly string[];
}

/** A field may hold a whole document. */
const QUESTION_LENGTH = 2000;
/** "And on Sundays?" or "Shorter, please" need what was found before. */
const EARLIER_WEIGHT = 0.5;
/** An answer often goes on in the next passage, without the question's words. */
const NEIGHBOUR_WEIGHT = 0.1;

/** Finds the excerpts of each request. If the embedder fails, words alone decide. Rejects only with the signal's reason. */
export async function searchDocuments(
  requests: readonly SearchRequest[],
  options: SearchOptions,
): Promise<DocumentSearch[]> {
  const { followUps = [], signal } = options;
  const searches: DocumentSearch[] = [];
  let { embedder } = options;
  let embedderError: string | undefined;
  for (const { question, tokens, documents } of requests) {
    const passages: Passage[] = [];
    for (const document of documents) await inSlices(passagesOf(document), signal, (next) => passages.push(next));
    const texts = passages.map(searchedText);
    const questions = [...followUps.slice(-2).reverse(), question]
      .map((text) => text.trim().slice(0, QUESTION_LENGTH))
      .filter(Boolean);

    const byWords = await rankByWords(texts, questions, signal);
    let byMeaning: number[][] = [];
    if (questions.length > 0) {
      byMeaning = await rankByMeaning(texts, questions, { ...options, embedder }).catch((error) => {
        signal.throwIfAborted();
        embedderError = messageOf(error);
        return [];
      });
      // After a failure or a skip, the next field does not try again.
      if (byMeaning.length === 0) embedder = undefined;
    }

    const ranked = fuse([byWords, byMeaning], passages);
    const hasMatch = ranked.length > 0;
    const excerpts = excerptsOf(hasMatch ? ranked : startsFirst(passages), passages, tokens);
    searches.push({ question, tokens, documents, excerpts, hasMatch, ...(embedderError && { embedderError }) });
  }
  return searches;
}

/** Reciprocal rank fusion. Its constant is small, so that the best of each ranking is sent, whatever the others say. */
function fuse(methods: readonly number[][][], passages: readonly Passage[]): number[] {
  const scores = new Float64Array(passages.length);
  for (const [asked, ranking] of methods.flatMap((rankings) => [...rankings.entries()])) {
    ranking.forEach((at, rank) => {
      const score = (asked === 0 ? 1 : EARLIER_WEIGHT) / (rank + 2);
      scores[at]! += score;
      for (const near of [at - 1, at + 1]) {
        if (passages[near]?.document === passages[at]!.document) scores[near]! += score * NEIGHBOUR_WEIGHT;
      }
    });
  }
  return [...passages.keys()].filter((at) => scores[at]).sort((a, b) => scores[b]! - scores[a]!);
}

const startsFirst = (passages: readonly Passage[]): number[] =>
  [...passages.keys()].sort((a, b) => passages[a]!.start - passages[b]!.start);

/** Takes passages in this order while they fit, each with its source, and joins those that follow each other. */
function excerptsOf(order: readonly number[], passages: readonly Passage[], tokens: number): Excerpt[] {
  const taken: number[] = [];
  let room = tokens;
  for (const at of order) {
    room -= estimateTokens(excerptBlock(excerptOf(passages[at]!)));
    if (room < 0 && taken.length > 0) break;
    taken.push(at);
  }
  const joined: Passage[] = [];
  for (const passage of taken.sort((a, b) => a - b).map((at) => passages[at]!)) {
    const { document, end, page, section } = joined.at(-1) ?? {};
    const goesOn =
      document === passage.document && end === passage.start && page === passage.page && section === passage.section;
    joined.push(goesOn ? { ...joined.pop()!, end: passage.end } : passage);
  }
  return joined.map(excerptOf);
}

function excerptOf({ document: { name, text }, start, end, page, section, tableHead, remarks }: Passage): Excerpt {
  const own = text.slice(start, end).replace(/^\s*\n/, '');
  const parts = [...remarks.filter((remark) => !own.includes(remark)), tableHead + own.trimEnd()];
  return { name, ...(page && { page }), ...(section && { section }), text: parts.join('\n\n') };
}
