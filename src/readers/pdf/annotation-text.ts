import { oneLine } from '../markdown/escape.js';

/** The part of pdf.js's annotation data that holds text. */
export interface Annotation {
  readonly subtype: string;
  readonly hidden?: boolean;
  readonly password?: boolean;
  readonly fieldName?: string;
  readonly alternativeText?: string;
  readonly fieldValue?: string | readonly string[] | null;
  readonly checkBox?: boolean;
  readonly options?: readonly { exportValue: string; displayValue: string }[];
  readonly contentsObj?: { str: string };
}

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

function fieldLine({
  hidden,
  password,
  fieldName,
  alternativeText,
  fieldValue,
  checkBox,
  options,
}: Annotation): string {
  if (hidden || password) return '';
  const values = [fieldValue ?? []].flat().filter((value) => value !== 'Off');
  const shown = values.map((value) => options?.find(({ exportValue }) => exportValue === value)?.displayValue ?? value);
  const value = oneLine(shown.join(', '));
  return value && `${oneLine(alternativeText || fieldName || 'Field')}: ${checkBox ? '☑' : value}`;
}
