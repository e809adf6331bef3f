/** A stretch of a line between wide gaps, with its place along the line. */
export interface Cell {
  text: string;
  readonly start: number;
  end: number;
}

/**
 * Each line with tabs between its cells. A PDF does not draw an empty cell, so the values after it would slip into the
 * wrong column. Lines that follow one another are therefore laid against the one that has the most cells.
 */
export function alignCells(lines: readonly (readonly Cell[])[]): string[] {
  const texts: string[] = [];
  for (let from = 0, to = 1; from < lines.length; from = to, to += 1) {
    while (lines[from]!.length > 1 && (lines[to]?.length ?? 0) > 1) to += 1;
    const rows = lines.slice(from, to);
    const columns = rows.reduce((fullest, row) => (row.length > fullest.length ? row : fullest));
    for (const row of rows) texts.push(inColumns(row, columns));
  }
  return texts;
}

function inColumns(row: readonly Cell[], columns: readonly Cell[]): string {
  const texts: string[] = [];
  for (const { text, start, end } of row) {
    // Columns are set flush left, flush right or centred.
    const distances = columns.map((column) => {
      const [left, right] = [column.start - start, column.end - end];
      return Math.min(Math.abs(left), Math.abs(right), Math.abs(left + right) / 2);
    });
    const nearest = distances.indexOf(Math.min(...distances));
    if (nearest < texts.length) return row.map((cell) => cell.text).join('\t');
    texts[nearest] = text;
  }
  return texts.join('\t');
}
