import { UNCLEAR_BOX } from './markdown/inline.js';
import type { Reading } from './reading.js';

/** Tells the user of the marks that the readers of several formats leave in the text. */
export function withMarkNotices(reading: Reading): Reading {
  const notices = [...reading.notices];
  const boxes = reading.text.split(UNCLEAR_BOX).length - 1;
  if (boxes) notices.push({ code: 'unclear-boxes', detail: String(boxes) });
  if (/\[Image[:\]]/.test(reading.text) && !notices.some(({ code }) => code.endsWith('pictures')))
    notices.push({ code: 'pictures' });
  return { ...reading, notices };
}
