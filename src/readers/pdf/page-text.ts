import { alignCells } from './align-cells.js';
import type { Cell } from './align-cells.js';
import { mendLetters, raised } from './mend-letters.js';
import { inReadingOrder } from './right-to-left.js';
import type { TextItem } from './text-item.js';

/** Distances in units of the text's size. */
const NEXT_LINE = 0.7;
const NEXT_PARAGRAPH = 1.7;
const NEXT_WORD = 0.15;
const NEXT_CELL = 1;

/** Joins a page's pieces into lines and paragraphs, in the order in which they are drawn. */
export function pageText(items: readonly TextItem[]): string {
  const lines: Cell[][] = [];
  const paragraphStarts = new Set<number>();
  const drawnAt = new Map<string, readonly [number, number]>();
  let line = { height: 0, size: 0 };
  let spaced = false;
  let overstruck = false;
  for (const { str, transform = [1, 0, 0, 1, 0, -lines.length], width = 0 } of inReadingOrder(items)) {
    if (!str.trim()) {
      spaced ||= str !== '';
      continue;
    }
    const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = transform;
    const size = Math.hypot(c, d);
    const angle = Math.atan2(b, a);
    const start = x * Math.cos(angle) + y * Math.sin(angle);
    const height = y * Math.cos(angle) - x * Math.sin(angle);

    // Bold and shadows are often faked by drawing the text twice.
    const twin = drawnAt.get(str);
    if (twin && Math.hypot(twin[0] - x, twin[1] - y) < Math.min(size / 8, width / 2)) continue;
    drawnAt.set(str, [x, y]);

    const piece = { text: str, start, end: start + width };
    const last = lines.at(-1)?.at(-1);
    const em = Math.max(size, line.size);
    const drop = (line.height - height) / em;
    const gap = (start - (last?.end ?? 0)) / em;
    const isScript = size < 0.85 * line.size && Math.abs(drop) > 0.1 && Math.abs(drop) <= NEXT_LINE;
    if (!last || Math.abs(drop) > NEXT_LINE) {
      if (drop > NEXT_PARAGRAPH || drop < 0) paragraphStarts.add(lines.length);
      lines.push([piece]);
      overstruck = false;
    } else if (gap > NEXT_CELL) lines.at(-1)!.push(piece);
    else {
      // The same trick, letter by letter: each piece starts on top of the last letter of the one before.
      const strikesAgain = gap < -NEXT_WORD && gap > -1.2 && last.text.endsWith(str[0]!);
      overstruck ||= strikesAgain;
      if (overstruck) piece.text = str.slice(strikesAgain ? 1 : 0).replace(/^(.)\1$/, '$1');
      // pdf.js guesses a space before small type where there is no room for one.
      const isApart = gap > NEXT_WORD || gap < -1 || (spaced && !isScript);
      last.text += (isApart ? ' ' : '') + (isScript && drop < 0 ? raised(piece.text) : piece.text);
      last.end = piece.end;
    }
    if (!isScript) line = { height, size };
    spaced = false;
  }
  const texts = alignCells(lines).map((text, index) => (paragraphStarts.has(index) ? `\n${text}` : text));
  return mendLetters(texts.join('\n'));
}
