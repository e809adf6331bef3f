import type { Box, Fragment } from './geometry.js';

/** In units of the text's size. */
const NEXT_HEAD = 1.4;

/**
 * Narrow columns have their headings written upwards, side by side. Moves those into `main`, and returns the rest.
 * `walls` are the upright rules, as they lie for `main`.
 */
export function moveColumnHeads(upward: readonly Fragment[], main: Fragment[], walls: readonly Box[]): Fragment[] {
  const bands: Fragment[][] = [];
  for (const fragment of upward.toSorted((a, b) => a.start - b.start)) {
    const band = bands.at(-1);
    if (band && fragment.start < band[0]!.end) band.push(fragment);
    else bands.push([fragment]);
  }
  return bands.flatMap((band) => {
    const heads: Fragment[] = [];
    const baseline = band[0]!.start;
    for (const line of band.toSorted((a, b) => b.baseline - a.baseline)) {
      const [head, end] = [heads.at(-1), -line.baseline];
      const isWalled = ({ left, bottom, top }: Box): boolean =>
        left > head!.end && left < end && bottom < line.end && top > line.start;
      if (head && end - head.end < NEXT_HEAD * line.size && !walls.some(isWalled)) {
        Object.assign(head, { text: `${head.text} ${line.text}`, end, last: line.last });
      } else heads.push({ ...line, start: end - 0.8 * line.size, end, baseline });
    }
    if (heads.length < 3) return band;
    for (const head of heads) main.push(head);
    return [];
  });
}
