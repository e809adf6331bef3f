// GitHub's tables drop surplus cells, cut code at a `|`, and are no tables if the line of dashes is a cell short.
import type { StateBlock } from 'markdown-it';
import type { Alignment } from './tree.js';

export type TableSource = { align: Alignment[]; rows: string[][] };

/** An escape, a code span, or the border of a cell. */
const CELL_SYNTAX = /\\.|(?<!`)(`{1,3})(?!`).*?(?<!`)\1(?!`)|\|/g;

/** Gives one token, whose `meta` is a `TableSource`. */
export function tableRule(state: StateBlock, start: number, end: number, isProbe: boolean): boolean {
  const textOf = (line: number): string =>
    state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]);
  const isRow = (line: number): boolean =>
    line < end && state.sCount[line]! >= state.blkIndent && textOf(line).includes('|');
  if (!isRow(start + 1) || !/^[-|: \t]+$/.test(textOf(start + 1)) || !textOf(start).includes('|')) return false;
  const dashes = splitCells(textOf(start + 1));
  if (dashes.length === 0 || !dashes.every((cell) => /^:?-+:?$/.test(cell))) return false;
  if (isProbe) return true;

  const otherBlocks = state.md.block.ruler.getRules('blockquote');
  const rows = [splitCells(textOf(start))];
  let line = start + 2;
  for (; isRow(line) && !otherBlocks.some((begins) => begins(state, line, end, true)); line += 1)
    rows.push(splitCells(textOf(line)));
  const align = dashes.map((cell) => (!cell.endsWith(':') ? undefined : cell.startsWith(':') ? 'center' : 'right'));
  Object.assign(state.push('table', 'table', 0), { map: [start, line], meta: { align, rows } satisfies TableSource });
  state.line = line;
  return true;
}

function splitCells(row: string): string[] {
  const borders = [...row.matchAll(CELL_SYNTAX)].filter(([mark]) => mark === '|').map(({ index }) => index);
  const cells = [-1, ...borders].map((border, index) => row.slice(border + 1, borders[index]).trim());
  return cells.slice(cells[0] ? 0 : 1, cells.at(-1) ? undefined : -1).map((cell) => cell.replaceAll('\\|', '|'));
}
