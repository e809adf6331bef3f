import { codePoint } from 'dingbat-to-unicode';

/** Boxes and ticks come in many shapes, some of which few fonts and models know. */
const USUAL_SHAPES = Object.entries({ '☐': '□◻❏❐❑❒🞎🞏🞐', '☑': '🗹', '☒': '🗵🗷⌧⮽', '✓': '🗸✔', '✗': '🗴🗶✘', '•': '▪', '←': '🡠🡨🡰🡸', '→': '🡢🡪🡲🡺', '↑': '🡡🡩🡱🡹', '↓': '🡣🡫🡳🡻' }); // prettier-ignore
const SYMBOL_FONT = /^(symbol|webdings|wingdings( [23])?)$/i;

export const usualShape = (sign: string): string =>
  USUAL_SHAPES.find(([, shapes]) => [...shapes].includes(sign))?.[0] ?? sign;

export const isSymbolFont = (font: string | undefined): boolean => SYMBOL_FONT.test(font ?? '');

/** What a character of Symbol, Wingdings or Webdings shows: ticks in forms, and the µ and ≤ of measurements. */
export function symbolCharacter(font: string | undefined, code: number): string {
  const byte = code & 0xff;
  if (code > 0xff && code >> 8 !== 0xf0) return String.fromCharCode(code);
  if (byte <= 0x20) return byte === 0x20 ? ' ' : '';
  if (isSymbolFont(font)) return usualShape(codePoint(font!, byte)?.string ?? '\uFFFD');
  if (/dings|dingbat|sorts/i.test(font ?? '')) return '\uFFFD';
  // A sign that was pasted without its font. Nearly always it is Symbol's bullet.
  return code < 0x100 || byte < 0x80 ? String.fromCharCode(byte) : byte === 0xb7 ? '•' : '\uFFFD';
}

/**
 * Text that is set in `font`. Word and PowerPoint mostly store the signs of such fonts in the private use area, from
 * U+F020, and PowerPoint names a font of its own for those.
 */
export function withSymbols(text: string, font: string | undefined, signFont = font): string {
  return text.replace(isSymbolFont(font) ? /[!-~\xa1-\xff\uf020-\uf0ff]/g : /[\uf020-\uf0ff]/g, (sign) =>
    symbolCharacter(sign < '\uf020' ? font : (signFont ?? 'Symbol'), sign.charCodeAt(0)),
  );
}

/** The box, tick or cross that a checklist has for a bullet. Any other bullet says nothing. */
export function checkMark(bullet: string | undefined, font: string | undefined): string {
  // Where the font is lost: Wingdings has its ticks and crosses at codes that make no bullet in Symbol.
  const sign = usualShape(
    withSymbols(bullet?.trim() ?? '', font ?? (/[\uf0fb-\uf0fe]/.test(bullet ?? '') ? 'Wingdings' : font)),
  );
  return /^[☐☑☒✓✗✅❌]$/.test(sign) ? sign : '';
}
