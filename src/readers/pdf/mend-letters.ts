/* eslint-disable-next-line no-control-regex -- fonts without a map to Unicode yield these */
const UNREADABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\uFFFD\p{Co}]/gu;
/** The bullets and boxes of Symbol and Wingdings. */
const SYMBOLS: Partial<Record<string, string>> = {
  '\uf0b7': '•',
  '\uf0a7': '•',
  '\uf0d8': '•',
  '\uf0fc': '✓',
  '\uf0a8': '☐',
  '\uf0fe': '☑',
};
/** TeX draws an accent as a character of its own, before its letter. */
const ACCENTS: Record<string, string> = { '¨': '\u0308', '˘': '\u0306', ˆ: '\u0302', '˜': '\u0303', ˇ: '\u030c' };
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A page that is mostly codes without letters has no text. A few such codes are ornaments. */
export function mendLetters(drawn: string): string {
  const text = drawn
    .replace(/\p{Co}/gu, (symbol) => SYMBOLS[symbol] ?? symbol)
    .replace(/([¨˘ˆ˜ˇ]) ?([a-zA-Z])/g, (both, accent: string, letter: string) => {
      const joined = (letter + ACCENTS[accent]).normalize();
      return joined.length === 1 ? joined : both;
    });
  const readable = text.replace(UNREADABLE, '');
  return text.length - readable.length > text.replace(/\s/g, '').length / 3 ? '' : readable.trim();
}

/** Otherwise a footnote's mark or an exponent would become one more digit of the number before it. */
export function raised(text: string): string {
  if (!/^[-−]?\d[\d,]*$/.test(text)) return text;
  return text.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)]!).replace(/^[-−]/, '⁻');
}
