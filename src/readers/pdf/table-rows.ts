import { alignCells, edgesAt, overlap } from './align-cells.js';
import type { Row } from './align-cells.js';
import { isFigure } from './geometry.js';
import type { Box, Fragment } from './geometry.js';
import { joinWrappedCells } from './wrapped-cells.js';

type Line = readonly Fragment[];

/** Distances in units of the text's size. */
const [CLOSE_LEADING, WIDE_LEADING, NEXT_TABLE] = [1.3, 2.2, 4];
/** How many lines of a single cell, such as subheadings, may follow one another within a table. */
const MOST_LONE_LINES = 4;

const distance = ([above]: Line, [below]: Line): number =>
  (above!.baseline - below!.baseline) / Math.max(above!.size, below!.size);
const hasFigures = (line: Line): boolean => line.some(isFigure);
const isNumberedHeading = ([number, title, more]: Line): boolean =>
  !more && /^\d+(\.\d+)*\.?$/.test(number!.text) && /^\p{Lu}/u.test(title!.text);
/** Under a later column of the row, as a sum or the rest of a cell is. */
const isIndented = ([cell]: Line, row: Line): boolean => cell!.start > row[0]!.end;

/** Finds the tables among lines, and puts their cells into columns. `walls` are the upright rules. */
export function rowsOf(lines: readonly Line[], walls: readonly Box[]): Row[] {
  const rows: Row[] = [];
  let done = 0;
  for (let first = 0; first < lines.length; first = Math.max(done, first + 1)) {
    if (lines[first]!.length === 1) continue;
    let from = first;
    while (
      from > done &&
      isIndented(lines[from - 1]!, lines[first]!) &&
      distance(lines[from - 1]!, lines[from]!) < CLOSE_LEADING
    )
      from -= 1;
    for (const line of lines.slice(done, from)) rows.push([...line]);
    done = endOfTable(lines, first, walls);
    const table = alignCells(lines.slice(from, done), walls);
    for (const row of joinWrappedCells(table.rows, table.columns)) rows.push(row);
  }
  return rows.concat(lines.slice(done).map((line) => [...line]));
}

function endOfTable(lines: readonly Line[], first: number, walls: readonly Box[]): number {
  let [end, fullest] = [first + 1, lines[first]!];
  let [last, isApart, isFar] = [fullest, false, false];
  for (let index = end; index < lines.length && index - end <= MOST_LONE_LINES; index += 1) {
    const line = lines[index]!;
    const gap = distance(lines[index - 1]!, line);
    isApart ||= gap > WIDE_LEADING || (index > end && distance(last, line) > WIDE_LEADING);
    isFar ||= gap > NEXT_TABLE;
    if (line.length === 1) {
      if (!isFar && isIndented(line, last)) end = index + 1;
      continue;
    }
    if (!shareGrid(last, line, walls)) {
      if (isApart && isNumberedHeading(line) && straddles(line, fullest)) break;
      if (isApart && areRuledApart(last, line, walls)) break;
      if (!hasFigures(line) && hasFigures(last) && gap > CLOSE_LEADING && fitsNowhere(line, [fullest, last])) break;
      // Words after a gap are the head of a new table, if figures came before or the columns do not fit.
      const misfits = index > end && (straddles(line, fullest) || straddles(fullest, line));
      const leavesGrid =
        isApart && edgesAt(last[0]!.baseline, walls).length > 2 && !edgesAt(line[0]!.baseline, walls).length;
      const isOther = isFar || leavesGrid || (isApart && !hasFigures(line) && (hasFigures(last) || misfits));
      if (isOther && !sharesColumns(line, fullest) && !sharesColumns(line, last)) break;
    }
    if (line.length >= fullest.length) fullest = line;
    [end, last, isApart, isFar] = [index + 1, line, false, false];
  }
  return end;
}

/** A frame around the page has only two rules. */
function shareGrid([above]: Line, [below]: Line, walls: readonly Box[]): boolean {
  return walls.filter(({ top, bottom }) => top > above!.baseline && bottom < below!.baseline).length > 2;
}

/** Merged cells leave rules out. Only another table has others in their place. */
function areRuledApart([above]: Line, [below]: Line, walls: readonly Box[]): boolean {
  const [upper, lower] = [edgesAt(above!.baseline, walls), edgesAt(below!.baseline, walls)];
  const hasOwn = (edges: number[], others: number[]): boolean =>
    edges.some((edge) => others.every((other) => Math.abs(other - edge) > 3));
  return hasOwn(upper, lower) && hasOwn(lower, upper);
}

/** Several of its cells stand between the columns of those rows, or across them. */
function fitsNowhere(line: Line, rows: readonly Line[]): boolean {
  const fits = (cell: Fragment): boolean =>
    rows.some((row) => row.filter((other) => overlap(cell, other)).length === 1);
  return line.filter((cell) => !fits(cell)).length > 2;
}

function straddles(line: Line, row: Line): boolean {
  return line.some((wide) => row.filter((cell) => overlap(cell, wide)).length > 1);
}

/** The first cells of any two tables may be flush with the margin, so the others decide. */
function sharesColumns([, ...cells]: Line, row: Line): boolean {
  const isFlush = ({ start, end }: Fragment): boolean =>
    row.some((cell) =>
      [cell.start - start, cell.end - end, (cell.start + cell.end - start - end) / 2].some(
        (offset) => Math.abs(offset) < 1,
      ),
    );
  return cells.filter(isFlush).length > cells.length / 2;
}
