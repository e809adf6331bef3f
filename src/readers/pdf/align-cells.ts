import { flatMap } from './arrays.js';
import type { Box, Fragment } from './geometry.js';

export interface Column {
  start: number;
  end: number;
  /** By the number of the line. */
  readonly cells: Map<number, Fragment>;
}

/** A line's cells by the number of their column. */
export type Row = (Fragment | undefined)[];

type Span = Pick<Column, 'start' | 'end'>;
/** With the number of its line. */
type Placed = Span & { readonly number: number };

export const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
/** More are the scattered labels of a map or a chart. */
const MOST_COLUMNS = 100;

/** A PDF does not draw an empty cell, so each cell's column is told from what stands above and below it. */
export function alignCells(
  lines: readonly (readonly Fragment[])[],
  walls: readonly Box[],
): { rows: Row[]; columns: readonly Column[] } {
  const columns = columnsOf(lines, walls);
  if (columns.length > MOST_COLUMNS) return { rows: lines.map((line) => [...line]), columns: [] };
  return { rows: lines.map((line, number) => rowOf(line, number, columns)), columns };
}

/** A cell whose column is taken moves to the next. It shares the column, if that would move others out of theirs. */
function rowOf(line: readonly Fragment[], number: number, columns: readonly Column[]): Row {
  const own = line.map((cell) => columns.findIndex(({ cells }) => cells.get(number) === cell));
  const row: Row = [];
  line.forEach((cell, index) => {
    const wanted = own[index]! < 0 ? nearestColumn(cell, columns) : own[index]!;
    const displaces = own.some((column, later) => later > index && column >= 0 && column < row.length + later - index);
    const before = wanted < row.length && displaces && row.pop();
    if (before) row.push({ ...before, text: `${before.text}; ${cell.text}`, end: cell.end, last: cell.last });
    else row[Math.max(wanted, row.length)] = cell;
  });
  return row;
}

/** The narrow cells come first, so that a heading over several columns does not make one of them. */
function columnsOf(lines: readonly (readonly Fragment[])[], walls: readonly Box[]): Column[] {
  const cells = flatMap(lines, (line, number) =>
    line.length > 1 ? spansOf(line, walls).map((span, index) => ({ span, cell: line[index]!, number })) : [],
  );
  const columns: Column[] = [];
  const spanning: Placed[] = [];
  for (const { span, cell, number } of cells.sort((a, b) => a.span.end - a.span.start - (b.span.end - b.span.start))) {
    const isFree = (other: Column): boolean => overlap(other, span) && !other.cells.has(number);
    const column = columns.find(isFree);
    if (!column) columns.push({ start: span.start, end: span.end, cells: new Map([[number, cell]]) });
    else if (column !== columns.findLast(isFree)) spanning.push({ start: span.start, end: span.end, number });
    else {
      widen(column, span);
      column.cells.set(number, cell);
    }
    if (columns.length > MOST_COLUMNS) return columns;
  }
  const merged: Column[] = [];
  for (const column of columns.sort((a, b) => a.start + a.end - b.start - b.end)) {
    const last = merged.at(-1);
    if (last && areOneColumn(last, column, spanning)) extend(last, column);
    else merged.push(column);
  }
  // A heading may be set flush left over figures that are flush right. It joins the nearer of its neighbours.
  for (let index = merged.length - 1; index >= 0; index -= 1) {
    const head = merged[index]!;
    const distance = ({ start, end }: Column): number => Math.max(start - head.end, head.start - end);
    const bodies = [merged[index - 1], merged[index + 1]].filter(
      (body): body is Column => !!body && isHeadOf(head, body, lines) && !areWalledApart(head, body, walls),
    );
    const [body] = bodies.sort((a, b) => distance(a) - distance(b));
    if (body) extend(body, merged.splice(index, 1)[0]!);
  }
  return merged;
}

/** Where rules cross a line, from the left. */
export function edgesAt(baseline: number, walls: readonly Box[]): number[] {
  const crossing = walls.filter(({ bottom, top }) => bottom < baseline + 1 && top > baseline);
  return crossing.map(({ left }) => left).sort((a, b) => a - b);
}

/** A heading that stands alone between two rules takes all of that room, and so meets the figures under it. */
function spansOf(line: readonly Fragment[], walls: readonly Box[]): Span[] {
  const edges = edgesAt(line[0]!.baseline, walls);
  return line.map(({ text, start, end, baseline, size }, index) => {
    const left = edges.findLast((edge) => edge <= start);
    const right = edges.find((edge) => edge >= end - 1);
    const isAlone =
      left !== undefined &&
      right !== undefined &&
      (line[index - 1]?.end ?? left) <= left + 1 &&
      (line[index + 1]?.start ?? right) >= right;
    if (!isAlone) return { start, end };
    // A year is a heading where its column divides under it.
    const divides = (wall: Box): boolean =>
      wall.left > left + size && wall.left < right - size && wall.top < baseline && wall.top > baseline - size;
    return /\p{L}{2}/u.test(text) || walls.some(divides) ? { start: left + 1, end: right - 1 } : { start, end };
  });
}

function widen(column: Column, { start, end }: Span): void {
  column.start = Math.min(column.start, start);
  column.end = Math.max(column.end, end);
}

function extend(column: Column, other: Column): void {
  widen(column, other);
  for (const [number, cell] of other.cells) column.cells.set(number, cell);
}

/** Short entries at different indents miss each other, but the longer entries of their column cover both. */
function areOneColumn(left: Column, right: Column, spanning: readonly Placed[]): boolean {
  if ([...left.cells.keys()].some((number) => right.cells.has(number))) return false;
  if (spanning.some((cell) => left.cells.has(cell.number) && overlap(cell, right)) && !overlap(left, right))
    return false;
  const covering = spanning.filter((cell) => overlap(cell, left) && overlap(cell, right));
  return overlap(left, right) || covering.length >= Math.min(left.cells.size, right.cells.size);
}

/** The heading of an empty column is not that of the next one. */
function areWalledApart(head: Column, body: Column, walls: readonly Box[]): boolean {
  const [from, to] = [Math.min(head.end, body.end), Math.max(head.start, body.start)];
  const heights = [head, body].map(({ cells }) => [...cells.values()][0]!.baseline);
  return heights.every((baseline) => edgesAt(baseline, walls).some((edge) => edge >= from && edge <= to));
}

function isHeadOf(head: Column, body: Column, lines: readonly (readonly Fragment[])[]): boolean {
  if (head.cells.size > 3) return false;
  const firstLine = Math.min(...head.cells.keys());
  const isWords = [...head.cells.keys()].every((number) =>
    lines[number]!.every(({ text }) => /\p{L}|^\D*$|(19|20)\d\d\b/u.test(text)),
  );
  return isWords && [...body.cells.keys()].every((number) => number > firstLine && !head.cells.has(number));
}

/** For a cell over several columns, or alone in its line: the column that it is flush with, else the first it covers. */
function nearestColumn(cell: Fragment, columns: readonly Column[]): number {
  const covered = columns.filter((column) => overlap(column, cell));
  const isFlush = (edge: 'start' | 'end') => (column: Column) => Math.abs(column[edge] - cell[edge]) < cell.size / 4;
  const isFigure = !/\p{L}/u.test(cell.text);
  const column = covered.find(isFlush('start')) ?? (isFigure ? covered.find(isFlush('end')) : undefined) ?? covered[0];
  return column
    ? columns.indexOf(column)
    : Math.max(
        0,
        columns.findLastIndex(({ start }) => start < cell.start),
      );
}
