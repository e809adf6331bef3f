import type { Embedder, SearchProgress } from '../common/document-search.js';
import { estimateTokens } from '../common/estimate-tokens.js';
import { LIMITS } from '../common/limits.js';

export interface EmbeddingOptions {
  readonly embedder?: Embedder;
  /** Whether text may leave now. It is asked before each request. */
  readonly permit?: () => Promise<boolean>;
  readonly signal: AbortSignal;
  /** Ends with a call without progress. */
  readonly onProgress?: (progress?: SearchProgress) => void;
}

/** The most that Hugging Face's server takes by default. */
const BATCH_SIZE = 32;
/** Many models refuse a text of more than 512 tokens, and count more of them than the estimate does. */
const MAX_TOKENS = 300;

/** Unit vectors by their text. Those of two models cannot be compared, so each embedder has its own. */
const caches = new WeakMap<Embedder, Map<string, Float32Array>>();

/**
 * For each question, the positions of all texts, the nearest first. It gives no ranking without an embedder, or if the
 * user skips it. What was embedded before that, or before a failure, is kept for the next search.
 */
export async function rankByMeaning(
  texts: readonly string[],
  questions: readonly string[],
  { embedder, permit, signal: outer, onProgress }: EmbeddingOptions,
): Promise<number[][]> {
  if (!embedder) return [];
  if (typeof embedder !== 'function') throw new Error('The embedder is not a function.');
  if (texts.length > LIMITS.embeddedPassages) {
    throw new Error(`The documents have more than ${LIMITS.embeddedPassages} passages.`);
  }
  const needed = new Set([...questions, ...texts]);
  const cache = cacheFor(embedder, needed);
  const missing = [...needed].filter((text) => !cache.has(text));

  const controller = new AbortController();
  const { signal } = controller;
  const skip = (): void => controller.abort();
  // A host's function may ignore the signal.
  const skipped = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));
  outer.throwIfAborted();
  outer.addEventListener('abort', skip);
  try {
    for (let done = 0; done < missing.length; done += BATCH_SIZE) {
      onProgress?.({ fraction: done / missing.length, skip });
      if ((await permit?.()) === false) throw new Error("The organisation's policy allows no request to a model.");
      signal.throwIfAborted();
      const batch = missing.slice(done, done + BATCH_SIZE);
      const vectors = await Promise.race([embedder(batch.map(shortened), { signal }), skipped]);
      signal.throwIfAborted();
      store(cache, batch, vectors);
    }
  } catch (error) {
    outer.throwIfAborted();
    if (signal.aborted) return [];
    throw error;
  } finally {
    outer.removeEventListener('abort', skip);
    onProgress?.();
  }

  return questions.map((question) => {
    const nearness = texts.map((text) => dot(cache.get(question)!, cache.get(text)!));
    return [...texts.keys()].sort((a, b) => nearness[b]! - nearness[a]!);
  });
}

const shortened = (text: string): string =>
  text.slice(0, (text.length * MAX_TOKENS) / estimateTokens(text)).toWellFormed();

/** A full cache is replaced and not emptied, since another search may be using it. */
function cacheFor(embedder: Embedder, needed: ReadonlySet<string>): Map<string, Float32Array> {
  let cache = caches.get(embedder) ?? new Map<string, Float32Array>();
  if (cache.size > LIMITS.embeddedPassages) cache = new Map([...cache].filter(([text]) => needed.has(text)));
  caches.set(embedder, cache);
  return cache;
}

function store(cache: Map<string, Float32Array>, texts: readonly string[], reply: number[][] | void): void {
  const vectors = Array.isArray(reply) ? reply.map((vector) => Float32Array.from(vector ?? [])) : [];
  const { length } = cache.values().next().value ?? vectors[0] ?? [];
  if (vectors.length !== texts.length || !vectors.every((vector) => vector.length && vector.every(Number.isFinite))) {
    throw new Error('The embedder did not give one vector of numbers for each text.');
  }
  if (vectors.some((vector) => vector.length !== length)) {
    // Its model has changed, so the next search begins anew.
    cache.clear();
    throw new Error("The embedder's vectors differ in length.");
  }
  vectors.forEach((vector, at) => {
    const norm = Math.sqrt(dot(vector, vector)) || 1;
    cache.set(
      texts[at]!,
      vector.map((value) => value / norm),
    );
  });
}

function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at]! * b[at]!;
  return sum;
}
