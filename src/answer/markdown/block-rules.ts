import type { StateBlock } from 'markdown-it';
import type { Alignment } from './tree.js';

export type TableSource = { align: Alignment[]; rows: string[][] };

/** An escape, a code span, or the border of a cell. */
const CELL_SYNTAX = /\\.|(?<!`)(`{1,3})(?!`).*?(?<!`)\1(?!`)|\|/g;

/**
 * Gives one token, whose `meta` is a `TableSource`. GitHub's tables would drop surplus cells, cut code at a `|`, and be
 * no tables if the line of dashes is a cell short.
 */
export function tableRule(state: StateBlock, start: number, end: number, isProbe: boolean): boolean {
  const textOf = (line: number): string => lineText(state, line);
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

/** A model that quotes a Markdown file leaves the fences in it as long as those around it. */
export function markdownFenceRule(state: StateBlock, start: number, end: number): boolean {
  const info = /^```(markdown|md) *$/.exec(lineText(state, start))?.[1];
  if (!info) return false;
  const isInside = (line: number): boolean =>
    line < end && (state.isEmpty(line) || state.sCount[line]! >= state.blkIndent);
  let [line, depth] = [start + 1, 1];
  for (; depth > 0 && isInside(line); line += 1) {
    const text = lineText(state, line);
    if (/^```\w[^`]*$/.test(text)) depth += 1;
    else if (/^`{3,}\s*$/.test(text)) depth -= 1;
  }
  const content = state.getLines(start + 1, depth > 0 ? line : line - 1, state.sCount[start]!, true);
  Object.assign(state.push('fence', 'code', 0), { info, content, map: [start, line] });
  state.line = line;
  return true;
}

/** Without the indent and the marks of the blocks around it. */
export function lineText(state: StateBlock, line: number): string {
  return state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]);
}
