import { edgesAt } from './align-cells.js';
import { inLines } from './geometry.js';
import type { Box, Fragment } from './geometry.js';

/** Fragments on both sides of an upright strip of white. */
interface Split {
  readonly left: readonly Fragment[];
  readonly right: readonly Fragment[];
}

/** The lines that border on a gutter, and those of them that do not carry on the line above. */
interface Side {
  readonly lines: readonly Fragment[];
  readonly starts: readonly Fragment[];
  readonly isProse: boolean;
  readonly flow: number;
}

const [MOST_GUTTERS, DEEPEST] = [10, 12];
/** In lines. */
const LONGEST_CELL = 12;
/** In units of the text's size. */
const [NARROWEST_COLUMN, WIDEST_LEADING, WIDEST_GAP] = [7, 2.6, 6];

const widthOf = ({ start, end }: Fragment): number => end - start;
const isLevel = (a: Fragment, b: Fragment): boolean => Math.abs(a.baseline - b.baseline) < b.size / 4;
const isWordy = (line: Fragment): boolean =>
  widthOf(line) > NARROWEST_COLUMN * line.size && /\p{L}{2}\S* \S*\p{L}{2}|\p{Lo}{6}/u.test(line.text);

/**
 * The parts of a page in reading order, each to be read line by line. Only prose is split into columns: whatever else
 * stands side by side may be a label and its value. `rules` are the level ones, and `walls` the upright ones.
 */
export function readingRegions(
  fragments: readonly Fragment[],
  rules: readonly Box[],
  walls: readonly Box[],
  depth = 0,
): (readonly Fragment[])[] {
  let best: Split | undefined;
  const sizeOf = ({ left, right }: Split): number => left.length + right.length;
  const lines = inLines(fragments, 0.25);
  for (const gutter of depth < DEEPEST ? guttersOf(fragments) : []) {
    const splits = [
      ...splitsAt(gutter, lines, rules, true).filter(areDrawnAsColumns),
      ...splitsAt(gutter, lines, rules, false).map(withoutMargins).filter(areProseDrawnInLines),
    ];
    for (const split of splits) if ((!best || sizeOf(split) > sizeOf(best)) && !liesInGrid(split, walls)) best = split;
  }
  if (!best) return fragments.length ? [fragments] : [];

  const inside = new Set([...best.left, ...best.right]);
  const top = Math.max(best.left[0]!.baseline, best.right[0]!.baseline);
  const rest = fragments.filter((fragment) => !inside.has(fragment));
  const parts = [
    rest.filter(({ baseline }) => baseline >= top),
    best.left,
    best.right,
    rest.filter(({ baseline }) => baseline < top),
  ];
  return parts.flatMap((part) => readingRegions(part, rules, walls, depth + 1));
}

/** The places where much text starts, from the left. */
function guttersOf(fragments: readonly Fragment[]): number[] {
  if (fragments.filter(isWordy).length < 3) return [];
  const margin = fragments.reduce((least, { end }) => Math.min(least, end), Infinity);
  const weights = new Map<number, number>();
  for (const fragment of fragments) {
    const place = Math.floor(fragment.start / 2) * 2;
    if (place > margin) weights.set(place, (weights.get(place) ?? 0) + widthOf(fragment));
  }
  const heaviest = [...weights].sort((a, b) => b[1] - a[1]).slice(0, MOST_GUTTERS);
  return heaviest.map(([place]) => place - 2).sort((a, b) => a - b);
}

/** The stretches in which nothing crosses the gutter. With `byOrder`, a line that is drawn across it crosses too. */
function splitsAt(gutter: number, lines: readonly Fragment[][], rules: readonly Box[], byOrder: boolean): Split[] {
  const crossing = rules.filter(({ left, right }) => left < gutter && right > gutter).map(({ top }) => top);
  const splits: { left: Fragment[]; right: Fragment[] }[] = [];
  let above: number | undefined;
  for (const line of lines) {
    const left = line.filter(({ start }) => start < gutter);
    const right = line.slice(left.length);
    const { baseline, size } = line[0]!;
    const isDrawnAcross = byOrder && right[0] && left.at(-1)?.last === right[0].first - 1;
    if (isDrawnAcross || left.some(({ end }) => end > gutter)) {
      above = undefined;
      continue;
    }
    // Below a picture the columns start anew, unless the file carries on in the first before it draws the second.
    const drawnLast = splits.at(-1)?.right.at(-1)?.last ?? Infinity;
    const startsAnew =
      byOrder &&
      above! - baseline > WIDEST_GAP * size &&
      left.some((line) => isWordy(line) && line.first > drawnLast) &&
      right.some(isWordy);
    if (above === undefined || startsAnew || crossing.some((height) => height < above! && height > baseline))
      splits.push({ left: [], right: [] });
    for (const fragment of left) splits.at(-1)!.left.push(fragment);
    for (const fragment of right) splits.at(-1)!.right.push(fragment);
    above = baseline;
  }
  return splits.filter(({ left, right }) => left.length > 1 && right.length > 1);
}

