import { flatMap, groupBy } from './arrays.js';
import { inLines, isFigure } from './geometry.js';
import type { Box, Fragment } from './geometry.js';
import { SLACK } from './whole-rules.js';
import { fillsLine, runsOn, withNextLine } from './wrapped-cells.js';

/** Text with rules on all sides. */
interface Cell extends Box {
  readonly lines: readonly (readonly Fragment[])[];
  /** Its lines, each in one piece, if they are one text that wraps. */
  readonly wrapped: readonly Fragment[] | undefined;
}

/** The rules around a fragment. */
interface Enclosed extends Box {
  readonly fragment: Fragment;
}

/** The cells between the same two level rules. */
interface Band {
  readonly top: number;
  readonly bottom: number;
  readonly cells: readonly Cell[];
}

/** More are a chart's grid. */
const MOST_RULES = 300;
/** In lines. */
const LONGEST_LABEL = 3;

const standsIn = ({ baseline }: Fragment, { top, bottom }: Band): boolean => baseline < top && baseline > bottom;
const liesIn = (band: Band, { top, bottom }: Band): boolean => band.top <= top && band.bottom >= bottom;

/**
 * Where rules show a table's rows, puts the cells of each row on one line, and a cell that spans rows into each of
 * them. Rules may also enclose several rows, so lines that could be those stay as they are. Takes whole rules.
 */
export function withRuledCells(
  fragments: readonly Fragment[],
  rules: readonly Box[],
  walls: readonly Box[],
): readonly Fragment[] {
  const boxes = fragments.map((fragment) => boxAround(fragment, rules, walls));
  const loose = fragments.filter((_, index) => !boxes[index]);
  const cells = cellsOf(boxes.filter((box) => !!box));
  const bands = groupsOf(cells, 'top', 'bottom').map((cells): Band => ({
    top: cells[0]!.top,
    bottom: cells[0]!.bottom,
    cells,
  }));
  const rows = bands.filter((band) => !bands.some((other) => other !== band && liesIn(other, band)));

  const placed = [...loose];
  for (const band of bands) {
    const spanned = rows.filter((row) => liesIn(row, band));
    const baselines = spanned.map(baselineOf);
    // Text that stands beside a row may belong to any of its lines. Beside several, it may be a row without rules.
    const isAstray = (text: Fragment): boolean =>
      standsIn(text, band) &&
      (spanned.length < 2 || baselines.every((other) => Math.abs(other - text.baseline) > text.size / 4));
    const canMove = !loose.some(isAstray) && spanned.every(isOneRow);
    for (const cell of band.cells) {
      if (!canMove) placed.push(...linesOf(cell));
      else if (spanned[0] !== band && !isMerged(cell, spanned)) placed.push(...inOwnRows(cell, spanned));
      else {
        for (const piece of cell.wrapped ? [joined(cell.wrapped)] : linesOf(cell))
          for (const baseline of baselines) placed.push(baseline === piece.baseline ? piece : { ...piece, baseline });
      }
    }
  }
  return placed;
}

/** Whether there is a grid in which some line is not ruled off from the next. Most have none, and are spared the work. */
export function hasTallCells(
  lines: readonly (readonly Fragment[])[],
  rules: readonly Box[],
  walls: readonly Box[],
): boolean {
  if (rules.length < 3 || walls.length < 3 || rules.length + walls.length > MOST_RULES) return false;
  return lines.slice(1).some((line, index) => {
    const above = lines[index]!;
    const [upper, lower] = [above[0]!.baseline, line[0]!.baseline];
    const [start, end] = [Math.min(above[0]!.start, line[0]!.start), Math.max(above.at(-1)!.end, line.at(-1)!.end)];
    const partsThem = ({ left, right, top }: Box): boolean =>
      top < upper && top > lower && left < start + SLACK && right > end - SLACK;
    return walls.some(({ top, bottom }) => top > upper && bottom < lower) && !rules.some(partsThem);
  });
}

function groupsOf<Item extends Box>(items: readonly Item[], one: keyof Box, other: keyof Box): Item[][] {
  return flatMap([...groupBy(items, (item) => item[one]).values()], (group) => [
    ...groupBy(group, (item) => item[other]).values(),
  ]);
}

/** Elsewhere than in the middle or as a label at the top, it may be one row's entry in a column without rules. */
function isMerged({ wrapped, top, bottom }: Cell, rows: readonly Band[]): boolean {
  if (!wrapped || rows.length < 2) return false;
  const [first, last] = [wrapped[0]!, wrapped.at(-1)!];
  const [above, below] = [top - first.baseline - first.size / 2, last.baseline - bottom];
  return Math.abs(above - below) < first.size || (above < first.size && !isFigure(first));
}

