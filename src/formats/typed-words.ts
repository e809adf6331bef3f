/** Names, each as its words with spaces between, and what they stand for. */
export type Names<Meaning> = Map<string, Meaning>;

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from zero to nine. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

/** The text with ASCII digits, and without full-width forms or the invisible marks that come along with a paste. */
export const plainText = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)));

/** The numbers and words of a text, without case and accents. A sign that separates nothing counts as a word. */
export const wordsOf = (text: string): string[] =>
  plainText(text)
    .toUpperCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .match(/\d+|[\p{L}\p{M}]+|[^\s\p{Dash}.,:/\\'’()،、。・·׳״॰་།]/gu) ?? [];

export const nameKey = (name: string): string => wordsOf(name).join(' ');

export const isNumber = (word: string): boolean => /^\d/.test(word);

/** Finds the first name among the words, at its longest. Gives its meaning and the words around it. */
export function takeName<Meaning>(words: string[], names: Names<Meaning>): [Meaning | undefined, string[]] {
  for (let start = 0; start < words.length; start++)
    for (let end = words.length; end > start; end--) {
      const meaning = names.get(words.slice(start, end).join(' '));
      if (meaning !== undefined) return [meaning, [...words.slice(0, start), ...words.slice(end)]];
    }
  return [undefined, words];
}

/** Keeps what `describe` finds out about each locale, since asking `Intl` is slow. */
export function perLocale<Facts>(describe: (locale: string) => Facts): (locale: string) => Facts {
  const known = new Map<string, Facts>();
  return (locale) => known.get(locale) ?? known.set(locale, describe(locale)).get(locale)!;
}
