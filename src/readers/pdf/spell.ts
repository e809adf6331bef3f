import type { Glyph } from './geometry.js';
import { inLogicalOrder, RIGHT_TO_LEFT } from './right-to-left.js';
import { STRUCK } from './ruled-marks.js';

/** Distances in units of the text's size. */
const [NEXT_WORD, NARROWEST_SPACE, WIDEST_TRACKING, RAISED] = [0.13, 0.03, 0.35, 0.15];
/** TeX draws an accent as a character of its own. */
const ACCENTS = new Map(
  Array.from('¨˘ˆ˜ˇ´`¸˚˙¯˝˛', (accent, at) => [
    accent,
    '\u0308\u0306\u0302\u0303\u030c\u0301\u0300\u0327\u030a\u0307\u0304\u030b\u0328'[at]!,
  ]),
);
const MARK = /^\p{M}/u;
export const UNSPACED_SCRIPT = /[\u3000-\u30ff\u4e00-\u9fff\uff00-\uff60]/;
const [RAISED_DIGITS, LOWERED_DIGITS] = ['⁰¹²³⁴⁵⁶⁷⁸⁹', '₀₁₂₃₄₅₆₇₈₉'];

export function isAccent({ text }: Glyph): boolean {
  return text >= '`' && (ACCENTS.has(text) || (text >= '\u0300' && MARK.test(text)));
}

/** The text of glyphs that stand side by side, from the left, on a line with that baseline and size. */
export function spell(drawn: readonly Glyph[], baseline: number, size: number, isRightToLeft: boolean): string {
  const glyphs = drawn.some(isAccent) ? withAccentsJoined(drawn) : drawn;
  const tracking = trackingOf(glyphs, size);
  const pieces: string[] = [];
  glyphs.forEach((glyph, index) => {
    const last = index ? glyphs[index - 1] : undefined;
    if (last && isApart(last, glyph, tracking)) pieces.push(' ');
    if (glyph.isStruck && !last?.isStruck) pieces.push(STRUCK);
    const rise = glyph.size < 0.85 * size ? (glyph.baseline - baseline) / size : 0;
    // Otherwise a footnote's mark or an exponent would become one more digit of the number before it.
    if (rise > RAISED) pieces.push(shifted(glyph.text, RAISED_DIGITS).replace(/^[-−]$/, '⁻'));
    else if (rise < -RAISED / 2 && /[\d₀-₉]/.test(pieces.at(-1) ?? ''))
      pieces.push(shifted(glyph.text, LOWERED_DIGITS));
    else pieces.push(glyph.text);
    if (glyph.isStruck && !glyphs[index + 1]?.isStruck) pieces.push(STRUCK);
  });
  const text = pieces.join('');
  return isRightToLeft || RIGHT_TO_LEFT.test(text) ? inLogicalOrder(pieces, isRightToLeft) : text;
}

function shifted(text: string, digits: string): string {
  return text.replace(/\d/g, (digit) => digits[Number(digit)]!);
}

function isApart(last: Glyph, glyph: Glyph, tracking: number): boolean {
  const gap = (glyph.start - last.end) / Math.max(last.size, glyph.size);
  if (last.spaceEnd !== undefined && last.spaceEnd > last.end && gap > NARROWEST_SPACE) return true;
  if (gap <= NEXT_WORD + tracking) return false;
  return gap > 0.5 || !UNSPACED_SCRIPT.test(last.text) || !UNSPACED_SCRIPT.test(glyph.text);
}

/** The room that a spaced-out heading has between all of its letters. Single figures side by side are no such word. */
function trackingOf(glyphs: readonly Glyph[], size: number): number {
  if (glyphs.length < 4) return 0;
  const gaps: number[] = [];
  for (let index = 1; index < glyphs.length; index += 1) {
    const gap = (glyphs[index]!.start - glyphs[index - 1]!.end) / size;
    if (gap > NARROWEST_SPACE) gaps.push(gap);
    else if (index - gaps.length > glyphs.length / 8) return 0;
  }
  const usual = gaps.sort((a, b) => a - b)[gaps.length >> 2] ?? 0;
  const letters = glyphs.filter(({ text }) => /\p{L}/u.test(text)).length;
  return usual < WIDEST_TRACKING && letters > 0.4 * glyphs.length ? usual : 0;
}

/** An accent goes after the letter that it stands over. */
function withAccentsJoined(drawn: readonly Glyph[]): Glyph[] {
  const glyphs = drawn.map((glyph) => ({ ...glyph }));
  return glyphs.filter((accent, index) => {
    if (!isAccent(accent)) return true;
    const mark = ACCENTS.get(accent.text);
    const middle = (accent.start + accent.end) / 2;
    const neighbours = [glyphs[index - 1], glyphs[index + 1], glyphs[index - 2], glyphs[index + 2]];
    const letters = neighbours.filter((glyph): glyph is Glyph => !!glyph && !isAccent(glyph));
    // A combining mark is drawn after its letter, and may have no width to tell where it stands.
    const letter = mark
      ? letters.find(({ start, end }) => start < middle && middle < end)
      : RIGHT_TO_LEFT.test(letters[0]?.text ?? '') &&
        letters.find(({ start, end }) => start <= middle + 0.01 && middle < end);
    if (letter)
      letter.text = ((mark ? letter.text.replace('ı', 'i') : letter.text) + (mark ?? accent.text)).normalize();
    return !letter;
  });
}
