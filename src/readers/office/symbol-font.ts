const WINGDINGS: Partial<Record<number, string>> = {
  0x4a: '☺',
  0x4c: '☹',
  0x6f: '☐',
  0x71: '☐',
  0x78: '☒',
  0xa7: '•',
  0xa8: '☐',
  0xdf: '←',
  0xe0: '→',
  0xe8: '→',
  0xfb: '✗',
  0xfc: '✓',
  0xfd: '☒',
  0xfe: '☑',
};
const SYMBOL_LETTERS = 'ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ';
const SYMBOL_SIGNS = 'ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…';

/** What a character of the fonts Symbol and Wingdings shows: ticks in forms, and the µ and ≤ of measurements. */
export function symbolCharacter(font: string | undefined, code: number): string {
  const byte = code & 0xff;
  if (code > 0xff && code >> 8 !== 0xf0) return String.fromCharCode(code);
  if (/^wingdings$/i.test(font ?? '')) return WINGDINGS[byte] ?? '•';
  if (/dings/i.test(font ?? '')) return '•';
  const symbol = /^symbol$/i.test(font ?? '') ? (SYMBOL_LETTERS[byte - 0x41] ?? SYMBOL_SIGNS[byte - 0xa1]) : undefined;
  return symbol ?? (byte >= 0x20 ? String.fromCharCode(byte) : '');
}

/** Word and PowerPoint store such characters in the private use area, from U+F020. */
export function withSymbols(text: string, font: string | undefined): string {
  return text.replace(/[\uf020-\uf0ff]/g, (symbol) => symbolCharacter(font ?? 'Symbol', symbol.charCodeAt(0)));
}
