import { oneLine } from '../markdown/escape.js';
import { turned } from './geometry.js';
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

/** A field's name may be a mere code, so its value is also put where it stands, beside its label. */
export function fieldGlyphs(annotations: readonly Annotation[], angle: number): Glyph[] {
  return annotations.flatMap((field) => {
    if (field.subtype !== 'Widget' || field.hidden || field.password) return [];
    const isChosen = valueOf(field) && field.fieldValue === (field.exportValue ?? field.buttonValue);
    const text = field.checkBox || field.radioButton ? (isChosen ? '☑' : '☐') : valueOf(field);
    const { left, bottom, right, top } = turned(boxOf(field), angle);
    const size = Math.min(FIELD_TEXT_SIZE, top - bottom);
    if (!text || !size) return [];
    const baseline = Math.max((bottom + top) / 2 - size / 3, top - 1.5 * size);
    const end = Math.min(right - size / 4, left + (text.length * size) / 2 + size / 4);
    return [{ text, start: left, end, baseline, size, angle, order: Infinity, spaceEnd: undefined }];
  });
}

/** What is drawn or stamped onto a page may tick a box. */
export function markShapes(annotations: readonly Annotation[]): Shape[] {
  const marks = annotations.filter(({ subtype }) => /^(Ink|Stamp|Line|PolyLine|FreeText)$/.test(subtype));
  return marks.map((mark) => ({ ...boxOf(mark), kind: 'patch' }));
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
