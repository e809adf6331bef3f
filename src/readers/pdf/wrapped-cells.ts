import type { Column, Row } from './align-cells.js';
import type { Fragment } from './geometry.js';
import { UNSPACED_SCRIPT } from './spell.js';

const cellsOf = (row: Row): Fragment[] => row.filter((cell) => !!cell);

/**
 * Makes one row of the lines of cells that wrap. Most programs draw such a row cell by cell, so that its lines are
 * mixed in the order of drawing. A table that is drawn column by column looks alike, but its lines are not full.
 */
export function joinWrappedCells(rows: readonly Row[], columns: readonly Column[]): Row[] {
  const firstBelow: number[] = [];
  for (let index = rows.length - 1, first = Infinity; index >= 0; index -= 1) {
    firstBelow[index] = first;
    for (const cell of cellsOf(rows[index]!)) first = Math.min(first, cell.first);
  }
  const groups: Row[][] = [[]];
  let last = -1;
  rows.forEach((row, index) => {
    groups.at(-1)!.push(row);
    for (const cell of cellsOf(row)) last = Math.max(last, cell.last);
    if (last < firstBelow[index]!) groups.push([]);
    // The lines after the first of the last cell are drawn in order, and belong to the row all the same.
    const next = rows[index + 1];
    const isTail = next && cellsOf(next).length === 1 && next.length > 1 && next.length === row.length;
    if (isTail && !groups.at(-1)!.length && /^\p{Ll}/u.test(next.at(-1)!.text)) groups.pop();
  });
  return groups.flatMap((group) => (group.length > 1 && joined(group, columns)) || group);
}

function joined(group: readonly Row[], columns: readonly Column[]): Row[] | undefined {
  const row: Row = [];
  const above: Row = [];
  for (const line of group) {
    for (const [index, cell] of line.entries()) {
      if (!cell) continue;
      const [whole, previous] = [row[index], above[index]];
      if (previous && !wraps(previous, cell, columns[index], columns[index + 1])) return undefined;
      row[index] = whole ? { ...whole, text: withNextLine(whole.text, cell.text), baseline: cell.baseline } : cell;
      above[index] = cell;
    }
  }
  return [row];
}

function wraps(above: Fragment, line: Fragment, column: Column | undefined, next: Column | undefined): boolean {
  const isNextLine = line.first === above.last + 1 && above.baseline - line.baseline < 1.7 * line.size;
  if (!column || !isNextLine || !/\p{L}/u.test(above.text)) return false;
  const room = next ? next.start - column.start - 2 * line.size : column.end - column.start;
  return runsOn(above, line) && fillsLine(above, line, room);
}

export function withNextLine(text: string, line: string): string {
  return text + (UNSPACED_SCRIPT.test(text.slice(-1)) && UNSPACED_SCRIPT.test(line.charAt(0)) ? '' : ' ') + line;
}

/** The two lines read as running text, not as entries of a list. */
export function runsOn(above: Fragment, line: Fragment): boolean {
  return /^[\p{Ll}(]/u.test(line.text) || /\S \S.* \S|\p{Lo}{6}/u.test(above.text);
}

/** The first word of `line` would not have fitted into the line above. */
export function fillsLine(above: Fragment, line: Fragment, room: number): boolean {
  const firstWord = (/^\S*/.exec(line.text)![0].length / line.text.length) * (line.end - line.start);
  return above.end - above.start + firstWord + line.size / 2 > room;
}
