import { groupBy } from './arrays.js';
import type { Box, Glyph } from './geometry.js';

/** Stands on both sides of struck-out text until the page's own tildes are escaped. No font's code gives it. */
export const STRUCK = '\uFFFF';
/** In points: how far above and below a rule the baseline of its text may be. */
const [ABOVE, BELOW] = [3, 16];
/** In units of the text's size. */
const HIGHEST_STRIKE = 0.45;

/** Level rules are part of the text where they strike it out, or where TeX draws one for an underscore. */
export function withRuledMarks(glyphs: Glyph[], rules: readonly Box[]): Glyph[] {
  if (!rules.length) return glyphs;
  const byHeight = groupBy(glyphs, ({ baseline }) => Math.round(baseline));
  const underscores = new Map<Glyph, Glyph>();
  for (const { left, right, bottom, top } of rules) {
    const middle = (bottom + top) / 2;
    const riseOf = ({ baseline, size }: Glyph): number => (middle - baseline) / size;
    const near: Glyph[] = [];
    for (let height = Math.round(middle) - BELOW; height <= middle + ABOVE; height += 1) {
      const glyphs = byHeight.get(height);
      if (!glyphs) continue;
      for (const glyph of glyphs)
        if (riseOf(glyph) < HIGHEST_STRIKE && glyph.end > left - 2 && glyph.start < right + 2) near.push(glyph);
    }
    if (!near.length) continue;
    const covered = near.filter(({ start, end }) => start + end > 2 * left && start + end < 2 * right);
    const crossed = covered.filter((glyph) => riseOf(glyph) > 0.18);
    // A chart's grid or a table's border runs on beyond the text that it happens to cross.
    const isFitted =
      crossed.some(({ start, size }) => start - left < size / 2) &&
      crossed.some(({ end, size }) => right - end < size / 2);
    if (isFitted && crossed.some(({ text }) => /[\p{L}\p{N}]/u.test(text)))
      for (const glyph of crossed) glyph.isStruck = true;

    const line = near.filter((glyph) => Math.abs(riseOf(glyph)) < 0.15 && right - left < 0.7 * glyph.size);
    const before = line.find(({ end }) => Math.abs(end - left) < 1);
    if (
      before &&
      line.some(({ start }) => Math.abs(start - right) < 1) &&
      !line.some((glyph) => covered.includes(glyph))
    ) {
      underscores.set(before, { ...before, text: '_', start: before.end, end: right });
    }
  }
  return underscores.size ? glyphs.flatMap((glyph) => [glyph, underscores.get(glyph) ?? []].flat()) : glyphs;
}
