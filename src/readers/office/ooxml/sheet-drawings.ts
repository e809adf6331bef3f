import { findDrawn } from '../drawn-things.js';
import type { OfficePackage } from '../package.js';
import type { Sheet } from '../sheet/sheet.js';
import { descendants } from '../xml.js';
import { plainText, readGraphics } from './graphics.js';
import { Relations } from './relations.js';

/** Adds a sheet's text boxes. A chart repeats what the cells say, so it is read only on a sheet without any. */
export async function addDrawings(sheet: Sheet, zip: OfficePackage, relations: Relations): Promise<void> {
  zip.embedded += relations.paths('oleObject').length + relations.paths('package').length;
  for (const path of relations.paths('drawing')) {
    const drawing = await zip.optional(path);
    findDrawn(drawing, zip.drawn);
    const boxes = descendants(drawing, 'txBody').map(plainText);
    const own = await Relations.of(zip, path);
    const graphics = await readGraphics(zip, own);
    if (!sheet.isEmpty) for (const chart of own.paths('chart')) graphics.delete(chart);
    for (const text of new Set([...boxes, ...graphics.values()])) sheet.remarks.push(text);
  }
}
