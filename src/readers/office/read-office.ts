import type { Job, Source } from '../engine/engine.js';
import { ReadFailure } from '../reading.js';
import type { Reading } from '../reading.js';
import { readOpenDocument } from './odf/read-open-document.js';
import { readDocx } from './ooxml/read-docx.js';
import { readPptx } from './ooxml/read-pptx.js';
import { readXlsx } from './ooxml/read-xlsx.js';
import { Relations } from './ooxml/relations.js';
import { OfficePackage } from './package.js';

const USUAL_MAIN_PARTS = ['word/document.xml', 'xl/workbook.xml', 'ppt/presentation.xml'];
const READERS = new Map([
  ['document', readDocx],
  ['workbook', readXlsx],
  ['presentation', readPptx],
]);

/** Word, Excel and PowerPoint files and their OpenDocument peers, as Markdown. */
export async function read({ bytes }: Source, job: Job): Promise<Reading> {
  const zip = new OfficePackage(bytes, job);
  if (zip.has('content.xml')) return readOpenDocument(zip);

  const declared = (await Relations.of(zip, '')).paths('officeDocument');
  const path = [...declared, ...USUAL_MAIN_PARTS].find((part) => zip.has(part));
  if (!path) throw new ReadFailure(declared.length ? 'damaged' : 'archive');
  const main = await zip.parse(path);
  const reader = READERS.get(main.root.name);
  if (!reader) throw new ReadFailure(main.complete ? 'binary' : 'damaged');
  return reader(zip, main, await Relations.of(zip, path));
}
