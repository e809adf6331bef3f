/** Scripts that put no spaces between words, and Korean, whose particles cling to them. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const WORD = new RegExp(String.raw`[${UNSPACED}]+|(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}])+`, 'gu');
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');
/** Accents, the vowel marks of Hebrew and Arabic, Arabic's stretch, and the soft hyphen. */
const OPTIONAL_MARKS = /[\u0300-\u036f\u0591-\u05bd\u064b-\u0655]|[\u0640\u00ad]/g;
const GRAM_LENGTH = 4;

/** The words of a text, without case and accents. A run of an unspaced script counts as one. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(OPTIONAL_MARKS, '').normalize('NFC').toLowerCase();
  return plain.replaceAll('ß', 'ss').replaceAll('ı', 'i').match(WORD) ?? [];
}

/**
 * A word and its character n-grams. They find other forms of it, and parts of compounds, with no stemmer or dictionary
 * for each language.
 */
export function termsOf(word: string): string[] {
  if (IS_UNSPACED.test(word)) return [...word, ...gramsOf(word, 2)];
  // A number that is nearly the same is another one.
  return /^\d+$/.test(word) ? [word] : [word, ...gramsOf(`_${word}`, GRAM_LENGTH)];
}

function gramsOf(text: string, length: number): string[] {
  const grams: string[] = [];
  for (let end = length; end <= text.length; end++) grams.push(text.slice(end - length, end));
  return grams;
}
