import { checkSize } from '../size-limit.js';

/** Cells of Markdown by column number. A row may have holes, as a sheet has. */
export type Row = (string | undefined)[];

/** A cell holds no Markdown list, so a dash before a figure would read as its minus. */
export const bulletInCell = (item: string): string => (/^[\s*~\\+−-]*\p{Sc}?\s?[.,]?\p{Nd}/u.test(item) ? '*' : '-');

/** A table with the first row as its head, and without the rows and columns that are empty. */
export function table(allRows: readonly Row[]): string {
  const used = new Set<number>();
  let size = 0;
  const rows = allRows.filter((row) => {
    const before = size;
    // `for…in` skips the holes, of which a row may have thousands.
    for (const column in row) {
      const length = row[column]?.trim().length;
      if (!length) continue;
      used.add(Number(column));
      size += length;
    }
    return size > before;
  });
  checkSize(size + 3 * rows.length * used.size);
  const columns = [...used].sort((a, b) => a - b);
  const lines = rows.map((row) => `| ${columns.map((column) => cell(row[column])).join(' | ')} |`);
  if (lines.length) lines.splice(1, 0, `|${' --- |'.repeat(columns.length)}`);
  return lines.join('\n');
}

function cell(markdown = ''): string {
  if (!/[|\n]/.test(markdown)) return markdown.trim();
  const lines = markdown.split('\n').map((line) => line.trim());
  // A table inside a cell has no Markdown of its own; its rows become lines.
  const kept = lines
    .filter((line) => line && !/^\|( --- \|)+$/.test(line))
    .map((line) => (/^\| .* \|$/.test(line) ? line.slice(2, -2).replaceAll(' | ', '; ') : line));
  return kept.join('<br>').replace(/(?<!\\)\|/g, '\\|');
}
