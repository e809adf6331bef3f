import type { Row } from './align-cells.js';
import { fragmentsOf } from './fragments.js';
import { groupBy, inLines, turned } from './geometry.js';
import type { Box, Fragment, Glyph } from './geometry.js';
import { isMostlyRightToLeft } from './right-to-left.js';
import { withRuledMarks } from './ruled-marks.js';
import type { ShapeRecorder } from './shape-recorder.js';
import { rowsOf } from './table-rows.js';
import { readingRegions } from './text-columns.js';
import { withTickBoxes } from './tick-boxes.js';

/** Distances in units of the text's size. */
const [SAME_ROW, NEXT_PARAGRAPH] = [0.5, 1.7];

const isUpright = ({ left, bottom, right, top }: Box): boolean => top - bottom > right - left;

/** A page's text in reading order, with tabs between cells. Text in other directions follows that in the main one. */
export function pageText(glyphs: readonly Glyph[], shapes: Pick<ShapeRecorder, 'rules' | 'small'>): string {
  const isRightToLeft = isMostlyRightToLeft(glyphs);
  const [main, ...others] = [...groupBy(glyphs, ({ angle }) => angle)]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([angle, written], index) => {
      const rules = angle % 90 ? [] : shapes.rules.map((rule) => turned(rule, angle));
      const marked = withRuledMarks(
        written,
        rules.filter((rule) => !isUpright(rule)),
      );
      const letters = index ? marked : withTickBoxes(marked, shapes.small, angle);
      const fragments = fragmentsOf(letters, rules.filter(isUpright), isRightToLeft);
      return { angle, fragments, rules };
    });
  if (!main) return '';
  for (const other of others) {
    if ((other.angle - main.angle + 360) % 360 === 90)
      other.fragments = moveColumnHeads(other.fragments, main.fragments);
  }
  const texts = [main, ...others].flatMap(({ fragments, rules }) => {
    if (!isRightToLeft) return regionTexts(fragments, rules);
    return regionTexts(
      fragments.map((fragment) => ({ ...fragment, start: -fragment.end, end: -fragment.start })),
      rules.map((rule) => ({ ...rule, left: -rule.right, right: -rule.left })),
    );
  });
  return texts.join('\n\n');
}

/** Narrow columns have their headings written upwards, side by side. Moves those into `main`, and returns the rest. */
function moveColumnHeads(upward: readonly Fragment[], main: Fragment[]): Fragment[] {
  const bands: Fragment[][] = [];
  for (const fragment of upward.toSorted((a, b) => a.start - b.start)) {
    const band = bands.at(-1);
    if (band && fragment.start < band[0]!.end) band.push(fragment);
    else bands.push([fragment]);
  }
  return bands.flatMap((band) => {
    if (band.length < 3) return band;
    for (const head of band)
      main.push({ ...head, start: -head.baseline - 0.8 * head.size, end: -head.baseline, baseline: band[0]!.start });
    return [];
  });
}

function regionTexts(fragments: readonly Fragment[], rules: readonly Box[]): string[] {
  const regions = readingRegions(
    fragments,
    rules.filter((rule) => !isUpright(rule)),
  );
  return regions.map((region) => textOf(rowsOf(inLines(region, SAME_ROW), rules.filter(isUpright))));
}

function textOf(rows: readonly Row[]): string {
  let above = -Infinity;
  const texts = rows.map((row) => {
    const cells = row.filter((cell) => !!cell);
    const isApart = cells.every(({ baseline, size }) => above - baseline > NEXT_PARAGRAPH * size);
    above = cells.reduce((lowest, { baseline }) => Math.min(lowest, baseline), Infinity);
    return (isApart ? '\n' : '') + Array.from(row, (cell) => cell?.text ?? '').join('\t');
  });
  return texts.join('\n');
}