/** Leaves out what stands above and below the prose, such as a table that has a gap at the same place. */
function withoutMargins({ left, right }: Split): Split {
  const heights = [...left, ...right].filter(isWordy).sort((a, b) => b.baseline - a.baseline);
  const [top, bottom] = [heights[0], heights.at(-1)];
  const isWithin = ({ baseline, size }: Fragment): boolean =>
    !!top && baseline < top.baseline + 1.5 * size && baseline > bottom!.baseline - 1.5 * size;
  return { left: left.filter(isWithin), right: right.filter(isWithin) };
}

/** A frame and the rules between columns of prose are fewer. */
function liesInGrid({ left, right }: Split, walls: readonly Box[]): boolean {
  const edges = edgesAt(right[0]!.baseline, walls);
  const distinct = edges.filter((edge, index) => !index || edge - edges[index - 1]! > right[0]!.size);
  return distinct.length > 4 && edges[0]! < left[0]!.start && edges.at(-1)! > right[0]!.end;
}

function areDrawnAsColumns(split: Split): boolean {
  const [left, right] = sidesOf(split);
  const fewer = Math.min(left.lines.length, right.lines.length);
  const hasProse = (left.isProse && right.isProse) || ((left.isProse || right.isProse) && fewer >= 3);
  if (!hasProse) return false;
  const turns = turnsOf(split);
  return turns.length <= 4 + fewer / 6 && !areCells(turns) && !startTogether(left, right);
}

function areProseDrawnInLines(split: Split): boolean {
  const [left, right] = sidesOf(split);
  const fewer = Math.min(left.lines.length, right.lines.length);
  return left.isProse && right.isProse && turnsOf(split).length > 0.8 * fewer && !startTogether(left, right);
}

/** What is drawn on one side before the drawing changes to the other, in the order of drawing. */
function turnsOf({ left, right }: Split): Fragment[][] {
  const onTheLeft = new Set(left);
  const turns: Fragment[][] = [];
  for (const fragment of [...left, ...right].sort((a, b) => a.first - b.first)) {
    const turn = turns.at(-1);
    if (turn && onTheLeft.has(turn[0]!) === onTheLeft.has(fragment)) turn.push(fragment);
    else turns.push([fragment]);
  }
  return turns;
}

/** A table that is drawn cell by cell changes sides in each row, and starts again at the row's top. */
function areCells(turns: readonly Fragment[][]): boolean {
  const rows = turns
    .slice(1)
    .map((turn, index) => [turns[index]!, turn] as const)
    .filter(([first, second]) => second.length <= LONGEST_CELL && isLevel(first[0]!, second[0]!));
  return rows.slice(1).some(([[start]], index) => {
    const bottom = Math.min(...rows[index]!.map((cell) => cell.at(-1)!.baseline));
    return bottom - start!.baseline < WIDEST_LEADING * start!.size;
  });
}

/** In a table, the entries of a row start on one line. Paragraphs in two columns do so only by chance. */
function startTogether(left: Side, right: Side): boolean {
  const [prose, other] = left.flow > right.flow ? [left, right] : [right, left];
  // An entry beside each of the lines makes them rows, however well they read on.
  const entries = other.lines.filter((entry) => !isWordy(entry) && prose.lines.some((line) => isLevel(line, entry)));
  if (!other.isProse && entries.length >= 0.8 * Math.max(other.lines.length, prose.lines.length)) return true;
  // Two columns of prose start together at their top.
  const starts = other.starts.slice(other.isProse ? 1 : 0);
  const paired = starts.filter((entry) => prose.starts.some((start) => isLevel(start, entry)));
  return paired.length > 0.6 * starts.length && paired.length > (other.isProse ? 1 : 0);
}

function sidesOf({ left, right }: Split): [Side, Side] {
  return [
    sideOf(inLines(left, 0.25).map((line) => line.findLast(isWordy) ?? line.at(-1)!)),
    sideOf(inLines(right, 0.25).map((line) => line.find(isWordy) ?? line[0]!)),
  ];
}

function sideOf(lines: readonly Fragment[]): Side {
  const widths = lines
    .filter(isWordy)
    .map(widthOf)
    .sort((a, b) => a - b);
  const measure = widths[Math.floor(widths.length * 0.7)] ?? Infinity;
  const starts = lines.filter((line, index) => !index || !carriesOn(lines[index - 1]!, line, measure));
  const carried = lines.length - starts.length;
  const flow = carried / lines.length;
  return { lines, starts, flow, isProse: (carried >= 2 && flow >= 0.3) || carried >= 8 };
}

function carriesOn(above: Fragment, line: Fragment, measure: number): boolean {
  const fullness = widthOf(above) / measure;
  const isBelow =
    above.baseline - line.baseline < WIDEST_LEADING * line.size && line.start < above.end && line.end > above.start;
  if (!isBelow || fullness < 0.7 || !isWordy(above)) return false;
  if (/^\p{Ll}/u.test(line.text) || /[-,]$/.test(above.text)) return true;
  const isJustified = Math.abs(above.end - line.end) + Math.abs(above.start - line.start) < line.size / 10;
  return isJustified || (fullness > 0.9 && /^\p{Lo}/u.test(line.text));
}
