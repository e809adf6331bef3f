// Cells that stand no further apart than words do.
import { flatMap, groupBy } from './arrays.js';
import { isFigure } from './geometry.js';
import type { Glyph, Run } from './geometry.js';

interface Word {
  text: string;
  readonly start: number;
  end: number;
  /** The index of its first glyph in the run. */
  readonly at: number;
}

/** In units of the text's size. */
const NEXT_WORD = 0.13;
/** How many lines above and below are asked where the columns are. */
const NEAR_LINES = 5;
const LEADER = /\.{4}$|…{2}$/;

/** A sheet cuts a long entry off at the next cell. That cell starts exactly where those above and below it do. */
export function cutAtColumns(runs: readonly Run[], drawsSpaces: boolean): Run[] {
  const placeOf = ({ start }: Run | Glyph): number => Math.round(start * 10);
  const columns = groupBy(runs, placeOf);
  const startsCell = (glyph: Glyph, index: number, glyphs: readonly Glyph[]): boolean => {
    const last = index > 0 && glyphs[index - 1];
    if (!last || last.spaceEnd !== undefined || Math.abs(glyph.start - last.end) < 0.002 * glyph.size) return false;
    if (!drawsSpaces && glyph.start - last.end > NEXT_WORD * glyph.size) return false;
    if (!/\p{L}\d|[\p{Ll}\d]\p{Lu}/u.test(last.text + glyph.text)) return false;
    const column = [-1, 0, 1].flatMap((shift) => columns.get(placeOf(glyph) + shift) ?? []);
    const hasNeighbour = (side: number): boolean =>
      column.some(({ baseline }) => Math.abs((baseline - glyph.baseline) / glyph.size - 1.5 * side) < 1);
    return column.length > 2 && hasNeighbour(1) && hasNeighbour(-1);
  };
  return flatMap(runs, (run) => {
    const at = run.glyphs.findIndex(startsCell);
    return at < 0 ? [run] : cut(run, [at]);
  });
}

/** Cuts figures and headings apart where the lines nearby have a column of figures for each, and after a row of dots. */
export function cutBetweenWords(lines: readonly (readonly Run[])[]): Run[][] {
  const figures = lines.map((line) => line.filter(holdsFigure));
  return lines.map((line, number) => {
    const near = figures.slice(Math.max(0, number - NEAR_LINES), number + NEAR_LINES + 1);
    return flatMap(line, (run) => {
      if (!hasWords(run)) return [run];
      const starts = cellStarts(wordsOf(run), near).map(({ at }) => at);
      return starts.length ? cut(run, starts) : [run];
    });
  });
}

function cellStarts(words: readonly Word[], near: readonly (readonly Run[])[]): Word[] {
  const isUsual = (test: (cells: readonly Run[]) => boolean): boolean => near.filter(test).length > 1;
  const isHeading = (word: Word, index: number): boolean => {
    const [from, to] = [words[index - 1]?.end ?? -Infinity, words[index + 1]?.start ?? Infinity];
    return isUsual((cells) => cells.some((cell) => cell.start > from && cell.end < to && isAligned(word, cell)));
  };
  if (words.length < 2 || words.every(isHeading)) return words.slice(1);
  return words.slice(1).filter((word, index) => {
    const before = words[index]!;
    if (!isFigure(word)) return false;
    if (LEADER.test(before.text)) return true;
    // Figures within a sentence are no cells, whatever stands under them.
    const areFigures = isFigure(before) && isFigure(words.at(-1)!) && !before.text.endsWith(',');
    return areFigures && isUsual((cells) => hasGapBetween(before, word, cells));
  });
}

/** Flush right with it or centred on it, as the words of a heading over several columns are not. */
function isAligned({ start, end }: Word, cell: Run): boolean {
  return Math.min(Math.abs(end - cell.end), Math.abs(start + end - cell.start - cell.end) / 2) < cell.size / 8;
}

function holdsFigure({ glyphs }: Run): boolean {
  // What comes before the capitals is no letter, and is spared the search.
  return !glyphs.some(({ text }) => (text.length > 1 || text >= 'A') && /\p{L}/u.test(text)) && glyphs.some(isFigure);
}

/** One of the cells lies under each of the two words, and under that word only. */
function hasGapBetween(left: Word, right: Word, cells: readonly Run[]): boolean {
  const index = cells.findIndex(({ start }) => start > left.end);
  const [first, second] = [cells[index - 1], cells[index]];
  return !!first && !!second && first.end > left.start && first.end < right.start && second.start < right.end;
}

function hasWords({ glyphs, size }: Run): boolean {
  return glyphs.some(({ start }, index) => index > 0 && start - glyphs[index - 1]!.end > NEXT_WORD * size);
}

function wordsOf({ glyphs, size }: Run): Word[] {
  const words: Word[] = [];
  glyphs.forEach(({ text, start, end }, at) => {
    const word = words.at(-1);
    if (!word || start - word.end > NEXT_WORD * size) return void words.push({ text, start, end, at });
    word.text += text;
    word.end = end;
  });
  return words;
}

function cut(run: Run, starts: readonly number[]): Run[] {
  return [0, ...starts].map((from, index) => {
    const glyphs = run.glyphs.slice(from, starts[index]);
    const next = run.glyphs[from + glyphs.length];
    const end = next ? Math.min(glyphs.at(-1)!.end, next.start) : run.end;
    return index ? { ...run, glyphs, start: glyphs[0]!.start, end, isCell: true } : { ...run, glyphs, end };
  });
}
