import { oneLine } from '../markdown/escape.js';
import { holds, turned } from './geometry.js';
import type { Box, Glyph } from './geometry.js';
import type { Shape } from './shape-recorder.js';

/** The part of pdf.js's annotation data that holds text. */
export interface Annotation {
  readonly subtype: string;
  readonly rect: readonly [left: number, bottom: number, right: number, top: number];
  /** The corners of each line of a marked text: upper left, upper right, lower left, lower right. */
  readonly quadPoints?: ArrayLike<number> | null;
  readonly hidden?: boolean;
  readonly password?: boolean;
  readonly fieldName?: string;
  readonly alternativeText?: string;
  readonly fieldValue?: string | readonly string[] | null;
  readonly checkBox?: boolean;
  readonly radioButton?: boolean;
  /** The field's value when this box or button is the chosen one. */
  readonly exportValue?: string;
  readonly buttonValue?: string | null;
  readonly options?: readonly { exportValue: string; displayValue: string }[];
  readonly contentsObj?: { str: string };
}

const FIELD_TEXT_SIZE = 10;
const WORD = /[\p{L}\p{N}]/u;

/** What was filled into a form or noted on a page lies apart from the page's text. One line for each entry. */
export function annotationLines(annotations: readonly Annotation[]): string[] {
  const lines = annotations.map((annotation) => {
    if (annotation.subtype === 'Widget') return fieldLine(annotation);
    const note = /^(Link|Popup)$/.test(annotation.subtype) ? '' : oneLine(annotation.contentsObj?.str ?? '');
    return note && `Comment: ${note}`;
  });
  // Each button of a radio group repeats the group's value.
  return [...new Set(lines)].filter(Boolean);
}

/** A field's name may be a mere code, and a typed note has none. So both are also put where they stand, beside their label. */
export function fieldGlyphs(annotations: readonly Annotation[], angle: number, written: readonly Glyph[]): Glyph[] {
  return annotations.flatMap((field) => {
    const text = field.hidden || field.password ? '' : shownText(field);
    const { left, bottom, right, top } = turned(boxOf(field), angle);
    const size = Math.min(FIELD_TEXT_SIZE, top - bottom);
    if (!text || !size) return [];
    const baseline = Math.max((bottom + top) / 2 - size / 3, top - 1.5 * size);
    const end = Math.min(right - size / 4, left + (text.length * size) / 2 + size / 4);
    // A note that lies over other text would be read into the middle of a word.
    const place = { left: left + size / 2, right: end, bottom: baseline - size / 2, top: baseline + size / 2 };
    const isCovered = (glyph: Glyph): boolean => holds(place, glyph.start, glyph.baseline) && WORD.test(glyph.text);
    if (field.subtype === 'FreeText' && text.length > 1 && written.some(isCovered)) return [];
    return [{ text, start: left, end, baseline, size, angle, order: Infinity, spaceEnd: undefined }];
  });
}

function shownText(field: Annotation): string {
  if (field.subtype === 'FreeText') return oneLine(field.contentsObj?.str ?? '');
  if (field.subtype !== 'Widget') return '';
  const isChosen = valueOf(field) && field.fieldValue === (field.exportValue ?? field.buttonValue);
  return field.checkBox || field.radioButton ? (isChosen ? '☑' : '☐') : valueOf(field);
}

/** What is drawn or stamped onto a page. It may tick a box, circle a choice or cross out a line. */
export function penMarks(annotations: readonly Annotation[]): Annotation[] {
  return annotations.filter(({ subtype }) => /^(Ink|Stamp|Line|PolyLine|Polygon|Circle|Square)$/.test(subtype));
}

/** What may tick a box. */
export function markShapes(annotations: readonly Annotation[]): Shape[] {
  const notes = annotations.filter(({ subtype }) => subtype === 'FreeText');
  return [...penMarks(annotations), ...notes].map((mark) => ({ ...boxOf(mark), kind: 'mark' }));
}

/** The lines with which a reviewer has struck text out. */
export function strikeRules(annotations: readonly Annotation[]): Box[] {
  return annotations.flatMap(({ subtype, quadPoints }) => {
    const points = Array.from((subtype === 'StrikeOut' && quadPoints) || []);
    return Array.from({ length: points.length / 8 }, (_, line) => {
      const [left = 0, top = 0, right = 0, , , bottom = 0] = points.slice(8 * line, 8 * line + 8);
      const height = bottom + 0.45 * (top - bottom);
      return { left, right, bottom: height, top: height };
    });
  });
}

function boxOf({ rect: [left, bottom, right, top] }: Annotation): Box {
  return { left, bottom, right, top };
}

function fieldLine(field: Annotation): string {
  const value = field.hidden || field.password ? '' : valueOf(field);
  return value && `${oneLine(field.alternativeText || field.fieldName || 'Field')}: ${field.checkBox ? '☑' : value}`;
}

function valueOf({ fieldValue, options, checkBox, radioButton }: Annotation): string {
  const values = [fieldValue ?? []].flat().filter((value) => value !== 'Off' || !(checkBox || radioButton));
  const shown = values.map((value) => options?.find(({ exportValue }) => exportValue === value)?.displayValue ?? value);
  return oneLine(shown.join(', '));
}
