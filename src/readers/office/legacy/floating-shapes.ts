import { ByteReader } from '../../binary/byte-reader.js';
import { isTellingType } from '../drawn-things.js';
import type { DrawnThing } from '../drawn-things.js';

/** Codes of [MS-ODRAW]. */
const [FIRST_RECORD, SHAPE, OPTIONS, CONTAINER] = [0xf000, 0xf00a, 0xf00b, 0xf];
const [PICTURE_FRAME, TEXT_BOX, START_ARROWHEAD, END_ARROWHEAD] = [75, 202, 0x1d0, 0x1d1];
const [HEAD_BYTES, OPTION_BYTES] = [8, 6];

/** Adds the pictures and shapes that float over the text of a DOC file or the cells of an XLS file. */
export function findFloating(records: Uint8Array, found: Set<DrawnThing>): void {
  let shape = 0;
  for (let offset = 0; offset + HEAD_BYTES <= records.length;) {
    const reader = new ByteReader(records, offset);
    const [head, code, length] = [reader.u16(), reader.u16(), reader.u32()];
    const instance = head >> 4;
    // A single byte stands before each drawing.
    if (code < FIRST_RECORD) offset += 1;
    else offset += HEAD_BYTES + ((head & 0xf) === CONTAINER ? 0 : length);

    if (code === SHAPE) shape = instance;
    // A comment is a text box that points to its cell with an arrow.
    if (shape === TEXT_BOX) continue;
    if (code === SHAPE && instance === PICTURE_FRAME) found.add('pictures');
    else if (code === SHAPE && isTellingType(instance)) found.add('drawings');
    else if (code === OPTIONS && instance * OPTION_BYTES <= Math.min(length, reader.remaining)) {
      for (const [option, value] of reader.list(instance, () => [reader.u16(), reader.u32()]))
        if (value && (option === START_ARROWHEAD || option === END_ARROWHEAD)) found.add('drawings');
    }
  }
}
