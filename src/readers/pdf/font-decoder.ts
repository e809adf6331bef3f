import { normalizeUnicode } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { getDingbatsGlyphsUnicode } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import { symbolCharacter, usualShape } from '../office/symbol-font.js';
import type { Glyph } from './geometry.js';

/** The parts of pdf.js's fonts and glyphs that tell what a code means. */
export interface Font {
  readonly name?: string;
  readonly error?: unknown;
  readonly vertical?: boolean;
  readonly composite?: boolean;
  readonly isType3Font?: boolean;
  /** The names of its drawings, by their codes. */
  readonly differences?: Partial<Record<number, string>>;
  readonly defaultEncoding?: readonly string[];
  readonly widths?: Record<number, number>;
  /** With `firstChar`, the font has no map, and pdf.js takes each code for a code point. */
  readonly toUnicode?: {
    readonly firstChar?: number;
    has(code: number): boolean;
    get(code: number): string | undefined;
  };
  charsToGlyphs(chars: string): readonly FontGlyph[];
}

interface FontGlyph {
  readonly originalCharCode: number;
  readonly unicode: string;
  readonly width: number;
  readonly vmetric?: readonly [number];
}

export const LOST = '\uFFFD';
const LOST_GLYPH: FontGlyph = { originalCharCode: 0, unicode: LOST, width: 500 };
const UNREADABLE = /[\p{Cc}\p{Co}\p{Cs}\uFFFE\uFFFF]/gu;
/** Bullets and boxes of Symbol and Wingdings, for fonts whose name does not tell. */
const COMMON_SYMBOLS: Partial<Record<string, string>> = {
  '\uf0b7': '•',
  '\uf0a7': '•',
  '\uf0d8': '•',
  '\uf0fc': '✓',
  '\uf0a8': '☐',
  '\uf0fe': '☑',
};

const JOURNAL_SIGNS: Partial<Record<string, string>> = { þ: '+', '¼': '=', ð: '(', Þ: ')' };

/** Some fonts put their signs in the places of letters and digits: a journal's minus would be read as a 2. */
function signInDisguise(fontName: string, unicode: string, width: number): string | undefined {
  if (/rupee/i.test(fontName)) return unicode === '`' ? '₹' : undefined;
  if (/dingbat|ornament/i.test(fontName)) return /^[!-~]$/.test(unicode) ? LOST : undefined;
  if (/Adv(P4C4E74|MathSym|MacMthSy)/.test(fontName) && JOURNAL_SIGNS[unicode]) return JOURNAL_SIGNS[unicode];
  const isWiderThanDigit = /^\d$/.test(unicode) && width > 750;
  return isWiderThanDigit && /(^|\+)Adv[A-Z]|Math\w*Pi/.test(fontName) ? LOST : undefined;
}

/** Turns one font's codes into text, for one page. What has no known meaning becomes U+FFFD. */
export class FontDecoder {
  /** The glyphs that the page shows in this font. */
  readonly shown: Glyph[] = [];
  readonly #font: Font;
  readonly #symbolFont: string | undefined;
  readonly #texts = new Map<FontGlyph, string>();
  readonly #meanWidth: number;

  constructor(font: Font) {
    this.#font = font;
    const [, family, number] = /(wingdings|webdings|(?<![a-z])symbol)[ -]?([23])?/i.exec(font.name ?? '') ?? [];
    this.#symbolFont = number ? `${family} ${number}` : family;
    const widths = font.isType3Font ? Object.values(font.widths ?? {}).filter((width) => width > 0) : [];
    this.#meanWidth = widths.reduce((sum, width) => sum + width, 0) / widths.length;
  }

  glyphsOf(chars: string): readonly FontGlyph[] {
    return this.#font.error ? Array.from(chars, () => LOST_GLYPH) : this.#font.charsToGlyphs(chars);
  }

  /** A font of drawings may have any scale. Then the width of its letters tells their size. */
  sizeOf(stated: number, widthUnit: number): number {
    const likely = 1.9 * this.#meanWidth * widthUnit;
    return likely > 2.5 * stated || likely < stated / 2.5 ? likely : stated;
  }

  /** A space for any white space, and nothing for an invisible mark. */
  textOf(glyph: FontGlyph): string {
    let text = this.#texts.get(glyph);
    if (text === undefined) this.#texts.set(glyph, (text = this.#decode(glyph)));
    return text;
  }

  /** Where a font does not say what its codes mean, those that happen to be letters are the wrong ones. */
  markIfGarbled(): void {
    const { composite, toUnicode } = this.#font;
    const codes = [...this.#texts.keys()].map((glyph) => glyph.originalCharCode);
    const lost = [...this.#texts.values()].filter((text) => text === LOST).length;
    const unmapped = codes.filter((code) => !toUnicode?.has(code)).length;
    const isGarbled =
      composite && toUnicode?.firstChar !== undefined
        ? !codes.includes(0x20) || codes.some((code) => code < 9)
        : lost > codes.length / 4 && unmapped > codes.length / 2;
    if (isGarbled) for (const glyph of this.shown) glyph.text = LOST;
  }

  #decode({ unicode, width, originalCharCode: code }: FontGlyph): string {
    const font = this.#symbolFont;
    const isMapped = this.#font.toUnicode?.has(code);
    // InDesign may map the full stop to a second space, which would split each decimal number.
    const isSecondSpace =
      unicode === ' ' && !this.#font.composite && /^\s$/.test(this.#font.toUnicode?.get(0x20) ?? '');
    if (isSecondSpace && code === 0x2e) return '.';
    if (/^[\s\uf020]+$/.test(unicode) && (isMapped || code === 0x20)) return ' ';
    // InDesign maps such a font's signs to the numbers of their drawings, of which that of the bullet is known.
    if (font && this.#font.composite && unicode === String.fromCharCode(code) && code < 0x100)
      return font === 'Wingdings' && unicode === 'y' ? '•' : LOST;
    if (font && (/^[\uf021-\uf0ff]$/.test(unicode) || (/dings/i.test(font) && /^[!-\xff]$/.test(unicode)))) {
      return symbolCharacter(font, unicode.charCodeAt(0));
    }
    const { name = '', differences, defaultEncoding } = this.#font;
    const glyphName = differences?.[code] ?? defaultEncoding?.[code] ?? '';
    const dingbat = /zapf.?dingbats/i.test(name) && !this.#font.composite && getDingbatsGlyphsUnicode()[glyphName];
    if (dingbat) return usualShape(String.fromCharCode(dingbat));
    // The maps that macOS writes name these ligatures wrongly.
    if (/^f_?(f|f?_?[il])$/.test(differences?.[code] ?? '')) return differences![code]!.replaceAll('_', '');
    const sign = signInDisguise(name, unicode, width);
    if (sign) return sign;
    // Beyond its map, a font of two-byte codes has only the numbers of its drawings.
    if (this.#font.composite && !isMapped) return LOST;
    if (unicode === '\xad') return '-';
    const plain = (normalizeUnicode(unicode) as string).replace(/[\ufb50-\ufdff\ufe70-\ufefc]/g, (form) =>
      form.normalize('NFKC'),
    );
    return COMMON_SYMBOLS[unicode] ?? plain.replace(/(?![\u200c\u200d])\p{Cf}/gu, '').replace(UNREADABLE, LOST);
  }
}
