import type { Row } from './align-cells.js';
import { groupBy } from './arrays.js';
import { moveColumnHeads } from './column-heads.js';
import { fragmentsOf } from './fragments.js';
import { inLines, turned } from './geometry.js';
import type { Box, Fragment, Glyph } from './geometry.js';
import { isMostlyRightToLeft } from './right-to-left.js';
import { hasTallCells, withRuledCells } from './ruled-cells.js';
import { withRuledMarks } from './ruled-marks.js';
import type { ShapeRecorder } from './shape-recorder.js';
import { rowsOf } from './table-rows.js';
import { readingRegions } from './text-columns.js';
import { withTickBoxes } from './tick-boxes.js';
import { wholeRules, wholeWalls } from './whole-rules.js';

/** Distances in units of the text's size. */
const [SAME_ROW, NEXT_PARAGRAPH, NEXT_BLOCK] = [0.5, 1.7, 2];

const isUpright = ({ left, bottom, right, top }: Box): boolean => top - bottom > right - left;
const isLevel = (rule: Box): boolean => !isUpright(rule);

/** A page's text in reading order, with tabs between cells. Text in other directions follows that in the main one. */
export function pageText(glyphs: readonly Glyph[], shapes: Pick<ShapeRecorder, 'rules' | 'small'>): string {
  const isRightToLeft = isMostlyRightToLeft(glyphs);
  const [main, ...others] = [...groupBy(glyphs, ({ angle }) => angle)]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([angle, written], index) => {
      const rules = angle % 90 ? [] : shapes.rules.map((rule) => turned(rule, angle));
      const marked = withRuledMarks(written, rules.filter(isLevel));
      const letters = index ? marked : withTickBoxes(marked, shapes.small, angle);
      const fragments = fragmentsOf(letters, rules.filter(isUpright), isRightToLeft);
      return { angle, fragments, rules };
    });
  if (!main) return '';
  for (const other of others) {
    if ((other.angle - main.angle + 360) % 360 === 90)
      other.fragments = moveColumnHeads(other.fragments, main.fragments, main.rules.filter(isUpright));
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

/** The text of each column or other part of a page, for fragments that are written from the left. */
export function regionTexts(fragments: readonly Fragment[], rules: readonly Box[]): string[] {
  const [walls, level] = [rules.filter(isUpright), rules.filter(isLevel)];
  const grid = { rules: wholeRules(level), walls: wholeWalls(walls) };
  return readingRegions(fragments, level, walls).map((region) => {
    let lines = inLines(region, SAME_ROW);
    if (hasTallCells(lines, grid.rules, grid.walls))
      lines = inLines(withRuledCells(region, grid.rules, grid.walls), SAME_ROW);
    return textOf(rowsOf(lines, grid.walls), level);
  });
}

/** The lines of two blocks side by side, such as two addresses, may alternate. Those on the right get a column. */
function withBlocksApart(rows: readonly Row[]): Row[] {
  let block: Fragment | undefined;
  return rows.map((row, index) => {
    const [line] = row;
    if (!line || row.length > 1) return row;
    const { start, baseline, size } = line;
    const isBeside = (other: Fragment | undefined): boolean =>
      !!other && Math.abs(other.baseline - baseline) < size && start - other.end > NEXT_BLOCK * size;
    const carriesOn =
      !!block && Math.abs(block.start - start) < size / 2 && block.baseline - baseline < NEXT_PARAGRAPH * size;
    if (!carriesOn && !isBeside(rows[index - 1]?.at(-1)) && !isBeside(rows[index + 1]?.at(-1))) return row;
    return [undefined, (block = line)];
  });
}

function textOf(rows: readonly Row[], rules: readonly Box[]): string {
  let above = -Infinity;
  const texts = withBlocksApart(rows).map((row) => {
    const cells = row.filter((cell) => !!cell);
    const [{ start, baseline }] = cells as [Fragment];
    // Otherwise the first line of a tall cell would seem to be the rest of the row above.
    const opensRow =
      !row[0] &&
      rules.some(({ left, right, top }) => left < start && right > start && top > baseline && top < above - 1);
    const isApart = opensRow || cells.every((cell) => above - cell.baseline > NEXT_PARAGRAPH * cell.size);
    above = cells.reduce((lowest, { baseline }) => Math.min(lowest, baseline), Infinity);
    return (isApart ? '\n' : '') + row.map((cell) => cell?.text).join('\t');
  });
  return texts.join('\n');
}
