/** Tokens for each match. docs/readers.md says how near a real tokenizer this comes. */
const WEIGHTS: readonly [RegExp, number][] = [
  [/\p{sc=Latin}{1,7}/gu, 0.98],
  [/(?![a-z])\p{sc=Latin}/giu, 0.6],
  [/\p{sc=Han}/gu, 0.85],
  [/[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu, 0.7],
  [/(?![\p{sc=Latin}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}])[\p{L}\p{M}]/gu, 0.36],
  // A space goes with the word after it, but not with a number.
  [/\d{1,3}|[ \t](?=\d)/g, 1],
  [/[^\p{L}\p{M}\d\s]{1,3}/gu, 0.95],
  [/(?<=[\p{L}\d])\n|\s{2,}/gu, 0.8],
];
/** A long text is judged by this many samples of this many characters. */
const [SAMPLES, SAMPLE_LENGTH] = [40, 250];

/** About how many tokens a model needs for the text, to two significant digits. */
export function estimateTokens(text: string): number {
  const step = text.length / SAMPLES;
  const sample =
    step <= SAMPLE_LENGTH
      ? text
      : Array.from({ length: SAMPLES }, (_, index) => text.slice(index * step, index * step + SAMPLE_LENGTH)).join('');
  const tokens = WEIGHTS.reduce((sum, [pattern, weight]) => sum + weight * (sample.match(pattern)?.length ?? 0), 0);
  return text ? Number(Math.ceil((tokens * text.length) / sample.length).toPrecision(2)) : 0;
}
