import MiniSearch from 'minisearch';
import { inSlices } from './in-slices.js';
import { termsOf, wordsOf } from './terms.js';

/** For each question, the positions of the texts that share terms with it, the best by BM25 first. */
export async function rankByWords(
  texts: readonly string[],
  questions: readonly string[],
  signal: AbortSignal,
): Promise<number[][]> {
  const queries = questions.map((question) => [...new Set(wordsOf(question).flatMap(termsOf))]);
  const wanted = new Set(queries.flat());
  const known = new Map<string, string[]>();
  // A document gets few questions, and an index of their terms alone takes a fraction of the time and the memory.
  const wantedTermsOf = (word: string): string[] => {
    let terms = known.get(word);
    if (!terms) known.set(word, (terms = termsOf(word).filter((term) => wanted.has(term))));
    return terms;
  };
  const index = new MiniSearch({ fields: ['text'], tokenize: wordsOf, processTerm: wantedTermsOf });
  await inSlices(texts.entries(), signal, ([id, text]) => index.add({ id, text }));

  const rankings: number[][] = [];
  for (const terms of queries) {
    const scores = new Map<number, number>();
    // Asked for all at once, MiniSearch multiplies by the number of terms that match, which favours the common ones.
    await inSlices(terms, signal, (term) => {
      for (const { id, score } of index.search(term, { tokenize: (term) => [term], processTerm: (term) => term })) {
        scores.set(id, (scores.get(id) ?? 0) + score);
      }
    });
    rankings.push([...scores].sort(([, a], [, b]) => b - a).map(([id]) => id));
  }
  return rankings;
}
