export type Matrix = readonly [a: number, b: number, c: number, d: number, x: number, y: number];

/** Heights count upwards, as everywhere in a PDF. */
export interface Box {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

/** A letter or a ligature. Its place is measured in the direction in which it is written. */
export interface Glyph {
  text: string;
  start: number;
  end: number;
  baseline: number;
  size: number;
  /** The direction of writing, in whole degrees. */
  angle: number;
  /** Its rank in the order of drawing. */
  readonly order: number;
  /** Where a space that is drawn right after it ends. */
  spaceEnd: number | undefined;
  /** Whether it is the first of a block of text, as the file divides them. */
  readonly opens?: boolean;
  isStruck?: boolean;
}

/** Glyphs in one line, from the left, with no wide gap between them. */
export interface Run {
  glyphs: Glyph[];
  start: number;
  end: number;
  baseline: number;
  size: number;
  /** It starts a cell, however near the text before it comes. */
  readonly isCell?: boolean;
}

/** A stretch of a line between wide gaps: a line of a paragraph, or of a table's cell. */
export interface Fragment {
  text: string;
  start: number;
  end: number;
  readonly baseline: number;
  readonly size: number;
  /** The ranks of the first and the last of its glyphs to be drawn. */
  readonly first: number;
  last: number;
}

export function isFigure({ text }: Pick<Fragment, 'text'>): boolean {
  return /\d/.test(text) && !/\p{L}/u.test(text);
}

/** A box as it lies for a reader of text that is written at `angle`. */
export function turned({ left, bottom, right, top }: Box, angle: number): Box {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const [x1, x2] = [left * cos + bottom * sin, right * cos + top * sin];
  const [y1, y2] = [bottom * cos - left * sin, top * cos - right * sin];
  return { left: Math.min(x1, x2), bottom: Math.min(y1, y2), right: Math.max(x1, x2), top: Math.max(y1, y2) };
}

export function areaOf({ left, bottom, right, top }: Box): number {
  return (right - left) * (top - bottom);
}

export function holds(box: Box, x: number, y: number): boolean {
  return x >= box.left && x <= box.right && y >= box.bottom && y <= box.top;
}

/** Groups things into lines, from the top, each from its start. `tolerance` is in units of the text's size. */
export function inLines<Piece extends Pick<Fragment, 'start' | 'baseline' | 'size'>>(
  pieces: readonly Piece[],
  tolerance: number,
): Piece[][] {
  const lines: Piece[][] = [];
  let anchor: Piece | undefined;
  for (const piece of pieces.toSorted((a, b) => b.baseline - a.baseline)) {
    const line = lines.at(-1) ?? [];
    // One piece that stands high must not part the line from one that stands low.
    const height = anchor && Math.min(anchor.baseline, line[(line.length - 1) >> 1]!.baseline);
    if (anchor && height! - piece.baseline <= tolerance * Math.min(anchor.size, piece.size)) {
      line.push(piece);
      // What is small and high is a footnote's mark, and the line is further down.
      if (anchor.size < 0.8 * piece.size) anchor = piece;
    } else lines.push([(anchor = piece)]);
  }
  return lines.map((line) => line.sort((a, b) => a.start - b.start));
}