/** The entries of a column without level rules go with their rows, whose other cells move onto one line. */
function inOwnRows(cell: Cell, rows: readonly Band[]): Fragment[] {
  const pieces = linesOf(cell);
  return pieces.map((piece) => {
    const row = rows.find((row) => standsIn(piece, row));
    const isOnly = row && !pieces.some((other) => other !== piece && standsIn(other, row));
    const isBeside = ([other]: readonly Fragment[]): boolean =>
      Math.abs(other!.baseline - piece.baseline) < piece.size / 2;
    return isOnly && row.cells.some(({ lines }) => lines.some(isBeside))
      ? { ...piece, baseline: baselineOf(row) }
      : piece;
  });
}

function linesOf({ lines, wrapped }: Cell): readonly Fragment[] {
  return wrapped ?? lines.flat();
}

function baselineOf({ cells }: Band): number {
  return Math.max(...cells.map(({ lines }) => lines[0]![0]!.baseline));
}

/** Two cells whose lines stand level may be lists that pair up, unless one of them is clearly prose. */
function isOneRow({ cells }: Band): boolean {
  const tall = cells.filter(({ lines }) => lines.length > 1);
  if (tall.some(({ wrapped }) => !wrapped)) return false;
  const texts = tall.map(({ wrapped }) => wrapped!);
  const pairsUp = (list: readonly Fragment[], other: readonly Fragment[]): boolean =>
    other !== list &&
    (other.length === list.length || !isProse(other)) &&
    list.filter((line) => other.some(({ baseline }) => Math.abs(baseline - line.baseline) < line.size / 4)).length > 1;
  return texts.every(
    (text) => isProse(text) || (text.length <= LONGEST_LABEL && !texts.some((other) => pairsUp(text, other))),
  );
}

function isProse(lines: readonly Fragment[]): boolean {
  const breaks = lines.slice(1).filter((line, index) => runsOn(lines[index]!, line));
  return breaks.length >= (lines.length - 1) / 2 && lines.some(({ text }) => /\S \S|\p{Lo}{6}/u.test(text));
}

function cellsOf(boxes: readonly Enclosed[]): Cell[] {
  return groupsOf(boxes, 'top', 'left').map((members) => {
    const { left, right, top, bottom } = members[0]!;
    const inside = members.map(({ fragment }) => fragment);
    if (inside.length === 1) return { left, right, top, bottom, lines: [inside], wrapped: inside };
    const lines = inLines(inside, 0.5);
    return { left, right, top, bottom, lines, wrapped: wrappedText(lines, right - left) };
  });
}

/** An underline does not reach from wall to wall, and so closes no cell. */
function boxAround(fragment: Fragment, rules: readonly Box[], walls: readonly Box[]): Enclosed | undefined {
  const { start, end, baseline, size } = fragment;
  const height = baseline + size / 4;
  const left = walls.findLast((wall) => wall.left < start + SLACK && wall.bottom < height && wall.top > height);
  const right = walls.find((wall) => wall.left >= start + SLACK && wall.bottom < height && wall.top > height);
  if (!left || !right || right.left < end - SLACK) return undefined;
  const closes = (rule: Box): boolean => rule.left < left.left + SLACK && rule.right > right.left - SLACK;
  const top = rules.find((rule) => rule.top > height && closes(rule))?.top;
  const bottom = rules.findLast((rule) => rule.top < height && closes(rule))?.top;
  if (top === undefined || bottom === undefined) return undefined;
  const isClosed = [left, right].every((wall) => wall.top > top - SLACK && wall.bottom < bottom + SLACK);
  const isDivided = walls.some(
    (wall) => wall.left > left.left && wall.left < right.left && wall.top > bottom + SLACK && wall.bottom < top - SLACK,
  );
  return isClosed && !isDivided ? { left: left.left, right: right.left, top, bottom, fragment } : undefined;
}

/** Justified text has wide gaps in a few of its lines. Columns without rules have them in most. */
function wrappedText(lines: readonly (readonly Fragment[])[], width: number): Fragment[] | undefined {
  const gapped = lines.filter((line) => line.length > 1);
  if (gapped.length > lines.length / 2 || gapped.some((line) => line.filter(isFigure).length > 1)) return undefined;
  const whole = lines.map(joined);
  const room = width - whole[0]!.size;
  const wraps = (line: Fragment, index: number): boolean => {
    const above = whole[index]!;
    return !isFigure(above) && above.baseline - line.baseline < 2 * line.size && fillsLine(above, line, room);
  };
  return whole.slice(1).every(wraps) ? whole : undefined;
}

function joined(pieces: readonly Fragment[]): Fragment {
  return pieces.reduce((whole, piece) => ({
    text: withNextLine(whole.text, piece.text),
    start: Math.min(whole.start, piece.start),
    end: Math.max(whole.end, piece.end),
    baseline: whole.baseline,
    size: whole.size,
    first: whole.first,
    last: Math.max(whole.last, piece.last),
  }));
}
