// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- declares a module, so it cannot be imported
/// <reference path="./pdfjs-parser.d.ts" />
import type { PDFDocumentLoadingTask } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { recorders } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import { escapeInline, escapeLineStarts } from '../markdown/escape.js';
import { annotationLines, fieldGlyphs, markShapes, penMarks, strikeRules } from './annotation-text.js';
import { LOST } from './font-decoder.js';
import { areaOf, holds, turned } from './geometry.js';
import type { Box, Glyph } from './geometry.js';
import { PageRecorder } from './page-recorder.js';
import { pageText } from './page-text.js';
import { STRUCK } from './ruled-marks.js';

export interface Page {
  /** Markdown. */
  readonly text: string;
  readonly isDamaged: boolean;
  /** It has a picture with next to no text on it. */
  readonly hasPicture?: boolean;
  /** It was stamped or drawn on. */
  readonly hasMarks?: boolean;
  /** It is a picture, with text only in its margins: a stamp, or a fax machine's line. */
  readonly isScan?: boolean;
  /** What text recognition has read from it, in Markdown. */
  readonly recognised?: string;
}

/** A picture with more letters on it is a background, or a scan whose text has been recognised. */
const FEW_LETTERS = 100;
/** As a part of the page's width and height. */
const MARGIN = 0.12;
/** Word stretches Arabic words with strokes, and may write a map that gives letters for them and wrong ones for others. */
const STRETCHED_LETTER = /([\u0621-\u063a\u0641-\u064a])\1{3}/g;

export async function readPage(task: PDFDocumentLoadingTask, number: number): Promise<Page> {
  const page = await (await task.promise).getPage(number);
  const [left = 0, bottom = 0, right = 0, top = 0] = page.view;
  const view = { left, bottom, right, top };
  const recorder = new PageRecorder(view);
  recorders.set(`g_${task.docId}`, recorder);
  // Only a page of an XFA form, which has no places, still comes as items.
  const { items } = await page.getTextContent().finally(() => recorders.delete(`g_${task.docId}`));
  const annotations = await page.getAnnotations().catch(() => []);
  page.cleanup();

  const glyphs = recorder.finish();
  const lost = glyphs.reduce((count, { text }) => (text === LOST ? count + 1 : count), 0);
  const isLegible = lost < 0.9 * glyphs.length;
  const { rules, small, pictures } = recorder.shapes;
  const shapes = { rules: rules.concat(strikeRules(annotations)), small: small.concat(markShapes(annotations)) };
  const parts = [
    isLegible ? [pageText(glyphs.concat(fieldGlyphs(annotations, page.rotate, glyphs)), shapes)] : [],
    items.map((item) => ('str' in item ? item.str.trim() : '')),
    annotationLines(annotations).map((entry) => `- ${entry}`),
  ];
  const text = parts
    .map((lines) => lines.filter(Boolean).join('\n'))
    .filter(Boolean)
    .join('\n\n');
  const [across, down] = [MARGIN * (right - left), MARGIN * (top - bottom)];
  const body = { left: left + across, bottom: bottom + down, right: right - across, top: top - down };
  return {
    text: escapeLineStarts(escapeInline(text)).replaceAll(STRUCK, '~~'),
    isDamaged: recorder.isDamaged || (text.match(STRETCHED_LETTER)?.length ?? 0) > 2,
    hasPicture: pictures.some((picture) => countIn(picture, glyphs) < FEW_LETTERS),
    hasMarks: penMarks(annotations).length > 0,
    isScan: pictures.some((picture) => areaOf(picture) > areaOf(view) / 2) && !countIn(body, glyphs),
  };
}

function countIn(box: Box, glyphs: readonly Glyph[]): number {
  return glyphs.filter(({ angle, start, baseline }) => holds(angle ? turned(box, angle) : box, start, baseline)).length;
}
