import { escapeInline, escapeLineStarts } from '../../readers/markdown/escape.js';
import { groupBy } from '../../readers/pdf/arrays.js';
import type { Fragment } from '../../readers/pdf/geometry.js';
import { regionTexts } from '../../readers/pdf/page-text.js';
import { isMostlyRightToLeft } from '../../readers/pdf/right-to-left.js';

/** In pixels from the upper left corner. */
interface Ends {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

interface Word {
  readonly text: string;
  /** From 0 to 100. */
  readonly confidence: number;
  readonly bbox: Ends;
}

interface Line {
  readonly baseline: Ends;
  readonly rowAttributes: { readonly rowHeight: number };
  readonly words: readonly Word[];
}

/** The part of Tesseract's JSON that is used. */
export interface RecognisedPage {
  readonly blocks: readonly { readonly paragraphs: readonly { readonly lines: readonly Line[] }[] }[];
}

/** The confidence below which a word is marked. No dictionary backs up a figure, so it takes more. */
const [SURE_WORD, SURE_FIGURE] = [70, 85];
/** Noise, and text that is upside down, give a few short words by chance. */
const FEWEST_SURE_LETTERS = 4;
/** In units of the text's size. */
const NEXT_CELL = 1.2;
/** The layout of PDF pages measures in points, in which text is about this high. */
const USUAL_SIZE = 10;
/** Holds the place of `[?]` while the text is escaped. */
const DOUBT = '\uFFFF';
const UNSPACED = /(?<=[\p{sc=Han}\u3000-\u30ff\uff00-\uff60]) (?=[\p{sc=Han}\u3000-\u30ff\uff00-\uff60])/gu;

const median = (numbers: number[]): number => numbers.sort((a, b) => a - b)[numbers.length >> 1]!;
const directionOf = ({ baseline: { x0, y0, x1, y1 } }: Line): number => Math.atan2(y1 - y0, x1 - x0);
const lettersIn = (words: readonly Word[]): number =>
  words.reduce((sum, { text }) => sum + (text.match(/[\p{L}\p{N}]{3,}|\p{Lo}/gu)?.join('').length ?? 0), 0);

function linesOf({ blocks }: RecognisedPage): Line[] {
  return blocks
    .flatMap(({ paragraphs }) => paragraphs.flatMap(({ lines }) => lines))
    .map((line) => ({ ...line, words: line.words.filter(({ text }) => text.trim()) }))
    .filter(({ words }) => words.length);
}

/** Whether most of what was found is sure. */
export function isUsable(page: RecognisedPage): boolean {
  const words = linesOf(page).flatMap((line) => line.words);
  const sure = lettersIn(words.filter(({ confidence }) => confidence >= SURE_WORD));
  return sure >= FEWEST_SURE_LETTERS && sure >= lettersIn(words) / 2;
}

/** Markdown. Tesseract's own order would part a table's labels from their figures, so it is laid out like a PDF's page. */
export function textOf(page: RecognisedPage): string {
  const byDirection = groupBy(linesOf(page), (line) => Math.round(directionOf(line) / (Math.PI / 2)));
  const texts = [...byDirection.values()]
    .sort((a, b) => b.length - a.length)
    .flatMap((lines) => regionTexts(fragmentsOf(lines), []));
  return escapeLineStarts(escapeInline(texts.join('\n\n').replace(UNSPACED, ''))).replaceAll(DOUBT, '[?]');
}

/** The stretches between wide gaps, as they would lie if the sheet had been straight. */
function fragmentsOf(lines: readonly Line[]): Fragment[] {
  // A long line tells the skew better than a short one.
  const skew = median(lines.flatMap((line) => line.words.map(() => directionOf(line))));
  const scale = USUAL_SIZE / median(lines.map(({ rowAttributes }) => rowAttributes.rowHeight || 1));
  const [cos, sin] = [Math.cos(skew) * scale, Math.sin(skew) * scale];
  const forwards = isMostlyRightToLeft(lines.flatMap(({ words }) => words)) ? -1 : 1;
  const fragments: Fragment[] = [];
  for (const { baseline: ends, rowAttributes, words } of lines) {
    const baseline = ((ends.x0 + ends.x1) * sin - (ends.y0 + ends.y1) * cos) / 2;
    const size = rowAttributes.rowHeight * scale || USUAL_SIZE;
    let open: Fragment | undefined;
    for (const word of words) {
      const { x0, y0, x1, y1 } = word.bbox;
      const places = [x0 * cos + y0 * sin, x1 * cos + y1 * sin].map((place) => place * forwards);
      const [start, end] = [Math.min(...places), Math.max(...places)];
      if (open && start - open.end < NEXT_CELL * size) {
        open.text += ` ${marked(word)}`;
        [open.start, open.end] = [Math.min(open.start, start), Math.max(open.end, end)];
      } else {
        const rank = fragments.length;
        fragments.push((open = { text: marked(word), start, end, baseline, size, first: rank, last: rank }));
      }
    }
  }
  return fragments;
}

function marked({ text, confidence }: Word): string {
  return confidence < (/\d/.test(text) ? SURE_FIGURE : SURE_WORD) ? text + DOUBT : text;
}
